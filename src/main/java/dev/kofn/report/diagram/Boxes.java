package dev.kofn.report.diagram;

import dev.kofn.result.Outline;
import java.util.List;

/** The boxes with text in them, of which every kind of diagram is made. */
final class Boxes {
  private static final int PADDING = 6;

  /** How far each card of a stack of copies shows behind the one before. */
  private static final int CARD = 4;

  private Boxes() {}

  /** A part's figures, one to a line, or a block's rule. */
  static List<String> details(Outline box) {
    return box.kind().equals("part")
        ? List.of(box.detail().split(", (?=\\w+: )(?![^{]*})"))
        : List.of(box.detail());
  }

  /** A part in a solid box, or anything else in a dashed one. */
  static Shape of(Outline box, Label label, Marks marks) {
    boolean part = box.kind().equals("part");
    return around(
        label,
        part
            ? Svg.pen(Svg.BLUE, 1.5, marks.fill(box, Svg.PALE_BLUE))
            : Svg.dashed(Svg.pen(Svg.MUTED, 1, marks.fill(box, Svg.WHITE))));
  }

  static Shape around(Label label, String pen) {
    double width = label.width() + 2 * PADDING + 4;
    double height = label.height() + 2 * PADDING - 2;
    Svg svg = new Svg().rect(0, 0, width, height, 4, pen);
    label.drawCentred(svg, width / 2, PADDING - 1);
    return svg.shape(width, height);
  }

  /** The shape on top of a stack of cards, if it stands for several copies. */
  static Shape stacked(Shape shape, int copies) {
    int cards = Math.min(2, copies - 1);
    if (cards <= 0) {
      return shape;
    }
    Svg svg = new Svg();
    for (int card = cards; card > 0; card--) {
      String pen = Svg.pen(Svg.MUTED, 1, Svg.WHITE);
      svg.rect(card * CARD, card * CARD, shape.width(), shape.height(), 4, pen);
    }
    return svg.wire(shape.width(), shape.port(), shape.width() + cards * CARD, shape.port())
        .place(shape, 0, 0)
        .shape(shape.width() + cards * CARD, shape.height() + cards * CARD, shape.ports());
  }
}
