package dev.kofn.result;

import dev.kofn.support.Frozen;
import java.util.List;

/**
 * One state of the parts.
 *
 * @param working the part instances that work
 * @param failed the others
 * @param product the state's probability, written out
 * @param probability its value
 * @param success whether the system works in this state
 * @since 0.1.0
 */
public record StateRow(
    List<String> working,
    List<String> failed,
    String product,
    double probability,
    boolean success) {
  /** Takes copies that cannot be changed. */
  public StateRow {
    working = Frozen.list(working);
    failed = Frozen.list(failed);
  }
}
