package dev.kofn.stats;

import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.apache.commons.numbers.rootfinder.BrentSolver;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;

/** The beta distribution for shapes up to 1e15, on which binomial tests and intervals rest. */
record BetaTails(double a, double b) {
  /**
   * The library's continued fraction loses digits when both shapes are huge. From here on, the
   * normal distribution with a term for skewness is within 1e-9 of a standard deviation.
   */
  private static final double NEARLY_NORMAL = 1e10;

  private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);

  /** From here on the expansion is seldom out by {@link #REACH}, and saves most of a search. */
  private static final double ROUGHLY_NORMAL = 30;

  /** How far from the expansion's point a search looks first, in standard deviations. */
  private static final double REACH = 0.1;

  /** The point with that much probability below it. */
  double lowerQuantile(double tail) {
    return near(NORMAL.inverseCumulativeProbability(tail), x -> below(x) - tail)
        .orElseGet(() -> BetaDistribution.of(a, b).inverseCumulativeProbability(tail));
  }

  /** The point with that much probability above it. */
  double upperQuantile(double tail) {
    return near(NORMAL.inverseSurvivalProbability(tail), x -> tail - above(x))
        .orElseGet(() -> BetaDistribution.of(a, b).inverseSurvivalProbability(tail));
  }

  /** The root of a rising function, if it lies close to the point of that normal score. */
  private OptionalDouble near(double z, DoubleUnaryOperator excess) {
    if (nearlyNormal()) {
      return OptionalDouble.of(point(z));
    }
    double low = point(z - REACH);
    double high = point(z + REACH);
    boolean between =
        Math.min(a, b) > ROUGHLY_NORMAL
            && low > 0
            && high < 1
            && low < high
            && excess.applyAsDouble(low) < 0
            && excess.applyAsDouble(high) > 0;
    return between
        ? OptionalDouble.of(new BrentSolver(Math.ulp(1.0), 0, 0).findRoot(excess, low, high))
        : OptionalDouble.empty();
  }

  double below(double x) {
    return nearlyNormal() ? NORMAL.cumulativeProbability(score(x)) : RegularizedBeta.value(x, a, b);
  }

  double above(double x) {
    return nearlyNormal()
        ? NORMAL.survivalProbability(score(x))
        : RegularizedBeta.complement(x, a, b);
  }

  private boolean nearlyNormal() {
    return Math.min(a, b) > NEARLY_NORMAL;
  }

  /** The Cornish-Fisher expansion. */
  private double point(double z) {
    return a / (a + b) + deviation() * (z + skewness() * (z * z - 1) / 6);
  }

  private double score(double x) {
    double z = Math.max(-50, Math.min(50, (x - a / (a + b)) / deviation()));
    return z - skewness() * (z * z - 1) / 6;
  }

  private double deviation() {
    return Math.sqrt(a * b / (a + b + 1)) / (a + b);
  }

  private double skewness() {
    return 2 * (b - a) * Math.sqrt((a + b + 1) / (a * b)) / (a + b + 2);
  }
}
