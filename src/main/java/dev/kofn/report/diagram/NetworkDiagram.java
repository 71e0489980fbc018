package dev.kofn.report.diagram;

import dev.kofn.result.Outline;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A network as a graph: its places, and on each link between them the member that it needs. */
final class NetworkDiagram {
  private static final int WIDEST = 900;

  /** Links that have no names on them say little, so for those a graph may have to scroll. */
  private static final int WIDEST_WITH_NAMES = 1400;

  /** The distance between links that join the same places, in lengths of a wire. */
  private static final double SIDE_BY_SIDE = 0.55;

  private static final int WIDEST_LABEL = 150;
  private static final int SHORTEST_EDGE = 24;
  private static final int CLEARANCE = 18;

  /** How much a link says. A crowded graph says less, and leaves the rest to tooltips. */
  private enum Detail {
    FIGURES,
    NAMES,
    NONE
  }

  private final Marks marks;
  private final Outline network;
  private final Outline.Wiring wiring;
  private final List<String> places;

  /** The nodes are the places, the terminals first, and then the middle of each link. */
  private final List<StressLayout.Edge> edges = new ArrayList<>();

  private final double[][] at;

  NetworkDiagram(Marks marks, Outline network, Outline.Wiring wiring) {
    this.marks = marks;
    this.network = network;
    this.wiring = wiring;
    this.places =
        Stream.concat(
                Stream.of(wiring.from(), wiring.to()),
                wiring.links().stream().flatMap(List::stream))
            .distinct()
            .toList();
    List<StressLayout.Edge> spacers = new ArrayList<>();
    Map<Set<String>, Integer> lastBetween = new HashMap<>();
    int middle = places.size();
    for (List<String> ends : wiring.links()) {
      for (String end : ends) {
        edges.add(new StressLayout.Edge(places.indexOf(end), middle, 1));
      }
      Integer beside = lastBetween.put(Set.copyOf(ends), middle);
      if (beside != null) {
        spacers.add(new StressLayout.Edge(beside, middle, SIDE_BY_SIDE));
      }
      middle++;
    }
    this.at =
        new StressLayout(middle, Stream.concat(edges.stream(), spacers.stream()).toList()).places();
  }

  /** The graph, with leads from its terminals to its edges if it is part of something larger. */
  Shape shape(boolean leads) {
    for (Detail detail : List.of(Detail.FIGURES, Detail.NAMES)) {
      List<Shape> nodes = nodes(detail);
      double most = (WIDEST - Shape.widest(nodes)) / span();
      for (double scale = clearScale(nodes); scale <= most; scale *= 1.1) {
        if (!hidesAWire(nodes, scale)) {
          return draw(nodes, scale, leads);
        }
      }
    }
    List<Shape> named = nodes(Detail.NAMES);
    if (clearScale(named) * span() <= WIDEST_WITH_NAMES) {
      return draw(named, clearScale(named), leads);
    }
    List<Shape> nodes = nodes(Detail.NONE);
    return draw(nodes, Math.min(clearScale(nodes), WIDEST / span()), leads);
  }

  private double span() {
    DoubleSummaryStatistics x = Arrays.stream(at).mapToDouble(p -> p[0]).summaryStatistics();
    DoubleSummaryStatistics y = Arrays.stream(at).mapToDouble(p -> p[1]).summaryStatistics();
    return Math.max(x.getMax() - x.getMin(), y.getMax() - y.getMin());
  }

  private List<Shape> nodes(Detail detail) {
    return Stream.concat(
            IntStream.range(0, places.size()).mapToObj(this::place),
            IntStream.range(0, wiring.links().size()).mapToObj(link -> link(link, detail)))
        .toList();
  }

  private Shape place(int node) {
    Label label = Label.of(places.get(node), List.of(), WIDEST_LABEL);
    double height = label.height() + 10;
    double width = Math.max(height, label.width() + 14);
    Svg svg =
        new Svg().rect(0, 0, width, height, 13, Svg.pen(Svg.INK, node < 2 ? 3.5 : 1, Svg.WHITE));
    label.drawCentred(svg, width / 2, 5);
    return svg.shape(width, height);
  }

  private Shape link(int link, Detail detail) {
    Outline member = network.members().get(link);
    String ends = String.join(" ↔ ", wiring.links().get(link));
    String name = member.name().substring(Math.min(member.name().length(), ends.length() + 2));
    List<String> details = new ArrayList<>(Boxes.details(member));
    member.members().stream()
        .limit(3)
        .map(inner -> inner.name().isEmpty() ? inner.detail() : Marks.title(inner, inner.name()))
        .forEach(details::add);
    String title = Marks.title(member, name);
    boolean figures = detail == Detail.FIGURES || title.isEmpty();
    Shape box =
        detail == Detail.NONE
            ? new Svg()
                .rect(0, 0, 9, 9, 2, Svg.pen(Svg.BLUE, 1.5, marks.fill(member, Svg.PALE_BLUE)))
                .shape(9, 9)
            : Boxes.of(member, Label.of(title, figures ? details : List.of(), WIDEST_LABEL), marks);
    Shape ringed = marks.ringed(box, marksWithin(member).toList());
    return new Svg()
        .tooltip(title + " (" + String.join(", ", details) + ")")
        .place(ringed, 0, 0)
        .shape(ringed.width(), ringed.height());
  }

  private static Stream<String> marksWithin(Outline box) {
    return Stream.concat(
        box.marks().stream(), box.members().stream().flatMap(NetworkDiagram::marksWithin));
  }

  /** The least length of an edge at which no two nodes touch. */
  private double clearScale(List<Shape> nodes) {
    double scale = SHORTEST_EDGE;
    for (int i = 0; i < at.length; i++) {
      for (int j = 0; j < i; j++) {
        double across = (nodes.get(i).width() + nodes.get(j).width()) / 2 + CLEARANCE;
        double down = (nodes.get(i).height() + nodes.get(j).height()) / 2 + CLEARANCE;
        scale =
            Math.max(
                scale,
                Math.min(
                    across / Math.abs(at[i][0] - at[j][0]), down / Math.abs(at[i][1] - at[j][1])));
      }
    }
    return scale;
  }

  /** A wire that runs behind another node would seem to end there. */
  private boolean hidesAWire(List<Shape> nodes, double scale) {
    for (int i = 0; i < at.length; i++) {
      double width = nodes.get(i).width() / scale;
      double height = nodes.get(i).height() / scale;
      Rectangle2D node =
          new Rectangle2D.Double(at[i][0] - width / 2, at[i][1] - height / 2, width, height);
      for (StressLayout.Edge edge : edges) {
        double[] a = at[edge.a()];
        double[] b = at[edge.b()];
        if (edge.a() != i && edge.b() != i && node.intersectsLine(a[0], a[1], b[0], b[1])) {
          return true;
        }
      }
    }
    return false;
  }

  private Shape draw(List<Shape> nodes, double scale, boolean leads) {
    DoubleSummaryStatistics across = new DoubleSummaryStatistics();
    DoubleSummaryStatistics down = new DoubleSummaryStatistics();
    for (int i = 0; i < at.length; i++) {
      for (double side : new double[] {-0.5, 0.5}) {
        across.accept(scale * at[i][0] + side * nodes.get(i).width());
        down.accept(scale * at[i][1] + side * nodes.get(i).height());
      }
    }
    IntToDoubleFunction x = node -> scale * at[node][0] - across.getMin();
    IntToDoubleFunction y = node -> scale * at[node][1] - down.getMin();
    double width = across.getMax() - across.getMin();
    double port = y.applyAsDouble(0);
    Svg svg = new Svg();
    if (leads) {
      svg.wire(0, port, x.applyAsDouble(0), port).wire(x.applyAsDouble(1), port, width, port);
    }
    for (StressLayout.Edge edge : edges) {
      svg.wire(
          x.applyAsDouble(edge.a()),
          y.applyAsDouble(edge.a()),
          x.applyAsDouble(edge.b()),
          y.applyAsDouble(edge.b()));
    }
    for (int i = 0; i < at.length; i++) {
      Shape node = nodes.get(i);
      svg.place(
          node, x.applyAsDouble(i) - node.width() / 2, y.applyAsDouble(i) - node.height() / 2);
    }
    return svg.shape(width, down.getMax() - down.getMin(), List.of(port));
  }
}
