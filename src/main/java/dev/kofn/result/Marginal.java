package dev.kofn.result;

import org.jspecify.annotations.Nullable;

/**
 * What a contrast does to one part and to a pair. The simulated figures come from a run of that
 * pair's group alone. Whatever is not known or not defined is null.
 *
 * @param part a part instance
 * @param stated its probability of failure as the scenario gives it
 * @param exact its probability of failure under the contrast
 * @param simulated the share of trials in which it failed
 * @param interval the confidence interval of that share
 * @param partner another member of its group
 * @param exactCorrelation the correlation between the failures of the two
 * @param simulatedCorrelation the same, as simulated
 * @param pValue the p-value of the part's failures and the pair's, given the exact values; since
 *     0.2.0
 * @param verdict how the two sides stand to each other; null if nothing was simulated; since 0.2.0
 * @since 0.1.0
 */
public record Marginal(
    String part,
    double stated,
    @Nullable Double exact,
    @Nullable Double simulated,
    @Nullable Interval interval,
    @Nullable String partner,
    @Nullable Double exactCorrelation,
    @Nullable Double simulatedCorrelation,
    @Nullable Double pValue,
    @Nullable Verdict verdict) {
  /** A row that has not been judged. */
  public Marginal(
      String part,
      double stated,
      @Nullable Double exact,
      @Nullable Double simulated,
      @Nullable Interval interval,
      @Nullable String partner,
      @Nullable Double exactCorrelation,
      @Nullable Double simulatedCorrelation) {
    this(
        part,
        stated,
        exact,
        simulated,
        interval,
        partner,
        exactCorrelation,
        simulatedCorrelation,
        null,
        null);
  }
}
