package dev.kofn.report.diagram;

import dev.kofn.result.Outline;
import dev.kofn.support.Decimals;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** Marks what is shared and what is in a dependence group, and explains the marks in a legend. */
final class Marks {
  /** Okabe and Ito's, darkened for text. A letter tells the groups apart too. */
  private static final List<String> COLOURS = List.of("#b34700", "#007a59", "#a8457f", "#8a6100");

  private static final int MOST_RINGS = 3;
  private static final int MOST_IN_LEGEND = 8;
  private static final int LETTERS = 26;
  private static final int RING = 7;
  private static final int TAG = 16;

  /** The groups that have the same members share a ring. */
  private final List<List<String>> rings;

  private final SortedSet<Integer> drawnRings = new TreeSet<>();
  private boolean drewShared;

  Marks(Outline top) {
    Map<String, Set<String>> members = new LinkedHashMap<>();
    collect(top, members);
    Map<Set<String>, List<String>> groups = new LinkedHashMap<>();
    members.forEach(
        (group, parts) -> groups.computeIfAbsent(parts, unseen -> new ArrayList<>()).add(group));
    this.rings = List.copyOf(groups.values());
  }

  private static void collect(Outline box, Map<String, Set<String>> members) {
    box.marks().stream()
        .filter(mark -> !mark.equals(Outline.SHARED))
        .forEach(group -> members.computeIfAbsent(group, none -> new HashSet<>()).add(box.name()));
    box.members().forEach(member -> collect(member, members));
  }

  /** The colour inside a box: the usual one, unless it is shared. */
  String fill(Outline box, String usual) {
    boolean shared = box.marks().contains(Outline.SHARED);
    drewShared |= shared;
    return shared ? Svg.PALE_AMBER : usual;
  }

  /** A box's name, with its number of copies and the sign of being shared. */
  static String title(Outline box, String name) {
    return ((box.copies() == 1 ? "" : Decimals.grouped(box.copies()) + " × ")
            + name
            + (box.marks().contains(Outline.SHARED) ? " *" : ""))
        .strip();
  }

  /** The shape inside the outlines of those groups. Its wires are left to the caller. */
  Shape ringed(Shape shape, Collection<String> groups) {
    List<Integer> own =
        IntStream.range(0, rings.size())
            .filter(ring -> groups.contains(rings.get(ring).get(0)))
            .limit(MOST_RINGS)
            .boxed()
            .toList();
    if (own.isEmpty()) {
      return shape;
    }
    drawnRings.addAll(own);
    double side = (double) RING * own.size();
    double top = side + TAG / 2.0;
    Svg svg = new Svg().place(shape, side, top);
    for (int i = 0; i < own.size(); i++) {
      double out = RING * (i + 1.0);
      String pen = Svg.dashed(Svg.pen(colour(own.get(i)), 1.5, "none"));
      svg.rect(side - out, top - out, shape.width() + 2 * out, shape.height() + 2 * out, 8, pen);
    }
    for (int i = 0; i < own.size(); i++) {
      tag(svg, own.get(i), side + 4 + i * (TAG + 3), top - RING * (i + 1) - TAG / 2.0 - 1);
    }
    return svg.shape(
        shape.width() + 2 * side,
        top + shape.height() + side,
        shape.ports().stream().map(port -> port + top).toList());
  }

  /** Explains the marks that have been drawn, after some notes. */
  Shape legend(List<String> notes, double room) {
    Svg svg = new Svg();
    double width = 0;
    double y = 0;
    for (int ring : drawnRings.stream().limit(MOST_IN_LEGEND).toList()) {
      Label label = Label.of("", rings.get(ring), room - TAG - 6);
      tag(svg, ring, 0, y);
      label.drawFrom(svg, TAG + 6, y);
      width = Math.max(width, TAG + 6 + label.width());
      y += label.height() + 4;
    }
    List<String> lines = new ArrayList<>();
    if (drawnRings.size() > MOST_IN_LEGEND) {
      lines.add("and " + (drawnRings.size() - MOST_IN_LEGEND) + " more groups");
    }
    if (drewShared) {
      lines.add("* One and the same wherever it appears.");
    }
    lines.addAll(notes);
    Label rest = Label.of("", lines, room);
    rest.drawFrom(svg, 0, y);
    return svg.shape(Math.max(width, rest.width()), y + rest.height());
  }

  private static void tag(Svg svg, int ring, double x, double y) {
    svg.rect(x, y, TAG, TAG, 4, Svg.pen("none", 0, colour(ring)))
        .text(
            x + TAG / 2.0,
            y + 12,
            ring < LETTERS ? Character.toString('A' + ring) : Integer.toString(ring + 1),
            " text-anchor=\"middle\" font-size=\"11\" font-weight=\"bold\" fill=\"#fff\"");
  }

  private static String colour(int ring) {
    return COLOURS.get(ring % COLOURS.size());
  }
}
