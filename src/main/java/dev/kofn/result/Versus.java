package dev.kofn.result;

import com.fasterxml.jackson.annotation.JsonInclude;
import org.jspecify.annotations.Nullable;

/**
 * A contrast held against the independent case.
 *
 * @param ratio its probability of failure over the independent one, exact where known; null if that
 *     is 0
 * @param verdict whether its simulation rejects the independent value; null without a simulation
 * @param keepsMarginals whether each part, taken alone, fails as often as it does there
 * @param whatIf null unless the contrast changes the parts themselves; since 0.2.0
 * @since 0.1.0
 */
public record Versus(
    @Nullable Double ratio,
    @Nullable Difference verdict,
    boolean keepsMarginals,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable WhatIf whatIf) {
  /** A contrast that leaves the parts as they are. */
  public Versus(@Nullable Double ratio, @Nullable Difference verdict, boolean keepsMarginals) {
    this(ratio, verdict, keepsMarginals, null);
  }

  /**
   * What else a contrast does that changes the parts.
   *
   * @since 0.2.0
   */
  public enum WhatIf {
    /** Nothing: the changed parts are independent. */
    INDEPENDENT,
    /** It makes parts depend on each other. */
    DEPENDENT;

    @Override
    public String toString() {
      return Words.of(this);
    }
  }

  /** Whether a simulation can tell a contrast from independence. */
  public enum Difference {
    /** It can. */
    DIFFERS,
    /** It cannot. */
    INDISTINGUISHABLE;

    @Override
    public String toString() {
      return Words.of(this);
    }
  }
}
