package dev.kofn.report.diagram;

import dev.kofn.result.Outline;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** A reliability block diagram: a series runs across, and a vote hangs between two rails. */
final class BlockDiagram {
  private static final int WIRE = 18;
  private static final int GAP = 8;
  private static final int PADDING = 8;
  private static final int WIDEST_LABEL = 190;

  /** Up to so many copies of a vote's only part are drawn one by one. */
  private static final int MOST_DRAWN_COPIES = 8;

  private final Marks marks;

  BlockDiagram(Marks marks) {
    this.marks = marks;
  }

  /** The system between two terminals. A series wraps where it would be wider than the room. */
  Shape system(Outline top, double room) {
    Shape system = block(top, room - 2 * WIRE, true);
    if (top.wiring() != null) {
      return system;
    }
    double width = system.width() + 2 * WIRE;
    double port = system.port();
    String dot = Svg.pen("none", 0, Svg.INK);
    return new Svg()
        .wire(0, port, WIRE, port)
        .wire(width - WIRE, port, width, port)
        .place(system, WIRE, 0)
        .rect(-4, port - 4, 8, 8, 4, dot)
        .rect(width - 4, port - 4, 8, 8, 4, dot)
        .shape(width, system.height());
  }

  private Shape block(Outline box, double room, boolean top) {
    if (box.members().isEmpty()) {
      return wired(Boxes.stacked(leaf(box, Marks.title(box, box.name())), box.copies()), box);
    }
    double inner = room - 2 * PADDING;
    Outline.Wiring wiring = box.wiring();
    Shape inside =
        wiring != null
            ? new NetworkDiagram(marks, box, wiring).shape(!top)
            : box.kind().equals("series") ? series(box, inner) : parallel(box, inner - 2 * WIRE);
    boolean plain = box.name().isEmpty() && box.copies() == 1;
    // Wires in series already say that all are needed, unless there are copies to count.
    if (plain
        && box.kind().equals("series")
        && box.members().stream().allMatch(member -> member.copies() == 1)) {
      return inside;
    }
    return Boxes.stacked(captioned(box, inside, !plain), box.copies());
  }

  private Shape leaf(Outline box, String title) {
    return Boxes.of(box, Label.of(title, Boxes.details(box), WIDEST_LABEL), marks);
  }

  /** The shape in its groups' outlines, with the wires carried through them. */
  private Shape wired(Shape shape, Outline box) {
    Shape ringed = marks.ringed(shape, box.marks());
    Svg svg = new Svg();
    ringed.ports().forEach(port -> svg.wire(0, port, ringed.width(), port));
    return svg.place(ringed, 0, 0).shape(ringed.width(), ringed.height(), ringed.ports());
  }

  private Shape captioned(Outline box, Shape inside, boolean framed) {
    Label caption =
        Label.of(
            Marks.title(box, box.name()),
            List.of((box.copies() == 1 ? "" : "each ") + box.detail()),
            Math.max(WIDEST_LABEL, inside.width()));
    double padding = framed ? PADDING : 0;
    double width = Math.max(inside.width(), caption.width()) + 2 * padding;
    double top = padding / 2 + caption.height() + 6;
    double height = top + inside.height() + padding;
    double left = (width - inside.width()) / 2;
    double port = top + inside.port();
    Svg svg = new Svg();
    if (framed) {
      svg.rect(0, 0, width, height, 4, Svg.pen(Svg.MUTED, 1, marks.fill(box, Svg.WHITE)));
    }
    caption.drawCentred(svg, width / 2, padding / 2);
    if (framed || box.wiring() == null || left > 0) {
      svg.wire(0, port, left, port).wire(width - left, port, width, port);
    }
    return svg.place(inside, left, top).shape(width, height, List.of(port));
  }

  private Shape parallel(Outline box, double room) {
    Outline first = box.members().get(0);
    List<Shape> members =
        box.members().size() == 1
                && first.kind().equals("part")
                && first.copies() <= MOST_DRAWN_COPIES
                && !first.marks().contains(Outline.SHARED)
            ? List.of(oneByOne(first))
            : box.members().stream().map(member -> block(member, room, false)).toList();
    Shape column = column(members, WIRE);
    double from = column.port();
    double to = column.ports().get(column.ports().size() - 1);
    return new Svg()
        .place(column, 0, 0)
        .wire(0, from, 0, to)
        .wire(column.width(), from, column.width(), to)
        .shape(column.width(), column.height(), List.of((from + to) / 2));
  }

  private Shape oneByOne(Outline part) {
    String name = part.name();
    List<Shape> copies = new ArrayList<>(List.of(leaf(part, name)));
    // The first says what all are like.
    Shape brief = Boxes.of(part, Label.of(name, List.of(), WIDEST_LABEL), marks);
    copies.addAll(
        Collections.nCopies(part.copies() - 1, part.copies() > 4 ? brief : copies.get(0)));
    return wired(column(copies, 0), part);
  }

  /** The shapes one above another, each with wires to both sides. */
  private static Shape column(List<Shape> shapes, double margin) {
    double width = Shape.widest(shapes) + 2 * margin;
    Svg svg = new Svg();
    List<Double> ports = new ArrayList<>();
    double y = 0;
    for (Shape shape : shapes) {
      double left = (width - shape.width()) / 2;
      for (double port : shape.ports()) {
        svg.wire(0, y + port, left, y + port).wire(width - left, y + port, width, y + port);
        ports.add(y + port);
      }
      svg.place(shape, left, y);
      y += shape.height() + GAP;
    }
    return svg.shape(width, y - GAP, ports);
  }

  private Shape series(Outline box, double room) {
    List<Shape> rows = new ArrayList<>();
    List<Shape> row = new ArrayList<>();
    double used = WIRE;
    for (Outline member : box.members()) {
      Shape shape = block(member, room - 2 * WIRE, false);
      if (!row.isEmpty() && used + shape.width() + WIRE > room) {
        rows.add(row(row));
        row.clear();
        used = WIRE;
      }
      row.add(shape);
      used += shape.width() + WIRE;
    }
    rows.add(row(row));
    return rows.size() == 1 ? rows.get(0) : wrapped(rows);
  }

  private static Shape row(List<Shape> shapes) {
    double port = shapes.stream().mapToDouble(Shape::port).max().orElse(0);
    Svg svg = new Svg();
    double x = 0;
    double height = 0;
    for (Shape shape : shapes) {
      if (x > 0) {
        svg.wire(x - WIRE, port, x, port);
      }
      svg.place(shape, x, port - shape.port());
      x += shape.width() + WIRE;
      height = Math.max(height, port - shape.port() + shape.height());
    }
    return svg.shape(x - WIRE, height, List.of(port));
  }

  /** Rows like lines of text: the wire runs back between them, and up again after the last. */
  private static Shape wrapped(List<Shape> rows) {
    double right = Shape.widest(rows) + 1.5 * WIRE;
    double width = right + WIRE;
    double entry = rows.get(0).port();
    Svg svg = new Svg().wire(0, entry, WIRE, entry);
    double y = 0;
    for (int i = 0; i < rows.size(); i++) {
      Shape row = rows.get(i);
      double end = WIRE + row.width();
      double port = y + row.port();
      svg.place(row, WIRE, y);
      y += row.height() + 3 * GAP;
      if (i + 1 < rows.size()) {
        double back = y - 1.5 * GAP;
        double next = y + rows.get(i + 1).port();
        double left = WIRE / 2.0;
        svg.wire(end, port, right, port, right, back, left, back, left, next, WIRE, next);
      } else {
        double up = right + WIRE / 2.0;
        svg.wire(end, port, up, port, up, entry, width, entry);
      }
    }
    return svg.shape(width, y - 3 * GAP, List.of(entry));
  }
}
