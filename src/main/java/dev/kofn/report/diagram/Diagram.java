package dev.kofn.report.diagram;

import dev.kofn.result.Outline;
import java.util.List;

/** A system as one SVG element, which needs no style sheet, script or other file. */
public final class Diagram {
  /** The width of the page's text on a desk. */
  public static final int WIDE = 950;

  /** The same on a phone. */
  public static final int NARROW = 366;

  /** A legend may be this wide under a narrower drawing, and still fit a phone. */
  private static final int LEGEND_ROOM = 320;

  private static final int MARGIN = 10;

  private Diagram() {}

  /**
   * Draws the outline as a fault tree if it is one, and else as blocks and networks. It keeps to
   * the width where it can, by wrapping a series or folding gates.
   */
  public static String svg(Outline top, int width) {
    int room = width - 2 * MARGIN;
    Marks marks = new Marks(top);
    if (top.gate() == null) {
      return svg(
          top.wiring() == null ? "Block diagram" : "Network",
          new BlockDiagram(marks).system(top, room),
          marks,
          List.of());
    }
    FaultTreeDiagram tree = new FaultTreeDiagram(marks, top, room);
    return svg("Fault tree", tree.shape(), marks, tree.notes());
  }

  private static String svg(String kind, Shape drawing, Marks marks, List<String> notes) {
    Shape legend = marks.legend(notes, Math.max(LEGEND_ROOM, drawing.width()));
    double legendTop = MARGIN + drawing.height() + (legend.height() == 0 ? 0 : 16);
    double width = Math.ceil(Math.max(drawing.width(), legend.width()) + 2 * MARGIN);
    double height = Math.ceil(legendTop + legend.height() + MARGIN);
    String content =
        new Svg()
            .rect(0, 0, width, height, 0, Svg.pen("none", 0, Svg.WHITE))
            .place(drawing, MARGIN, MARGIN)
            .place(legend, MARGIN, legendTop)
            .shape(width, height)
            .svg();
    return """
    <svg xmlns="http://www.w3.org/2000/svg" width="%1$s" height="%2$s" viewBox="0 0 %1$s %2$s" \
    role="group" aria-label="%3$s" font-family="Helvetica, Arial, sans-serif" font-size="%4$s" \
    fill="%5$s">
    %6$s</svg>
    """
        .formatted(Svg.number(width), Svg.number(height), kind, Label.FONT_SIZE, Svg.INK, content);
  }
}
