package dev.kofn.stats;

import dev.kofn.result.Interval;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.statistics.distribution.TDistribution;

/** The mean of independent values with Student's interval, scaled so that 1e-300 can be squared. */
public record Sample(int size, double mean, double variation, double skewness) {
  /** Up to this skewness of the mean, a 95% interval loses only about one point of coverage. */
  private static final double MOST_SKEW_OF_MEAN = 0.35;

  public static Sample of(List<Double> values) {
    double mean = values.stream().mapToDouble(value -> value).average().orElse(0);
    double variation = Math.sqrt(moment(values, mean, x -> x * x));
    double third = moment(values, mean, x -> x * x * x);
    return new Sample(
        values.size(),
        mean,
        variation,
        variation == 0 ? 0 : third / (variation * variation * variation));
  }

  /** Of the deviations relative to the mean. */
  private static double moment(List<Double> values, double mean, DoubleUnaryOperator power) {
    return mean == 0
        ? 0
        : values.stream().mapToDouble(value -> power.applyAsDouble(value / mean - 1)).sum()
            / Math.max(1, values.size() - 1);
  }

  /** Whether the mean is so little skewed that Student's interval holds. */
  public boolean isNearlyNormal() {
    return Math.abs(skewness) / Math.sqrt(size) <= MOST_SKEW_OF_MEAN;
  }

  /** The interval's half-width over the mean. */
  public double precision(double confidence) {
    return student().inverseSurvivalProbability((1 - confidence) / 2) * variation / Math.sqrt(size);
  }

  public Interval interval(double confidence, double ceiling) {
    return new Interval(
        Math.max(0, mean * (1 - precision(confidence))),
        Math.min(ceiling, mean * (1 + precision(confidence))));
  }

  public double pValue(double expected) {
    if (variation == 0) {
      return Math.abs(mean - expected) <= 1e-12 * expected ? 1 : 0;
    }
    return Math.min(
        1,
        2
            * student()
                .survivalProbability(Math.abs(1 - expected / mean) * Math.sqrt(size) / variation));
  }

  /**
   * A p-value that holds far out in the tail for skewed values such as lives, where Student's alone
   * is many times too small. It is the larger of Student's and that of Hall's transformation (On
   * the removal of skewness by transformation, J. R. Statist. Soc. B 54, 1992).
   */
  public double skewedPValue(double expected) {
    if (variation == 0) {
      return pValue(expected);
    }
    double t = (1 - expected / mean) * Math.sqrt(size) / variation;
    double skew = skewness / Math.sqrt(size);
    double transformed = t * (1 + skew * t / 3 * (1 + skew * t / 9)) + skew / 6;
    return Math.max(pValue(expected), 2 * student().survivalProbability(Math.abs(transformed)));
  }

  private TDistribution student() {
    return TDistribution.of(Math.max(1, size - 1));
  }
}
