package dev.kofn.result;

import dev.kofn.support.Frozen;
import java.util.List;

/**
 * A block as a diagram shows it, with large systems folded.
 *
 * @param kind {@code part}, {@code series}, {@code parallel} (any vote), {@code network}, or {@code
 *     folded} for what is left out
 * @param name the name of the part or block, or empty
 * @param detail a part's figure, or a block's rule
 * @param copies the number of copies that this stands for
 * @param marks the dependence groups that it is in, and whether it is shared
 * @param members what is inside it
 * @since 0.1.0
 */
public record Outline(
    String kind,
    String name,
    String detail,
    int copies,
    List<String> marks,
    List<Outline> members) {
  /** Takes copies that cannot be changed. */
  public Outline {
    marks = Frozen.list(marks);
    members = Frozen.list(members);
  }
}
