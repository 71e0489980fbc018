package dev.kofn.result;

/**
 * The probabilities that the number of the top block's working members stands so to k.
 *
 * @since 0.1.0
 */
public record DistributionRow(
    int k, double fewerThan, double atMost, double exactly, double atLeast, double moreThan) {}
