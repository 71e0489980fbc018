package dev.kofn.result;

import org.jspecify.annotations.Nullable;

/**
 * The probability of failure had the mission ended earlier.
 *
 * @param time when it would have ended
 * @param exact the exact probability of failure, or null
 * @param simulated the estimate of a short run of its own
 * @param interval its confidence interval
 * @param pValue the p-value of the estimate, given the exact value; since 0.2.0
 * @param verdict how the two stand to each other; null in a file of 0.1; since 0.2.0
 * @since 0.1.0
 */
public record Moment(
    double time,
    @Nullable Double exact,
    double simulated,
    Interval interval,
    @Nullable Double pValue,
    @Nullable Verdict verdict) {
  /** A moment that has not been judged. */
  public Moment(double time, @Nullable Double exact, double simulated, Interval interval) {
    this(time, exact, simulated, interval, null, null);
  }
}
