package dev.kofn.result;

import dev.kofn.support.Frozen;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The simulator's answer.
 *
 * @param method {@code direct} or {@code rare}
 * @param trials the number of trials; with {@code rare}, of evaluations of the system
 * @param failures the number of trials that failed; null with {@code rare}
 * @param pSuccess the estimated probability of success
 * @param pFailure the estimated probability of failure
 * @param interval the confidence interval of {@code pFailure}
 * @param convergence the estimate as it stood earlier in the same run
 * @since 0.1.0
 */
public record Simulated(
    String method,
    long trials,
    @Nullable Long failures,
    double pSuccess,
    double pFailure,
    Interval interval,
    List<Point> convergence) {
  /** Takes copies that cannot be changed. */
  public Simulated {
    convergence = Frozen.list(convergence);
  }

  /** The estimate after the first so many trials. */
  public record Point(long trials, double pFailure, Interval interval) {}
}
