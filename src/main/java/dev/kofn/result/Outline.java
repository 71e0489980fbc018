package dev.kofn.result;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.kofn.support.Frozen;
import java.util.List;
import org.jspecify.annotations.Nullable;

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
 * @param gate in a fault tree, how its failure follows from those of its members: {@code AND},
 *     {@code OR}, {@code NOT}, {@code NAND}, {@code NOR}, {@code XOR}, {@code IFF}, an at-least
 *     gate such as {@code 2/3}, {@code COUNT} for any other, or {@code EVENT} for a part; else null
 * @param wiring what a network's members join; else null
 * @since 0.1.0
 */
public record Outline(
    String kind,
    String name,
    String detail,
    int copies,
    List<String> marks,
    List<Outline> members,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String gate,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Wiring wiring) {
  /**
   * The mark of a part or block that is one thing, though it appears in several places.
   *
   * @since 0.2.0
   */
  public static final String SHARED = "shared";

  /** Takes copies that cannot be changed. */
  public Outline {
    marks = Frozen.list(marks);
    members = Frozen.list(members);
  }

  /** A box that is neither in a fault tree nor a network. */
  public Outline(
      String kind,
      String name,
      String detail,
      int copies,
      List<String> marks,
      List<Outline> members) {
    this(kind, name, detail, copies, marks, members, null, null);
  }

  /**
   * The places of a network.
   *
   * @param from the place where a path starts
   * @param to the place that it must reach
   * @param links the two places that each member joins, in the members' order
   * @since 0.2.0
   */
  public record Wiring(String from, String to, List<List<String>> links) {
    /** Takes copies that cannot be changed. */
    public Wiring {
      links = links.stream().map(List::copyOf).toList();
    }
  }
}
