package dev.kofn.result;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.kofn.model.Probability;

/**
 * The exact engine's answer.
 *
 * @param method how it was found
 * @param pSuccess the probability of success
 * @param pFailure the probability of failure, accurate in its own right
 * @param underflow true if the tail given as 0 is possible, but below 1e-305
 * @since 0.1.0
 */
public record Exact(
    String method,
    double pSuccess,
    double pFailure,
    @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean underflow) {
  /** The probability of failure, with both tails. */
  public Probability failure() {
    return new Probability(pFailure, pSuccess);
  }
}
