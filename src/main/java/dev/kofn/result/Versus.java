package dev.kofn.result;

import org.jspecify.annotations.Nullable;

/**
 * A contrast held against the independent case.
 *
 * @param ratio its probability of failure over the independent one, exact where known; null if that
 *     is 0
 * @param verdict whether its simulation rejects the independent value; null without a simulation
 * @param keepsMarginals whether each part, taken alone, fails as often as it does there
 * @since 0.1.0
 */
public record Versus(@Nullable Double ratio, @Nullable Difference verdict, boolean keepsMarginals) {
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
