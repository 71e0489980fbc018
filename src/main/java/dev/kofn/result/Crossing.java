package dev.kofn.result;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.kofn.support.Frozen;
import java.math.BigDecimal;
import java.util.Map;

/**
 * A point at which the exact curves of two scenarios change places.
 *
 * @param caseName the case of both
 * @param at the varied quantities; for whole numbers, the first at which the order has changed
 * @param pFailure the probability of failure there
 * @param betterBelow the scenario that fails less below the point
 * @param betterAbove the scenario that fails less above it
 * @since 0.1.0
 */
public record Crossing(
    @JsonProperty("case") String caseName,
    Map<String, BigDecimal> at,
    double pFailure,
    String betterBelow,
    String betterAbove) {
  /** Takes copies that cannot be changed. */
  public Crossing {
    at = Frozen.map(at);
  }
}
