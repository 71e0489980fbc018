package dev.kofn.result;

import org.jspecify.annotations.Nullable;

/**
 * The mean time to the system's first failure. A side that is not known is null.
 *
 * @param exact the exact value, which may be infinite
 * @param simulated the mean of simulated lives
 * @param interval its confidence interval
 * @param trials the number of simulated lives
 */
public record MeanLife(
    @Nullable Double exact, @Nullable Double simulated, @Nullable Interval interval, int trials) {}
