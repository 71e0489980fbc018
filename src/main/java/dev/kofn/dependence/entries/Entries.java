package dev.kofn.dependence.entries;

import dev.kofn.model.Dependence;
import dev.kofn.model.Probability;
import java.util.List;

/** Makes entries of contrasts. */
public final class Entries {
  /** What to suggest in place of a model that has no meaning over time. */
  public static final String NEAREST_OVER_TIME =
      "'uncertain' with an error_factor for a shared condition, and 'shock' with a rate for a"
          + " shared event";

  private Entries() {}

  /** A common cause of all the parts, in that share of their failures. */
  public static Dependence commonCause(List<String> parts, Probability share) {
    return Dependence.of("beta", parts.toArray(String[]::new)).with("beta", share.toString());
  }

  /** The law in which j of the parts fail with the jth probability. */
  public static Dependence countsOfFailures(List<String> parts, double... masses) {
    return Dependence.of("counts", parts.toArray(String[]::new)).with("counts", masses);
  }
}
