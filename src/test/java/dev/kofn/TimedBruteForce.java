package dev.kofn;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Follows every instance of a small timed scenario through an unlumped chain, from the definitions
 * in docs/dependence.md. A new kind of event needs a method that {@link #moves} calls, and a
 * component of {@link State} if it has memory.
 */
public final class TimedBruteForce {
  /** An instance's rates; a repair rate of 0 means none, and a bare probability has neither. */
  public record Rates(double failure, double repair, double startsWorking) {}

  /** Each model's members are instances, in the order written. */
  public record LoadSharing(List<Integer> members, double exponent) {}

  /** A waiting spare fails at dormant times its rate, and starts with that chance. */
  public record Standby(List<Integer> members, int active, double dormant, double starts) {}

  /** At most that many members are under repair at once. */
  public record Crews(List<Integer> members, int crews) {}

  /** Bit i of a mask is instance i. The queue holds the crews' failed members, earliest first. */
  private record State(long working, long waiting, List<Integer> queue) {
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

  /** A model with no members is absent. */
  public TimedBruteForce(
      BruteForce logic, List<Rates> rates, LoadSharing load, Standby standby, Crews crews) {
    this.logic = logic;
    this.rates = rates;
    this.load = load;
    this.standby = standby;
    this.crews = crews;
  }

  public double unreliability(double time) {
    return new UnlumpedChain<>(first(), state -> isDown(state) ? Map.of() : moves(state))
        .chanceAt(time, this::isDown);
  }

  public double unavailability(double time) {
    return new UnlumpedChain<>(first(), this::moves).chanceAt(time, this::isDown);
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
      State state = new State(working, spares, List.of());
      double chance = 1;
      for (int i = 0; i < rates.size(); i++) {
        chance *= state.works(i) ? rates.get(i).startsWorking : 1 - rates.get(i).startsWorking;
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
      } else if (state.queue.indexOf(i) < crews.crews) {
        add(moves, repaired(state, i), rates.get(i).repair);
      }
    }
    return moves;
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
    if (crews.members.contains(instance)) {
      queue.add(instance);
    }
    long others = ~(1L << instance);
    return new State(state.working & others, state.waiting & others, queue);
  }

  private State repaired(State state, int instance) {
    long bit = 1L << instance;
    boolean waits = standby.members.contains(instance) && !hasFreePlace(state);
    return new State(
        state.working | bit,
        state.waiting | (waits ? bit : 0),
        state.queue.stream().filter(other -> other != instance).toList());
  }

  private void callSpares(State state, double rate, Map<State, Double> moves) {
    Optional<Integer> spare = standby.members.stream().filter(state::waits).findFirst();
    if (spare.isEmpty() || !hasFreePlace(state)) {
      add(moves, state, rate);
      return;
    }
    State started = new State(state.working, state.waiting & ~(1L << spare.get()), state.queue);
    add(moves, started, rate * standby.starts);
    callSpares(failed(state, spare.get()), rate * (1 - standby.starts), moves);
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
