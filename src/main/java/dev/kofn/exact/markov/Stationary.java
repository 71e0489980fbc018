package dev.kofn.exact.markov;

import dev.kofn.exact.numeric.NonNegative;
import dev.kofn.support.Stop;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A chain's long-run weights, by Grassmann, Taksar and Heyman's elimination, which never subtracts.
 *
 * <p>See Grassmann, Taksar and Heyman, "Regenerative analysis and steady state distributions for
 * Markov chains", Operations Research 33 (1985).
 */
public final class Stationary {
  /** The dense matrix then takes 72 MB, and its elimination about 1e10 steps. */
  private static final int MOST_STATES = 3000;

  private Stationary() {}

  /** The weights of the states from {@code first} on; empty if some state never returns to it. */
  public static Optional<double[]> weights(List<Map<Integer, Double>> rates, int first) {
    int size = rates.size();
    if (size > MOST_STATES) {
      throw MarkovChain.tooLarge();
    }
    double[][] matrix = new double[size][size];
    IntStream.range(0, size)
        .forEach(from -> rates.get(from).forEach((to, rate) -> matrix[from][to] = rate));
    for (int last = size - 1; last > first; last--) {
      Stop.check();
      double[] down = Arrays.copyOf(matrix[last], last);
      double leaving = Arrays.stream(down).sum();
      if (leaving == 0) {
        return Optional.empty();
      }
      for (int from = first; from < last; from++) {
        matrix[from][last] /= leaving;
        NonNegative.addScaled(matrix[from], matrix[from][last], down);
      }
    }
    double[] weights = new double[size];
    weights[first] = 1;
    for (int state = first + 1; state < size; state++) {
      int to = state;
      weights[to] =
          IntStream.range(first, to).mapToDouble(from -> weights[from] * matrix[from][to]).sum();
      double scale = Math.max(1, weights[to]);
      Arrays.setAll(weights, i -> weights[i] / scale);
    }
    return Optional.of(weights);
  }
}
