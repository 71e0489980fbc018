package dev.kofn.study.estimate;

import java.math.BigDecimal;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Names a case within a command, and so keys its random streams and its stored counts.
 *
 * @param at in a sweep, the values of the varied quantities
 */
public record CaseKey(String scenario, String caseName, @Nullable Map<String, BigDecimal> at) {
  /** The case as progress and errors name it. */
  public String label() {
    return scenario + ", " + caseName;
  }
}
