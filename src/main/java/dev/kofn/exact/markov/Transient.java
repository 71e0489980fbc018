package dev.kofn.exact.markov;

import dev.kofn.exact.numeric.NonNegative;
import dev.kofn.support.Stop;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A chain's distribution at a time. Both methods only add and multiply numbers that are not
 * negative, so a tiny probability keeps its digits however fast repair is.
 *
 * <p>See Jensen, "Markoff chains as an aid in the study of Markoff processes" (1953), for
 * uniformization; Moler and Van Loan, SIAM Review 20 (1978), for scaling and squaring.
 */
public final class Transient {
  /** Multiplications and additions; more would take over some ten seconds. */
  private static final double MOST_STEPS = 1e10;

  /** With at most one jump expected, the terms left out weigh under 1/24!, or 2e-24. */
  private static final int SHORT_STEP_TERMS = 24;

  private final int size;
  private final int[][] targets;
  private final double[][] chances;
  private final double[] stays;
  private final double[] start;
  private final double jumps;

  /** Uniformises the chain: it jumps at one rate, and often to where it is. */
  public Transient(MarkovChain chain, double time) {
    this.size = chain.size();
    double[] leaving =
        chain.rates.stream()
            .mapToDouble(row -> row.values().stream().mapToDouble(rate -> rate).sum())
            .toArray();
    double pace = Math.max(Double.MIN_NORMAL, 1.25 * Arrays.stream(leaving).max().orElse(0));
    this.targets =
        chain.rates.stream()
            .map(row -> row.keySet().stream().mapToInt(state -> state).toArray())
            .toArray(int[][]::new);
    this.chances =
        chain.rates.stream()
            .map(row -> row.values().stream().mapToDouble(rate -> rate / pace).toArray())
            .toArray(double[][]::new);
    this.stays = Arrays.stream(leaving).map(rate -> 1 - rate / pace).toArray();
    this.start =
        IntStream.range(0, size)
            .mapToDouble(state -> chain.start.getOrDefault(state, 0.0))
            .toArray();
    this.jumps = pace * time;
  }

  /** The arithmetic steps of the cheaper method. */
  public double cost() {
    return Math.min(costOfSeries(), costOfSquaring());
  }

  public double[] distribution() {
    if (!(cost() <= MOST_STEPS)) {
      throw MarkovChain.tooLarge();
    }
    return costOfSeries() <= costOfSquaring() ? series(start, jumps, (long) terms()) : bySquaring();
  }

  /** The Poisson tail, and enough besides to reach a distant state. */
  private double terms() {
    return jumps + 12 * Math.sqrt(jumps) + 40 + Math.min(size, 1000);
  }

  private double costOfSeries() {
    return 3 * terms() * (2.0 * size + Arrays.stream(targets).mapToInt(row -> row.length).sum());
  }

  private int squarings() {
    return Math.getExponent(Math.max(jumps, size)) + 2;
  }

  private double costOfSquaring() {
    return (double) size * size * size * squarings()
        + costOfSeries() / terms() * SHORT_STEP_TERMS * size;
  }

  /** The mean over a Poisson number of jumps. The weights are rescaled as they grow. */
  private double[] series(double[] from, double mean, long terms) {
    double[] sum = from.clone();
    double[] now = from;
    double weight = 1;
    for (long jump = 1; jump <= terms; jump++) {
      Stop.check();
      now = step(now);
      weight *= mean / (double) jump;
      double shrink = weight > 1 ? 1 / weight : 1;
      weight *= shrink;
      for (int state = 0; state < size; state++) {
        sum[state] = sum[state] * shrink + weight * now[state];
      }
    }
    return normalised(sum);
  }

  private double[] step(double[] from) {
    double[] to = new double[size];
    for (int state = 0; state < size; state++) {
      to[state] += from[state] * stays[state];
      for (int i = 0; i < targets[state].length; i++) {
        to[targets[state][i]] += from[state] * chances[state][i];
      }
    }
    return to;
  }

  /** Finds the matrix of one short step, and squares it up to the whole time. */
  private double[] bySquaring() {
    double[][] matrix = new double[size][size];
    for (int state = 0; state < size; state++) {
      matrix[state][state] = 1;
      matrix[state] = series(matrix[state], Math.scalb(jumps, -squarings()), SHORT_STEP_TERMS);
    }
    for (int i = 0; i < squarings(); i++) {
      double[][] half = matrix;
      matrix = Arrays.stream(half).map(row -> times(row, half)).toArray(double[][]::new);
    }
    return times(start, matrix);
  }

  private double[] times(double[] row, double[][] matrix) {
    double[] product = new double[size];
    for (int via = 0; via < size; via++) {
      Stop.check();
      NonNegative.addScaled(product, row[via], matrix[via]);
    }
    return normalised(product);
  }

  /** Without this, squaring would double the rounding error of the total each time. */
  private static double[] normalised(double[] weights) {
    double total = Arrays.stream(weights).sum();
    return Arrays.stream(weights).map(weight -> weight / total).toArray();
  }
}
