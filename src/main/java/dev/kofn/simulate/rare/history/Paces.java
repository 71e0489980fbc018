package dev.kofn.simulate.rare.history;

import dev.kofn.model.ProofTest;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One constant rate of failure and one of repair that stand for each kind in the guide's guesses.
 * They do not follow the state: a guess that jumped at every harmless failure would shake the
 * weights of a long history apart.
 */
final class Paces {
  private final Rules rules;
  private final double[] own;
  private final double[] struck;
  private final double[] struckUncertain;
  private final double[] outages;

  Paces(Rules rules, double horizon) {
    this.rules = rules;
    int kinds = rules.kinds.length;
    this.own = new double[kinds];
    this.struck = new double[kinds];
    this.struckUncertain = new double[kinds];
    this.outages = new double[kinds];
    for (int kind = 0; kind < kinds; kind++) {
      Kind parts = rules.kinds[kind];
      // An ageing part is taken at its mean hazard up to the end, or over a life if that is less.
      double span = Math.min(horizon, parts.life().ageAt(1));
      double rate =
          parts.life().constantRate().orElse(span > 0 ? parts.life().hazardBy(span) / span : 0);
      own[kind] = rate * parts.ownShare() * loadOnTheWayDown(parts);
      ProofTest test = parts.test();
      outages[kind] =
          parts.repair().mean() * queueing(parts)
              + (test == null ? 0 : Math.max(test.interval(), test.first()));
    }
    for (Strike strike : rules.subsystem.strikes()) {
      for (Strike.Hit hit : strike.hits()) {
        (strike.uncertain() ? struckUncertain : struck)[hit.kind()] +=
            strike.rate() * hit.count() / rules.kinds[hit.kind()].size();
      }
    }
  }

  /** The geometric mean of the loads that are passed until the gate above gives way. */
  private double loadOnTheWayDown(Kind parts) {
    if (parts.load() == Kind.NONE) {
      return 1;
    }
    List<Double> multipliers = rules.subsystem.loads().get(parts.load()).multipliers();
    int members = multipliers.size() - 1;
    return StrictMath.exp(
        multipliers.subList(Math.max(1, members + 1 - failuresToLose(parts)), members + 1).stream()
            .filter(multiplier -> multiplier > 0)
            .mapToDouble(StrictMath::log)
            .average()
            .orElse(0));
  }

  /** The same for how much longer an outage lasts behind others in a queue. */
  private double queueing(Kind parts) {
    if (parts.queue() == Kind.NONE) {
      return 1;
    }
    double repairers = rules.subsystem.repairers().get(parts.queue());
    return StrictMath.exp(
        IntStream.range(1, failuresToLose(parts))
            .mapToDouble(down -> StrictMath.log(Math.max(1, down / repairers)))
            .average()
            .orElse(0));
  }

  /** The failures that bring down the first gate that reads these parts and has any to spare. */
  private int failuresToLose(Kind parts) {
    int below = parts.first();
    List<Subsystem.Gate> gates = rules.subsystem.gates();
    for (int i = 0; i < gates.size(); i++) {
      Subsystem.Gate gate = gates.get(i);
      if (gate.inputs().contains(below)) {
        if (gate.fewest() < gate.inputs().size()) {
          return gate.graph() == null ? gate.inputs().size() - gate.fewest() + 1 : 2;
        }
        below = rules.leaves + i;
      }
    }
    return 1;
  }

  double failureRate(int kind, double factor) {
    return own[kind] * (rules.kinds[kind].uncertain() ? factor : 1)
        + struck[kind]
        + factor * struckUncertain[kind];
  }

  /** Of all the parts that get repaired. */
  double failureRate() {
    return IntStream.range(0, own.length)
        .filter(kind -> repairRate(kind) > 0)
        .mapToDouble(kind -> failureRate(kind, 1) * rules.kinds[kind].size())
        .sum();
  }

  /** Of those that end. */
  double longestOutage() {
    return Arrays.stream(outages).filter(Double::isFinite).max().orElse(0);
  }

  double repairRate(int kind) {
    return 1 / outages[kind];
  }

  double shortestOutage() {
    return Arrays.stream(outages).min().orElse(Double.POSITIVE_INFINITY);
  }

  /** The chance that a waiting member is lost when called. A stop is shared among the spares. */
  double startFailure(int kind) {
    if (rules.kinds[kind].spares() == Kind.NONE) {
      return 0;
    }
    Subsystem.Spares group = rules.spares(kind);
    int spares = -group.active();
    for (int each : group.kinds()) {
      spares += rules.kinds[each].size();
    }
    double lost = group.starts().complement();
    return group.stops() && spares > 1 ? StrictMath.pow(lost, 1.0 / spares) : lost;
  }

  boolean canFail(int kind) {
    Kind parts = rules.kinds[kind];
    return parts.ages()
        || failureRate(kind, 1) > 0
        || startFailure(kind) > 0
        || parts.failedAtStart().value() > 0;
  }
}
