package dev.kofn.result;

/**
 * A point of an exact curve against time.
 *
 * @param time the moment
 * @param pFailure the probability of being down at that moment
 * @since 0.2.0
 */
public record CurvePoint(double time, double pFailure) {}
