package dev.kofn.simulate.rare.history;

import java.util.Arrays;

/** A subsystem in the form in which a history looks things up at every step. */
final class Rules {
  final Subsystem subsystem;
  final Kind[] kinds;
  final int leaves;
  final boolean ageing;
  final boolean[] ages;

  /** For each kind, the constant failure rate of one, or 0 if it ages. */
  final double[] failureRates;

  /** For each kind, the constant rate of a repair, or 0 if its end is drawn when it begins. */
  final double[] repairRates;

  /** For each kind, the probability that so many are failed at time 0. */
  final double[][] failedAtStart;

  /** For each kind, the first of its {@link Twins}. */
  final int[] twins;

  Rules(Subsystem subsystem) {
    this.twins = Twins.firstOfEach(subsystem);
    this.subsystem = subsystem;
    this.kinds = subsystem.kinds().toArray(Kind[]::new);
    this.leaves = subsystem.leaves();
    this.ageing = Arrays.stream(kinds).anyMatch(Kind::ages);
    this.ages = new boolean[kinds.length];
    this.failureRates = new double[kinds.length];
    this.repairRates = new double[kinds.length];
    this.failedAtStart = new double[kinds.length][];
    for (int kind = 0; kind < kinds.length; kind++) {
      Kind parts = kinds[kind];
      ages[kind] = parts.ages();
      failureRates[kind] = parts.life().constantRate().orElse(0);
      repairRates[kind] = parts.repair().constantRate().orElse(0);
      failedAtStart[kind] = Binomial.chances(parts.size(), parts.failedAtStart());
    }
  }

  Subsystem.Spares spares(int kind) {
    return subsystem.spares().get(kinds[kind].spares());
  }

  /** The first kind from this one on that may be failed at time 0, or the number of kinds. */
  int nextToToss(int from) {
    int kind = from;
    while (kind < kinds.length && kinds[kind].failedAtStart().value() == 0) {
      kind++;
    }
    return kind;
  }
}
