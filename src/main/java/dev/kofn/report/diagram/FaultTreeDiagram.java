package dev.kofn.report.diagram;

import dev.kofn.result.Outline;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/**
 * A fault tree with the symbols of the Fault Tree Handbook (NUREG-0492). A gate's open gates stand
 * side by side below it, and its other inputs hang in one column, which keeps the tree narrow.
 */
final class FaultTreeDiagram {
  private static final int WIDEST_LABEL = 150;
  private static final int GAP = 14;
  private static final int STEM = 10;
  private static final int GATE_HEIGHT = 36;
  private static final int SYMBOL = 18;

  /** Outlines that start at the top of the symbol, on its axis. */
  private static final String AND = "c14 0 22 8 22 20v16h-44v-16c0-12 8-20 22-20z";

  private static final String OR = "c14 6 22 18 22 36q-22-12-44 0c0-18 8-30 22-36z";
  private static final String OTHER = "l24 9v18l-24 9l-24-9v-18z";

  private final Marks marks;
  private final Outline top;
  private final Set<Outline> open = Collections.newSetFromMap(new IdentityHashMap<>());

  /** Opens gates from the top down while the tree fits the room, and a shared gate only once. */
  FaultTreeDiagram(Marks marks, Outline top, double room) {
    this.marks = marks;
    this.top = top;
    open.add(top);
    Set<String> opened = new HashSet<>();
    Deque<Outline> waiting = new ArrayDeque<>(top.members());
    Marks unseen = new Marks(top);
    while (!waiting.isEmpty()) {
      Outline gate = waiting.remove();
      if (gate.members().isEmpty()
          || gate.gate() == null
          || (gate.marks().contains(Outline.SHARED) && opened.contains(gate.name()))) {
        continue;
      }
      open.add(gate);
      if (gate(top, unseen).shape().width() > room) {
        open.remove(gate);
      } else {
        opened.add(gate.name());
        waiting.addAll(gate.members());
      }
    }
  }

  Shape shape() {
    return top.members().isEmpty() ? input(top, marks) : gate(top, marks).shape();
  }

  /** What the symbols other than gates mean. */
  List<String> notes() {
    return List.of(
        "Each event is a failure. A circle is a basic event"
            + (hasFolded(top) ? ", and a triangle stands for what is folded away." : "."));
  }

  private boolean hasFolded(Outline box) {
    return open.contains(box)
        ? box.members().stream().anyMatch(this::hasFolded)
        : !box.kind().equals("part");
  }

  /** A shape that hangs from a wire at x. */
  private record Branch(Shape shape, double x) {}

  private Branch gate(Outline gate, Marks marks) {
    List<Branch> branches = new ArrayList<>();
    List<Shape> inputs = new ArrayList<>();
    for (Outline member : gate.members()) {
      if (open.contains(member)) {
        branches.add(gate(member, marks));
      } else {
        inputs.add(input(member, marks));
      }
    }
    if (!inputs.isEmpty()) {
      branches.add(column(inputs));
    }
    Shape head = head(gate, marks);
    double last = branches.stream().mapToDouble(branch -> branch.shape().width() + GAP).sum();
    Branch end = branches.get(branches.size() - 1);
    double middle = (branches.get(0).x() + last - GAP - end.shape().width() + end.x()) / 2;
    double x = Math.max(0, head.width() / 2 - middle);
    double axis = x + middle;
    double bus = head.height() + STEM;
    double height = 0;
    Svg svg = new Svg().wire(axis, head.height() - GATE_HEIGHT / 2.0, axis, bus);
    for (Branch branch : branches) {
      svg.wire(axis, bus, x + branch.x(), bus, x + branch.x(), bus + STEM)
          .place(branch.shape(), x, bus + STEM);
      x += branch.shape().width() + GAP;
      height = Math.max(height, branch.shape().height());
    }
    svg.place(head, axis - head.width() / 2, 0);
    return new Branch(
        svg.shape(Math.max(x - GAP, axis + head.width() / 2), bus + STEM + height), axis);
  }

  /** The gate's symbol, below a box with its event's name. */
  private static Shape head(Outline gate, Marks marks) {
    String symbol = String.valueOf(gate.gate());
    String title = Marks.title(gate, gate.name());
    // The symbol holds a few letters; any other rule is spelt out.
    boolean spelt = symbol.equals("COUNT") || symbol.length() > 5;
    Label label = Label.of(title, spelt ? List.of(gate.detail()) : List.of(), WIDEST_LABEL);
    Shape box =
        label.height() == 0
            ? new Svg().shape(0, 0)
            : Boxes.around(label, Svg.pen(Svg.INK, 1, marks.fill(gate, Svg.WHITE)));
    double width = Math.max(box.width(), 50);
    double y = box.height() + STEM;
    String outline =
        switch (symbol) {
          case "AND", "NAND" -> AND;
          case "NOT", "IFF", "COUNT" -> OTHER;
          default -> OR;
        };
    return new Svg()
        .wire(width / 2, box.height(), width / 2, y)
        .place(box, (width - box.width()) / 2, 0)
        .path(width / 2, y, outline, Svg.pen(Svg.INK, 1.5, Svg.WHITE))
        .text(
            width / 2,
            y + 24,
            spelt ? "k/n" : symbol,
            " text-anchor=\"middle\" font-size=\"11\" font-weight=\"bold\"")
        .shape(width, y + GATE_HEIGHT);
  }

  private static Branch column(List<Shape> inputs) {
    Svg svg = new Svg();
    double y = 0;
    double last = 0;
    for (Shape input : inputs) {
      last = y + input.port();
      svg.wire(0, last, STEM, last).place(input, STEM, y);
      y += input.height() + 6;
    }
    return new Branch(svg.wire(0, 0, 0, last).shape(STEM + Shape.widest(inputs), y - 6), 0);
  }

  /** A basic event's circle or a folded gate's triangle, with its text beside it. */
  private static Shape input(Outline box, Marks marks) {
    List<String> details =
        Boxes.details(box).stream().map(line -> line.replace("unreliability: ", "q = ")).toList();
    Label label = Label.of(Marks.title(box, box.name()), details, WIDEST_LABEL);
    double height = Math.max(SYMBOL, label.height());
    double y = (height - SYMBOL) / 2;
    Svg svg = new Svg();
    if (box.kind().equals("part")) {
      String pen = Svg.pen(Svg.BLUE, 1.5, marks.fill(box, Svg.PALE_BLUE));
      svg.rect(0, y, SYMBOL, SYMBOL, SYMBOL / 2.0, pen);
    } else {
      svg.wire(0, height / 2, SYMBOL / 2.0, height / 2)
          .path(SYMBOL / 2.0, y, "l10 17h-20z", Svg.pen(Svg.INK, 1.5, marks.fill(box, Svg.WHITE)));
    }
    label.drawFrom(svg, SYMBOL + 6, (height - label.height()) / 2);
    return marks.ringed(svg.shape(SYMBOL + 6 + label.width(), height), box.marks());
  }
}
