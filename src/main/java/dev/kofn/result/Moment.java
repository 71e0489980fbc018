package dev.kofn.result;

import org.jspecify.annotations.Nullable;

/**
 * The probability of failure had the mission ended earlier.
 *
 * @param time when it would have ended
 * @param exact the exact probability of failure, or null
 * @param simulated the estimate of a short run of its own
 * @param interval its confidence interval
 */
public record Moment(double time, @Nullable Double exact, double simulated, Interval interval) {}
