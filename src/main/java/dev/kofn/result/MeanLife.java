package dev.kofn.result;

import org.jspecify.annotations.Nullable;

/**
 * The mean time to the system's first failure. A side that is not known is null.
 *
 * @param exact the exact value, which may be infinite
 * @param simulated the mean of simulated lives
 * @param interval its confidence interval
 * @param trials the number of simulated lives
 * @param pValue the p-value of the simulated mean, given the exact one; since 0.2.0
 * @param verdict how the two stand to each other; null if nothing was simulated; since 0.2.0
 * @since 0.1.0
 */
public record MeanLife(
    @Nullable Double exact,
    @Nullable Double simulated,
    @Nullable Interval interval,
    int trials,
    @Nullable Double pValue,
    @Nullable Verdict verdict) {
  /** A mean life that has not been judged. */
  public MeanLife(
      @Nullable Double exact, @Nullable Double simulated, @Nullable Interval interval, int trials) {
    this(exact, simulated, interval, trials, null, null);
  }
}
