package dev.kofn.result;

/** The probabilities that the number of the top block's working members stands so to k. */
public record DistributionRow(
    int k, double fewerThan, double atMost, double exactly, double atLeast, double moreThan) {}
