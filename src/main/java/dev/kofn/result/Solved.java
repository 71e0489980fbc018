package dev.kofn.result;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.kofn.support.Frozen;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The answer to a design question.
 *
 * @param quantity what was solved for
 * @param value the smallest value at which the target is just met, or null if there is none
 * @param others the other such values
 * @param reason on which side of the value the target is met, or why there is no value
 * @since 0.1.0
 */
public record Solved(
    @JsonProperty("for") String quantity,
    @Nullable BigDecimal value,
    List<BigDecimal> others,
    String reason) {
  /** Takes copies that cannot be changed. */
  public Solved {
    others = Frozen.list(others);
  }
}
