package dev.kofn.exact.markov;

import dev.kofn.exact.budget.Effort;
import java.util.Arrays;

/**
 * Moves a chain's distribution on in time. It only adds and multiplies numbers that are not
 * negative, so a tiny probability keeps its digits however fast repair is.
 *
 * <p>See Jensen, "Markoff chains as an aid in the study of Markoff processes" (1953), for
 * uniformization.
 */
final class Transient {
  /** A series ends when no state gains more than this share of what it has. */
  private static final double NEGLIGIBLE = 1e-18;

  /** A jump that changes no weight by more than this share changes them only by rounding. */
  private static final double SETTLED = 4e-15;

  /** A smaller weight is too near underflow to have digits that could be compared. */
  private static final double TINY = 1e-290;

  /** A chain that has not settled after so many jumps is not going to, within the budget. */
  private static final int MOST_JUMPS_TO_SETTLE = 20_000;

  private final int size;
  private final int[][] targets;
  private final double[][] chances;
  private final double[] stays;
  private final double pace;
  private final double costOfJump;
  private final boolean maySettle;
  private final Effort effort;
  private final Powers powers;
  private double spentOnSeries;

  /** Uniformises the chain: it jumps at one rate, and often to where it is. */
  Transient(MarkovChain chain, Effort effort) {
    this.size = chain.size();
    double[] leaving =
        chain.rates.stream()
            .mapToDouble(row -> row.values().stream().mapToDouble(rate -> rate).sum())
            .toArray();
    double pace = Math.max(Double.MIN_NORMAL, 1.25 * Arrays.stream(leaving).max().orElse(0));
    this.pace = pace;
    this.targets =
        chain.rates.stream()
            .map(row -> row.keySet().stream().mapToInt(state -> state).toArray())
            .toArray(int[][]::new);
    this.chances =
        chain.rates.stream()
            .map(row -> row.values().stream().mapToDouble(rate -> rate / pace).toArray())
            .toArray(double[][]::new);
    this.stays = Arrays.stream(leaving).map(rate -> 1 - rate / pace).toArray();
    this.costOfJump =
        2 * (3.0 * size + Arrays.stream(targets).mapToInt(row -> row.length).sum()) + 30;
    this.maySettle = !chain.throughout;
    this.effort = effort;
    this.powers = new Powers(size, weights -> series(weights, 1), effort);
  }

  /** The weights so much later. It turns to powers once series have cost as much as those would. */
  double[] advance(double[] from, double time) {
    double jumps = pace * time;
    if (jumps == 0) {
      return from;
    }
    double bySeries = (jumps + spread(jumps)) * costOfJump;
    double byPowers = powers.cost(jumps);
    if (jumps >= 2 && byPowers < spentOnSeries + bySeries && effort.affords(byPowers)) {
      double whole = Math.floor(jumps);
      return series(powers.repeat(from, whole), jumps - whole);
    }
    if (maySettle && !effort.affords(bySeries) && jumps > 2 * MOST_JUMPS_TO_SETTLE) {
      return settled(from);
    }
    effort.require(bySeries);
    spentOnSeries += bySeries;
    return series(from, jumps);
  }

  /** The weights that further jumps no longer change. */
  double[] settled(double[] from) {
    double[] now = from;
    for (int jump = 0; jump < MOST_JUMPS_TO_SETTLE; jump++) {
      double[] next = jump(now);
      if (isSame(now, next)) {
        return Powers.normalised(next);
      }
      now = next;
    }
    throw MarkovChain.tooLarge();
  }

  /** How far a Poisson number of jumps can lie from its mean. */
  private static double spread(double mean) {
    return 12 * Math.sqrt(mean) + 20;
  }

  /** The mean over a Poisson number of jumps. The weights are rescaled as they grow. */
  private double[] series(double[] from, double mean) {
    double[] sum = from.clone();
    double[] now = from;
    double weight = 1;
    boolean gaining = true;
    for (long jump = 1; gaining || (double) jump <= mean; jump++) {
      double[] before = now;
      now = jump(now);
      if ((double) jump < mean - 4 * spread(mean) && isSame(before, now)) {
        return Powers.normalised(now);
      }
      weight *= mean / (double) jump;
      double shrink = weight > 1 ? 1 / weight : 1;
      weight *= shrink;
      gaining = false;
      for (int state = 0; state < size; state++) {
        double gain = weight * now[state];
        sum[state] = sum[state] * shrink + gain;
        gaining |= gain > NEGLIGIBLE * sum[state];
      }
    }
    return Powers.normalised(sum);
  }

  private boolean isSame(double[] one, double[] other) {
    for (int state = 0; state < size; state++) {
      if (Math.abs(one[state] - other[state]) > SETTLED * one[state] + TINY) {
        return false;
      }
    }
    return true;
  }

  private double[] jump(double[] from) {
    effort.spend(costOfJump);
    double[] to = new double[size];
    for (int state = 0; state < size; state++) {
      double weight = from[state];
      if (weight > 0) {
        to[state] += weight * stays[state];
        for (int i = 0; i < targets[state].length; i++) {
          to[targets[state][i]] += weight * chances[state][i];
        }
      }
    }
    return to;
  }
}
