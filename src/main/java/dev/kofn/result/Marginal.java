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
 */
public record Marginal(
    String part,
    double stated,
    @Nullable Double exact,
    @Nullable Double simulated,
    @Nullable Interval interval,
    @Nullable String partner,
    @Nullable Double exactCorrelation,
    @Nullable Double simulatedCorrelation) {}
