package dev.kofn;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * Follows every instance of a small timed scenario through an unlumped chain, from the definitions
 * in docs/dependence.md. A new kind of event needs a method that {@link #moves} calls, and a
 * component of {@link State} if it has memory.
 */
public final class TimedBruteForce {
  /**
   * An instance's own rates; a repair rate of 0 means none, and a bare probability has neither.
   * With an interval above 0 it is tested, and a repair rate of 0 then means at once.
   */
  public record Rates(
      double failure, double repair, double startsWorking, double interval, double first) {}

  /** An event that fails each of these instances with a probability. */
  public record Event(List<Integer> members, double rate, double fails) {}

  /** Each model's members are instances, in the order written. */
  public record LoadSharing(List<Integer> members, double exponent) {}

  /** A waiting spare fails at dormant times its rate, and starts with that chance. */
  public record Standby(
      List<Integer> members, int active, double dormant, double starts, boolean stops) {}

  /** At most that many members are under repair at once. */
  public record Crews(List<Integer> members, int crews) {}

  /** Bit i of a mask is instance i. The queue holds the crews' failed members, earliest first. */
  private record State(long working, long waiting, long hidden, List<Integer> queue) {
    boolean hides(int instance) {
      return (hidden >> instance & 1) == 1;
    }

    boolean works(int instance) {
      return (working >> instance & 1) == 1;
    }

    boolean waits(int instance) {
      return (waiting >> instance & 1) == 1;
    }
  }

  private final BruteForce logic;
  private final List<Rates> rates;
  private final LoadSharing load;
  private final Standby standby;
  private final Crews crews;
  private final List<Event> events;

  /** A model with no members is absent. */
  public TimedBruteForce(
      BruteForce logic,
      List<Rates> rates,
      LoadSharing load,
      Standby standby,
      Crews crews,
      List<Event> events) {
    this.events = events;
    this.logic = logic;
    this.rates = rates;
    this.load = load;
    this.standby = standby;
    this.crews = crews;
  }

  public double unreliability(double time) {
    return follow(time, true)[0];
  }

  public double unavailability(double time) {
    return follow(time, false)[0];
  }

  public double averageUnavailability(double time) {
    return follow(time, false)[1] / time;
  }

  /** The chance of being down at the end, and the time spent down. Times must be exact doubles. */
  private double[] follow(double end, boolean staysDown) {
    TreeMap<Double, List<Integer>> tests = new TreeMap<>(Map.of(end, List.of()));
    for (int i = 0; i < rates.size(); i++) {
      Rates part = rates.get(i);
      for (double time = part.first; part.interval > 0 && time < end; time += part.interval) {
        tests.computeIfAbsent(time, unseen -> new ArrayList<>()).add(i);
      }
    }
    Map<State, Map<State, Double>> known = new HashMap<>();
    Map<State, Double> weights = first();
    double now = 0;
    double downtime = 0;
    for (Map.Entry<Double, List<Integer>> round : tests.entrySet()) {
      UnlumpedChain<State> chain =
          new UnlumpedChain<>(
              weights,
              state ->
                  staysDown && isDown(state)
                      ? Map.of()
                      : known.computeIfAbsent(state, this::moves));
      downtime += chain.timeSpent(round.getKey() - now, this::isDown);
      Map<State, Double> after = new LinkedHashMap<>();
      chain
          .chancesAt(round.getKey() - now)
          .forEach(
              (state, chance) ->
                  add(
                      after,
                      staysDown && isDown(state) ? state : tested(state, round.getValue()),
                      chance));
      weights = after;
      now = round.getKey();
    }
    double down =
        weights.entrySet().stream()
            .filter(entry -> isDown(entry.getKey()))
            .mapToDouble(Map.Entry::getValue)
            .sum();
    return new double[] {down, downtime};
  }

  private State tested(State state, List<Integer> instances) {
    long working = state.working;
    long hidden = state.hidden;
    List<Integer> queue = new ArrayList<>(state.queue);
    for (int i : instances) {
      hidden &= ~(1L << i);
      if (state.hides(i) && rates.get(i).repair == 0) {
        working |= 1L << i;
      } else if (state.hides(i) && crews.members.contains(i)) {
        queue.add(i);
      }
    }
    return new State(working, state.waiting, hidden, queue);
  }

  public double unavailabilityInTheLongRun() {
    return new UnlumpedChain<>(first(), this::moves).chanceInTheLongRun(this::isDown);
  }

  private boolean isDown(State state) {
    return !logic.works(state.working);
  }

  private Map<State, Double> first() {
    long spares = standby.members.stream().skip(standby.active).mapToLong(i -> 1L << i).sum();
    Map<State, Double> first = new LinkedHashMap<>();
    for (long working = 0; working < 1L << rates.size(); working++) {
      State state = new State((1L << rates.size()) - 1, spares, 0, List.of());
      double chance = 1;
      for (int i = 0; i < rates.size(); i++) {
        boolean works = (working >> i & 1) == 1;
        chance *= works ? rates.get(i).startsWorking : 1 - rates.get(i).startsWorking;
        state = works ? state : failed(state, i);
      }
      add(first, state, chance);
    }
    return first;
  }

  private Map<State, Double> moves(State state) {
    Map<State, Double> moves = new LinkedHashMap<>();
    for (int i = 0; i < rates.size(); i++) {
      if (state.works(i)) {
        callSpares(failed(state, i), failureRate(state, i), moves);
      } else if (!state.hides(i) && state.queue.indexOf(i) < crews.crews) {
        add(moves, repaired(state, i), rates.get(i).repair);
      }
    }
    events.forEach(event -> strike(state, event, 0, event.rate, moves));
    return moves;
  }

  private void strike(State state, Event event, int next, double rate, Map<State, Double> moves) {
    if (next == event.members.size()) {
      callSpares(state, rate, moves);
    } else if (rate > 0) {
      int member = event.members.get(next);
      strike(
          state.works(member) ? failed(state, member) : state,
          event,
          next + 1,
          rate * event.fails,
          moves);
      strike(state, event, next + 1, rate * (1 - event.fails), moves);
    }
  }

  private double failureRate(State state, int instance) {
    double rate = rates.get(instance).failure;
    if (load.members.contains(instance)) {
      double survivors = load.members.stream().filter(state::works).count();
      return rate * Math.pow(load.members.size() / survivors, load.exponent);
    }
    return state.waits(instance) ? rate * standby.dormant : rate;
  }

  private State failed(State state, int instance) {
    List<Integer> queue = new ArrayList<>(state.queue);
    boolean hides = rates.get(instance).interval > 0;
    if (!hides && crews.members.contains(instance)) {
      queue.add(instance);
    }
    long others = ~(1L << instance);
    return new State(
        state.working & others,
        state.waiting & others,
        state.hidden | (hides ? ~others : 0),
        queue);
  }

  private State repaired(State state, int instance) {
    long bit = 1L << instance;
    boolean waits = standby.members.contains(instance) && !hasFreePlace(state);
    return new State(
        state.working | bit,
        state.waiting | (waits ? bit : 0),
        state.hidden,
        state.queue.stream().filter(other -> other != instance).toList());
  }

  private void callSpares(State state, double rate, Map<State, Double> moves) {
    Optional<Integer> spare = standby.members.stream().filter(state::waits).findFirst();
    if (spare.isEmpty() || !hasFreePlace(state)) {
      add(moves, state, rate);
      return;
    }
    State started =
        new State(state.working, state.waiting & ~(1L << spare.get()), state.hidden, state.queue);
    callSpares(started, rate * standby.starts, moves);
    State refused = failed(state, spare.get());
    for (int other : standby.members) {
      refused = standby.stops && refused.waits(other) ? failed(refused, other) : refused;
    }
    callSpares(refused, rate * (1 - standby.starts), moves);
  }

  private boolean hasFreePlace(State state) {
    return standby.members.stream().filter(i -> state.works(i) && !state.waits(i)).count()
        < standby.active;
  }

  private static void add(Map<State, Double> weights, State state, double weight) {
    if (weight > 0) {
      weights.merge(state, weight, Double::sum);
    }
  }
}
