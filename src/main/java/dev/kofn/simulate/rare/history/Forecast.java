package dev.kofn.simulate.rare.history;

import dev.kofn.model.Repair;
import dev.kofn.simulate.Logic;
import dev.kofn.structure.Circuit;
import dev.kofn.structure.Node;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * A rough unavailability and failure frequency of a subsystem some time ahead, as if its parts
 * failed and were repaired independently at constant rates. Recent common events, shared nodes and
 * the links of networks are taken case by case, as far as they can matter.
 */
final class Forecast {
  /** A case that could add at most this share to what has been found is left out. */
  private static final double NEGLIGIBLE = 0.01;

  private static final int MOST_STRIKES_AT_ONCE = 4;

  /** Rough nanoseconds for one forecast, beyond which it takes no further cases. */
  static final long MOST_COST = 50_000_000;

  private static final int KIND_COST = 60;
  private static final int LINK_COST = 10;

  private final Rules rules;
  private final Circuit circuit;
  private final Paces paces;
  private final Census census;
  private final Logic logic;
  private final double factor;
  private final boolean[] byCases;

  /** For each node the chance that it is down, and the rate at which failures raise that. */
  private final double[] downs;

  private final double[] rises;

  /** For each kind, how many of its leaves are down now or by the strikes of the present case. */
  private final int[] taken;

  private final boolean[] struck;
  private final double[] leafDowns;
  private final double[] leafRises;
  private final double[] strikeChances;
  private double down;
  private double frequency;
  private long cost;

  Forecast(Rules rules, Circuit circuit, Paces paces, Census census) {
    this.rules = rules;
    this.circuit = circuit;
    this.paces = paces;
    this.census = census;
    this.logic = new Logic(circuit);
    DoubleUnaryOperator law = rules.subsystem.factor();
    this.factor = law == null ? 1 : law.applyAsDouble(Bands.middle(census.band()));
    this.downs = new double[circuit.size()];
    this.rises = new double[circuit.size()];
    this.leafDowns = new double[rules.leaves];
    this.leafRises = new double[rules.leaves];
    this.struck = new boolean[rules.leaves];
    this.taken = IntStream.range(0, rules.kinds.length).map(census::down).toArray();
    this.strikeChances = new double[rules.subsystem.strikes().size()];
    this.byCases = new boolean[circuit.size()];
    int[] readers = circuit.readers();
    for (int id = 0; id < byCases.length; id++) {
      byCases[id] |= readers[id] > 1;
      if (circuit.node(id) instanceof Node.Connection network) {
        Arrays.stream(network.inputs()).forEach(link -> byCases[link] = true);
      }
    }
  }

  double down() {
    return down;
  }

  double frequency() {
    return Math.max(0, frequency);
  }

  long cost() {
    return cost;
  }

  void lookAhead(double time) {
    for (int kind = 0; kind < rules.kinds.length; kind++) {
      forecastLeaves(kind, time);
    }
    List<Strike> strikes = rules.subsystem.strikes();
    for (int i = 0; i < strikes.size(); i++) {
      double ending = 0;
      for (Strike.Hit hit : strikes.get(i).hits()) {
        ending += hit.count() * paces.repairRate(hit.kind());
      }
      double rate = rate(strikes.get(i));
      strikeChances[i] = rate * faded(rate + ending, time);
    }
    cost += (long) KIND_COST * (rules.kinds.length + strikes.size());
    down = 0;
    frequency = 0;
    strikesFrom(0, 0, 1, 0);
  }

  /** The integral of exp(-rate t) up to a time. */
  private static double faded(double rate, double time) {
    double hazard = rate * time;
    return hazard < 1e-6 ? time : (1 - StrictMath.exp(-hazard)) / rate;
  }

  private double rate(Strike strike) {
    return strike.rate() * (strike.uncertain() ? factor : 1);
  }

  private void forecastLeaves(int kind, double time) {
    Kind parts = rules.kinds[kind];
    double failing = paces.failureRate(kind, factor);
    double settling = failing + paces.repairRate(kind);
    double fresh = Math.min(1, failing * faded(settling, time));
    double lingering = stillDown(parts.repair(), time, StrictMath.exp(-settling * time));
    double unstarted = paces.startFailure(kind);
    double atStart = kind < census.tossed() ? 0 : parts.failedAtStart().value();
    for (int member = 0; member < parts.size(); member++) {
      double now = member < census.down(kind) ? 1 : atStart;
      double chance = Math.min(1, fresh + now * lingering);
      if (member < census.down(kind) + census.waiting(kind)) {
        chance += (1 - chance) * unstarted;
      }
      leafDowns[parts.first() + member] = chance;
      leafRises[parts.first() + member] = failing * (1 - chance);
    }
  }

  /** A repair with a long tail must not be written off as early as an exponential one. */
  private static double stillDown(Repair repair, double time, double ifExponential) {
    return repair.match(
        never -> ifExponential,
        exponential -> ifExponential,
        fixed -> ifExponential,
        spread -> Math.max(ifExponential, StrictMath.exp(-spread.law().hazardBy(time))));
  }

  /** Adds a case of this probability and rise, and those with further strikes on top of it. */
  private void strikesFrom(int first, int depth, double chance, double rise) {
    nodesFrom(0, chance, rise);
    List<Strike> strikes = rules.subsystem.strikes();
    for (int i = first; i < strikes.size() && depth < MOST_STRIKES_AT_ONCE; i++) {
      Strike strike = strikes.get(i);
      double moreChance = chance * strikeChances[i];
      double moreRise = rise * strikeChances[i] + chance * rate(strike);
      // A strike on one part is in that part's rate already.
      boolean single = strike.hits().size() == 1 && strike.hits().get(0).count() == 1;
      if (!single && matters(moreChance, moreRise)) {
        mark(strike, 1);
        strikesFrom(i, depth + 1, moreChance, moreRise);
        mark(strike, -1);
      }
    }
  }

  private void mark(Strike strike, int sign) {
    for (Strike.Hit hit : strike.hits()) {
      int kind = hit.kind();
      Kind parts = rules.kinds[kind];
      taken[kind] += sign * hit.count();
      // From the far end, since those that are down now stand first.
      int count = Math.min(parts.size(), taken[kind] - census.down(kind));
      int end = parts.first() + parts.size();
      Arrays.fill(struck, parts.first(), end - count, false);
      Arrays.fill(struck, end - count, end, true);
    }
  }

  private boolean matters(double chance, double rise) {
    return cost < MOST_COST
        && (chance > NEGLIGIBLE * down || Math.abs(rise) > NEGLIGIBLE * Math.abs(frequency));
  }

  private void nodesFrom(int first, double chance, double rise) {
    for (int id = first; id < downs.length; id++) {
      evaluate(id);
      double own = downs[id];
      double ownRise = rises[id];
      if (byCases[id] && (ownRise > 0 || (own > 0 && own < 1))) {
        rises[id] = 0;
        downs[id] = 0;
        nodesFrom(id + 1, chance * (1 - own), rise * (1 - own) - chance * ownRise);
        if (matters(chance * own, rise * own + chance * ownRise)) {
          downs[id] = 1;
          nodesFrom(id + 1, chance * own, rise * own + chance * ownRise);
        }
        return;
      }
    }
    down += chance * downs[circuit.root()];
    frequency += chance * rises[circuit.root()] + rise * downs[circuit.root()];
  }

  private void evaluate(int id) {
    cost += 2;
    if (id < rules.leaves) {
      downs[id] = struck[id] ? 1 : leafDowns[id];
      rises[id] = struck[id] ? 0 : leafRises[id];
    } else if (circuit.node(id) instanceof Node.Count gate) {
      vote(id, gate.inputs(), gate.inputs().length - gate.fewest() + 1);
    } else {
      boolean[] works = new boolean[id];
      for (int link : circuit.node(id).inputs()) {
        works[link] = downs[link] == 0;
        cost += LINK_COST;
      }
      downs[id] = logic.gateWorks(id, works) ? 0 : 1;
      rises[id] = 0;
    }
  }

  /** A gate rises by each input's rise times the chance that the others leave it on the brink. */
  private void vote(int id, int[] inputs, int fatal) {
    downs[id] = fatal > 0 ? 0 : 1;
    rises[id] = 0;
    if (fatal <= 0) {
      return;
    }
    double[] exactly = new double[fatal];
    double[] rising = new double[fatal];
    exactly[0] = 1;
    for (int input : inputs) {
      double one = downs[input];
      downs[id] += exactly[fatal - 1] * one;
      for (int count = fatal - 1; count > 0; count--) {
        rising[count] =
            rising[count] * (1 - one) + rising[count - 1] * one + exactly[count] * rises[input];
        exactly[count] = exactly[count] * (1 - one) + exactly[count - 1] * one;
      }
      rising[0] = rising[0] * (1 - one) + exactly[0] * rises[input];
      exactly[0] *= 1 - one;
    }
    downs[id] = Math.min(1, downs[id]);
    rises[id] = rising[fatal - 1];
    cost += 20 + 3L * inputs.length * fatal;
  }
}
