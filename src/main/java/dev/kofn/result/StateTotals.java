package dev.kofn.result;

/**
 * What the listed states add up to.
 *
 * @param parts the number of part instances; there are 2^parts states
 * @param listed how many states are listed
 * @param succeeding in how many of those the system works
 * @param pSuccess the probability of the listed states in which it works
 * @param pFailure the probability of the listed states in which it fails
 * @param leftOut the probability of the states that are not listed
 * @since 0.1.0
 */
public record StateTotals(
    int parts, int listed, int succeeding, double pSuccess, double pFailure, double leftOut) {}
