package dev.kofn.exact.markov;

import dev.kofn.exact.budget.Effort;
import dev.kofn.exact.numeric.NonNegative;
import dev.kofn.support.Stop;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Repeats one step of a chain any number of times, by the squares of its matrix, which it keeps.
 *
 * <p>See Moler and Van Loan, SIAM Review 20 (1978), for scaling and squaring.
 */
final class Powers {
  /** The kept squares then take 256 MB. */
  private static final double MOST_ENTRIES = 1 << 25;

  /** Products of dense rows are vectorised, and so this much faster than other arithmetic. */
  private static final double SPEED = 2;

  /** A step, taken from one state, costs about as much as a product with so many full rows. */
  private static final int ROWS_OF_STEP = 300;

  private final int size;
  private final UnaryOperator<double[]> step;
  private final Effort effort;
  private final List<double[][]> squares = new ArrayList<>();

  Powers(int size, UnaryOperator<double[]> step, Effort effort) {
    this.size = size;
    this.step = step;
    this.effort = effort;
  }

  /** The arithmetic steps that so many repeats would still take. */
  double cost(double repeats) {
    double needed = Math.max(0, Math.getExponent(repeats)) + 1.0;
    double entries = (double) size * size;
    return needed * entries > MOST_ENTRIES || !Double.isFinite(repeats)
        ? Double.POSITIVE_INFINITY
        : entries
            / SPEED
            * (needed
                + size * Math.max(0, needed - squares.size())
                + (squares.isEmpty() ? ROWS_OF_STEP : 0));
  }

  /** The weights after a whole number of repeats. */
  double[] repeat(double[] from, double repeats) {
    effort.spend(cost(repeats));
    double[] weights = from;
    int level = 0;
    for (double left = repeats; left >= 1; left = Math.floor(left / 2)) {
      double[][] square = square(level++);
      weights = left / 2 == Math.floor(left / 2) ? weights : times(weights, square);
    }
    return weights;
  }

  private double[][] square(int level) {
    if (level == squares.size()) {
      double[][] matrix = new double[size][size];
      for (int state = 0; state < size; state++) {
        matrix[state][state] = 1;
        matrix[state] =
            level == 0
                ? step.apply(matrix[state])
                : times(squares.get(level - 1)[state], squares.get(level - 1));
      }
      squares.add(matrix);
    }
    return squares.get(level);
  }

  private double[] times(double[] row, double[][] matrix) {
    Stop.check();
    double[] product = new double[size];
    for (int via = 0; via < size; via++) {
      NonNegative.addScaled(product, row[via], matrix[via]);
    }
    return normalised(product);
  }

  /** Without this, squaring would double the rounding error of the total each time. */
  static double[] normalised(double[] weights) {
    double total = 0;
    for (double weight : weights) {
      total += weight;
    }
    for (int state = 0; state < weights.length; state++) {
      weights[state] /= total;
    }
    return weights;
  }
}
