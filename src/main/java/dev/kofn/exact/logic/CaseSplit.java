package dev.kofn.exact.logic;

import dev.kofn.support.Stop;
import java.util.Arrays;
import java.util.OptionalInt;
import java.util.PriorityQueue;

/**
 * Lowers a {@link Ceiling} by the law of total probability. It splits, again and again, the case
 * that adds most to the bound, on the variable that adds most to that case.
 *
 * <p>See Olteanu, Huang and Koch, "Approximate confidence computation in probabilistic databases",
 * ICDE 2010.
 */
final class CaseSplit {
  /** Progress is first judged after this many splits, and again whenever they have doubled. */
  private static final int FIRST_REVIEW = 1024;

  /** A doubling that leaves more than this share of the way to the goal is the last. */
  private static final double STALLED = 0.97;

  private final Ceiling ceiling;
  private final PriorityQueue<Case> open =
      new PriorityQueue<>((a, b) -> Double.compare(b.share, a.share));

  /** The shares of the cases that splitting cannot improve. */
  private double closed;

  /** A case's share of the bound is its probability times its own bound. */
  private record Case(int[] decided, double probability, double share, int splitOn) {}

  private CaseSplit(Ceiling ceiling) {
    this.ceiling = ceiling;
  }

  /** The bound after that many splits, or as soon as it is down to the goal or stalls. */
  static double bound(Ceiling ceiling, long mostSplits, double goal) {
    CaseSplit cases = new CaseSplit(ceiling);
    double unsplit = cases.add(new int[0], 1);
    double total = unsplit;
    double reviewed = Double.POSITIVE_INFINITY;
    for (long split = 0; split < mostSplits && total > goal && !cases.open.isEmpty(); split++) {
      Stop.check();
      if (split >= FIRST_REVIEW && Long.bitCount(split) == 1) {
        if (total - goal > STALLED * (reviewed - goal)) {
          break;
        }
        reviewed = total;
      }
      Case worst = cases.open.remove();
      total += cases.add(worst, worst.splitOn) + cases.add(worst, worst.splitOn ^ 1) - worst.share;
    }
    // The running total has lost digits to its subtractions.
    return Math.min(unsplit, cases.closed + cases.open.stream().mapToDouble(Case::share).sum());
  }

  private double add(Case parent, int literal) {
    int[] decided = Arrays.copyOf(parent.decided, parent.decided.length + 1);
    decided[parent.decided.length] = literal;
    return add(decided, parent.probability * ceiling.chance(literal));
  }

  private double add(int[] decided, double probability) {
    double share = probability * ceiling.given(decided);
    OptionalInt next = ceiling.weightiest();
    if (next.isPresent()) {
      open.add(new Case(decided, probability, share, next.getAsInt()));
    } else {
      closed += share;
    }
    return share;
  }
}
