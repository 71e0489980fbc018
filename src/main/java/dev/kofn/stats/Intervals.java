package dev.kofn.stats;

import dev.kofn.result.Interval;
import dev.kofn.result.IntervalMethod;
import org.apache.commons.statistics.distribution.NormalDistribution;

/** Confidence intervals for a binomial proportion, with 64-bit counts. */
public final class Intervals {
  private Intervals() {}

  public static Interval of(IntervalMethod method, long events, long trials, double confidence) {
    if (2 * events > trials) {
      Interval mirrored = of(method, trials - events, trials, confidence);
      return new Interval(1 - mirrored.high(), 1 - mirrored.low());
    }
    double x = (double) events;
    double n = (double) trials;
    double tail = (1 - confidence) / 2;
    double z = z(confidence);
    return switch (method) {
      case CLOPPER_PEARSON ->
          events == 0
              ? new Interval(0, -StrictMath.expm1(StrictMath.log(tail) / n))
              : new Interval(
                  new BetaTails(x, n - x + 1).lowerQuantile(tail),
                  new BetaTails(x + 1, n - x).upperQuantile(tail));
      case JEFFREYS -> {
        BetaTails posterior = new BetaTails(x + 0.5, n - x + 0.5);
        yield new Interval(
            events == 0 ? 0 : posterior.lowerQuantile(tail), posterior.upperQuantile(tail));
      }
      case WILSON -> {
        double high = (x + z * z / 2 + z * Math.sqrt(x * (n - x) / n + z * z / 4)) / (n + z * z);
        // The product of the two roots gives the lower one without cancellation.
        yield new Interval(x * x / (n * (n + z * z) * high), high);
      }
      case AGRESTI_COULL -> wald(x + z * z / 2, n + z * z, z);
      case WALD -> wald(x, n, z);
    };
  }

  /** The standard normal quantile of a two-sided interval. */
  public static double z(double confidence) {
    return NormalDistribution.of(0, 1).inverseSurvivalProbability((1 - confidence) / 2);
  }

  private static Interval wald(double x, double n, double z) {
    double halfWidth = z * Math.sqrt(x * (n - x) / n) / n;
    return new Interval(Math.max(0, x / n - halfWidth), Math.min(1, x / n + halfWidth));
  }
}
