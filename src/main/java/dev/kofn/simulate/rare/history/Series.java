package dev.kofn.simulate.rare.history;

import dev.kofn.structure.Circuit;
import dev.kofn.structure.Graph;
import dev.kofn.structure.Layout;
import dev.kofn.structure.Node;
import dev.kofn.structure.Timeline;
import dev.kofn.support.Stop;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Takes the series at the top of a system apart into independent subsystems. */
final class Series {
  private final Circuit circuit;
  private final Timeline timeline;

  /** A union-find forest of the nodes that gates or dependence tie together. */
  private final int[] parents;

  private final Map<Integer, Piece> pieces = new LinkedHashMap<>();

  /**
   * The nodes of one subsystem, and the dependence among them, as the whole system numbers them.
   */
  static final class Piece {
    final List<Integer> branches = new ArrayList<>();
    final List<Integer> leaves = new ArrayList<>();
    final List<Integer> gates = new ArrayList<>();
    final List<Timeline.Load> loads = new ArrayList<>();
    final List<Timeline.Spares> spares = new ArrayList<>();
    final List<Timeline.RepairQueue> queues = new ArrayList<>();
    final List<Timeline.CommonEvent> events = new ArrayList<>();
    final List<Timeline.RandomFactor> factors = new ArrayList<>();
  }

  private Series(Circuit circuit, Timeline timeline) {
    this.circuit = circuit;
    this.timeline = timeline;
    this.parents = IntStream.range(0, circuit.size()).toArray();
  }

  /** Each distinct subsystem, and how many copies of it there are. */
  static Map<Subsystem, Integer> of(Layout layout, Timeline timeline) {
    Map<Subsystem, Integer> copies = new LinkedHashMap<>();
    Map<List<Integer>, Graph> graphs = new HashMap<>();
    for (Piece piece : new Series(layout.circuit(), timeline).split()) {
      Stop.check();
      copies.merge(new Lumping(layout, timeline, piece, graphs).subsystem(), 1, Integer::sum);
    }
    return copies;
  }

  private Collection<Piece> split() {
    BitSet inSeries = new BitSet();
    BitSet below = new BitSet();
    List<Integer> branches = new ArrayList<>();
    inSeries.set(circuit.root());
    for (int id = circuit.root(); id >= 0; id--) {
      Node node = circuit.node(id);
      if (inSeries.get(id) && node instanceof Node.Count gate && gate.isSeries()) {
        Arrays.stream(gate.inputs()).forEach(inSeries::set);
      } else if (inSeries.get(id)) {
        branches.add(id);
        below.set(id);
      }
      if (below.get(id)) {
        for (int input : node.inputs()) {
          below.set(input);
          parents[find(input)] = find(id);
        }
      }
    }
    Stream.of(
            timeline.loads().stream().map(Timeline.Load::members),
            timeline.spares().stream().map(Timeline.Spares::members),
            timeline.queues().stream().map(Timeline.RepairQueue::members),
            timeline.commonEvents().stream().map(Timeline.CommonEvent::members),
            timeline.factors().stream().map(Timeline.RandomFactor::members))
        .flatMap(groups -> groups)
        .forEach(
            members -> {
              for (int member : members) {
                below.set(member);
                parents[find(member)] = find(members[0]);
              }
            });
    branches.forEach(id -> piece(id).branches.add(id));
    below.stream()
        .forEach(
            id ->
                (circuit.node(id) instanceof Node.Leaf ? piece(id).leaves : piece(id).gates)
                    .add(id));
    timeline.loads().forEach(group -> piece(group.members()[0]).loads.add(group));
    timeline.spares().forEach(group -> piece(group.members()[0]).spares.add(group));
    timeline.queues().forEach(group -> piece(group.members()[0]).queues.add(group));
    timeline.commonEvents().forEach(event -> piece(event.members()[0]).events.add(event));
    timeline.factors().forEach(group -> piece(group.members()[0]).factors.add(group));
    return pieces.values().stream().filter(piece -> !piece.branches.isEmpty()).toList();
  }

  private Piece piece(int id) {
    return pieces.computeIfAbsent(find(id), unseen -> new Piece());
  }

  private int find(int id) {
    int at = id;
    while (parents[at] != at) {
      parents[at] = parents[parents[at]];
      at = parents[at];
    }
    return at;
  }
}
