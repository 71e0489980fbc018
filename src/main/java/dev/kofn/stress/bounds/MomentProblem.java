package dev.kofn.stress.bounds;

import dev.kofn.model.Probability;
import dev.kofn.support.Stop;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The greatest probability of an event, over all distributions on some outcomes that have given
 * moments: a linear programme, after Hailperin (1965).
 *
 * <p>Its right-hand sides may span hundreds of orders of magnitude, which no scaling brings within
 * the tolerances of a floating-point solver. So this is the revised simplex method in integers,
 * with Bareiss's exact division and the lexicographic rule against cycling. It ends only when the
 * dual is feasible, which proves the optimum.
 */
final class MomentProblem {
  /**
   * The cost of missing a moment. It exceeds any dual value of a matrix with such small entries.
   */
  private static final BigInteger PENALTY = BigInteger.ONE.shiftLeft(256);

  /** Well above the rounding error of a sum of a few dozen doubles, relative to its terms. */
  private static final double ROUNDING = 1e-13;

  private static final int SLACK = -1;

  private final Outcomes outcomes;
  private final IntPredicate event;
  private final int rows;
  private final int[] basis;

  /** Row by row, a basic outcome's mass and then the basis's inverse, times the determinant. */
  private final BigInteger[][] tableau;

  private final BigInteger unit;
  private BigInteger determinant = BigInteger.ONE;

  /** Outcomes, and the whole number that each contributes to each moment. Moment 0 is the total. */
  record Outcomes(int count, Contribution toMoment) {
    long contribution(int outcome, int moment) {
      return toMoment.of(outcome, moment);
    }
  }

  interface Contribution {
    long of(int outcome, int moment);
  }

  /** The greatest probability, and the masses of a distribution that attains it. */
  record Optimum(Probability probability, SortedMap<Integer, Double> masses) {}

  private MomentProblem(Outcomes outcomes, List<BigDecimal> moments, IntPredicate event) {
    this.outcomes = outcomes;
    this.event = event;
    this.rows = moments.size();
    this.basis = new int[rows];
    this.tableau = new BigInteger[rows][rows + 1];
    int places = Math.max(0, moments.stream().mapToInt(BigDecimal::scale).max().orElseThrow());
    this.unit = BigInteger.TEN.pow(places);
    Arrays.fill(basis, SLACK);
    for (int row = 0; row < rows; row++) {
      Arrays.fill(tableau[row], BigInteger.ZERO);
      tableau[row][0] = moments.get(row).movePointRight(places).toBigIntegerExact();
      tableau[row][row + 1] = BigInteger.ONE;
    }
  }

  /** Solves the problem. Some distribution must have these moments. */
  static Optimum maximise(Outcomes outcomes, List<BigDecimal> moments, IntPredicate event) {
    MomentProblem problem = new MomentProblem(outcomes, moments, event);
    for (int next = problem.entering(); next >= 0; next = problem.entering()) {
      Stop.check();
      problem.pivot(next);
    }
    return problem.optimum();
  }

  /** An outcome that would raise the objective, or -1. Doubles settle all but the close calls. */
  private int entering() {
    BigInteger[] duals = duals();
    double[] rough = Arrays.stream(duals).mapToDouble(BigInteger::doubleValue).toArray();
    double one = determinant.doubleValue();
    IntStream.Builder close = IntStream.builder();
    int best = -1;
    double bestGain = 0;
    for (int outcome = 0; outcome < outcomes.count(); outcome++) {
      double gain = event.test(outcome) ? one : 0;
      double size = gain;
      for (int moment = 0; moment < rows; moment++) {
        double term = rough[moment] * (double) outcomes.contribution(outcome, moment);
        gain -= term;
        size += Math.abs(term);
      }
      if (Math.abs(gain) <= ROUNDING * size) {
        close.add(outcome);
      } else if (gain > bestGain) {
        best = outcome;
        bestGain = gain;
      }
    }
    return best >= 0
        ? best
        : close
            .build()
            .filter(
                outcome ->
                    worth(outcome).multiply(determinant).compareTo(times(duals, 0, outcome)) > 0)
            .findFirst()
            .orElse(-1);
  }

  private BigInteger worth(int outcome) {
    return outcome == SLACK
        ? PENALTY.negate()
        : event.test(outcome) ? BigInteger.ONE : BigInteger.ZERO;
  }

  private BigInteger[] duals() {
    BigInteger[] duals = new BigInteger[rows];
    Arrays.fill(duals, BigInteger.ZERO);
    for (int row = 0; row < rows; row++) {
      BigInteger worth = worth(basis[row]);
      for (int moment = 0; moment < rows && worth.signum() != 0; moment++) {
        duals[moment] = duals[moment].add(worth.multiply(tableau[row][moment + 1]));
      }
    }
    return duals;
  }

  /** The product of a vector, from that index on, and an outcome's contributions. */
  private BigInteger times(BigInteger[] vector, int from, int outcome) {
    BigInteger sum = BigInteger.ZERO;
    for (int moment = 0; moment < rows; moment++) {
      long contribution = outcomes.contribution(outcome, moment);
      if (contribution != 0) {
        sum = sum.add(vector[from + moment].multiply(BigInteger.valueOf(contribution)));
      }
    }
    return sum;
  }

  private void pivot(int outcome) {
    BigInteger[] column = new BigInteger[rows];
    Arrays.setAll(column, row -> times(tableau[row], 1, outcome));
    int leaving =
        IntStream.range(0, rows)
            .filter(row -> column[row].signum() > 0)
            .reduce((a, b) -> emptiesFirst(a, b, column) ? a : b)
            .orElseThrow();
    for (int row = 0; row < rows; row++) {
      if (row != leaving && (column[row].signum() != 0 || !column[leaving].equals(determinant))) {
        for (int i = 0; i <= rows; i++) {
          tableau[row][i] =
              tableau[row][i]
                  .multiply(column[leaving])
                  .subtract(tableau[leaving][i].multiply(column[row]))
                  .divide(determinant);
        }
      }
    }
    determinant = column[leaving];
    basis[leaving] = outcome;
  }

  private boolean emptiesFirst(int a, int b, BigInteger[] column) {
    int order = 0;
    for (int i = 0; order == 0; i++) {
      order = tableau[a][i].multiply(column[b]).compareTo(tableau[b][i].multiply(column[a]));
    }
    return order < 0;
  }

  private Optimum optimum() {
    BigInteger whole = unit.multiply(determinant);
    BigInteger inEvent = BigInteger.ZERO;
    SortedMap<Integer, Double> masses = new TreeMap<>();
    for (int row = 0; row < rows; row++) {
      BigInteger mass = tableau[row][0];
      if (mass.signum() > 0) {
        if (basis[row] == SLACK) {
          throw new IllegalStateException("no distribution has these moments");
        }
        masses.put(basis[row], share(mass, whole));
        inEvent = inEvent.add(mass.multiply(worth(basis[row])));
      }
    }
    return new Optimum(
        new Probability(share(inEvent, whole), share(whole.subtract(inEvent), whole)), masses);
  }

  private static double share(BigInteger part, BigInteger whole) {
    return new BigDecimal(part).divide(new BigDecimal(whole), MathContext.DECIMAL128).doubleValue();
  }
}
