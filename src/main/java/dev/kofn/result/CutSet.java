package dev.kofn.result;

import dev.kofn.support.Frozen;
import java.util.List;

/**
 * A minimal cut set: failures that fail the system together, and none of which can be spared.
 *
 * @param parts the part instances and common events
 * @param probability the probability that all of them happen
 * @since 0.2.0
 */
public record CutSet(List<String> parts, double probability) {
  /** Takes a copy that cannot be changed. */
  public CutSet {
    parts = Frozen.list(parts);
  }
}
