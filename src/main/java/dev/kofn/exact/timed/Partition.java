package dev.kofn.exact.timed;

import dev.kofn.exact.markov.Subsystem;
import dev.kofn.model.Behaviour;
import dev.kofn.structure.Circuit;
import dev.kofn.structure.Node;
import dev.kofn.structure.Timeline;
import dev.kofn.support.Stop;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Joins the nodes of a subsystem that bear on one another, and cuts out each such piece. */
final class Partition {
  private final Subsystem whole;
  private final int[] leaders;
  private final BitSet tied = new BitSet();

  /** Starts with the members of each group joined. */
  Partition(Subsystem whole) {
    this.whole = whole;
    this.leaders = IntStream.range(0, whole.circuit().size()).toArray();
    for (Subsystem.Tie tie : whole.ties()) {
      for (int member : tie.members()) {
        tied.set(member);
        join(member, tie.members()[0]);
      }
    }
  }

  /** Whether a leaf is in any group. */
  boolean isTied(int leaf) {
    return tied.get(leaf);
  }

  void join(int one, int other) {
    leaders[leader(one)] = leader(other);
  }

  /** The node that stands for all that are joined to this one. */
  int leader(int node) {
    int id = node;
    while (leaders[id] != id) {
      leaders[id] = leaders[leaders[id]];
      id = leaders[id];
    }
    return id;
  }

  /**
   * Cuts out the chosen nodes, which must hold every tied leaf and all that they read.
   *
   * @param numbers is filled with each chosen node's number in its piece
   * @return the pieces by their leaders
   */
  Map<Integer, Piece> cut(BitSet chosen, int[] numbers) {
    Timeline timeline = whole.timeline();
    Map<Integer, Piece> pieces = new LinkedHashMap<>();
    IntFunction<Piece> holding =
        id -> pieces.computeIfAbsent(leader(id), unseen -> new Piece(timeline));
    for (int id = chosen.nextSetBit(0); id >= 0; id = chosen.nextSetBit(id + 1)) {
      Stop.check(id);
      Piece piece = holding.apply(id);
      Node node = whole.circuit().node(id);
      numbers[id] = piece.circuit.add(node.reading(Circuit.renumber(node.inputs(), numbers)));
      piece.behaviours.add(whole.behaviours().get(id));
      double share = timeline.ownShare(id);
      if (share != 1) {
        piece.timeline.ownShares().put(numbers[id], share);
      }
    }
    UnaryOperator<int[]> local = members -> Circuit.renumber(members, numbers);
    Function<int[], Timeline> home = members -> holding.apply(members[0]).timeline;
    for (Timeline.Load load : timeline.loads()) {
      home.apply(load.members())
          .loads()
          .add(new Timeline.Load(local.apply(load.members()), load.multipliers()));
    }
    for (Timeline.Spares group : timeline.spares()) {
      home.apply(group.members())
          .spares()
          .add(
              new Timeline.Spares(
                  local.apply(group.members()),
                  group.active(),
                  group.dormant(),
                  group.starts(),
                  group.stops()));
    }
    for (Timeline.RepairQueue queue : timeline.queues()) {
      home.apply(queue.members())
          .queues()
          .add(new Timeline.RepairQueue(local.apply(queue.members()), queue.repairers()));
    }
    List<Integer> factorNumbers = new ArrayList<>();
    for (Timeline.RandomFactor factor : timeline.factors()) {
      List<Timeline.RandomFactor> factors = home.apply(factor.members()).factors();
      factorNumbers.add(factors.size());
      factors.add(new Timeline.RandomFactor(local.apply(factor.members()), factor.ofNormal()));
    }
    for (Timeline.CommonEvent event : timeline.commonEvents()) {
      int factor = event.factor() < 0 ? -1 : factorNumbers.get(event.factor());
      home.apply(event.members())
          .commonEvents()
          .add(
              new Timeline.CommonEvent(
                  local.apply(event.members()), event.size(), event.rate(), event.fails(), factor));
    }
    return pieces;
  }

  /** A subsystem that still lacks its top. */
  static final class Piece {
    private final Circuit.Builder circuit = new Circuit.Builder();
    private final List<@Nullable Behaviour> behaviours = new ArrayList<>();
    private final Timeline timeline;

    private Piece(Timeline whole) {
      this.timeline =
          new Timeline(
              whole.question(),
              whole.end(),
              new ArrayList<>(),
              new ArrayList<>(),
              new ArrayList<>(),
              new ArrayList<>(),
              new ArrayList<>(),
              new HashMap<>());
    }

    /** Adds a gate that needs all these nodes. */
    int all(int[] inputs) {
      behaviours.add(null);
      return circuit.add(new Node.Count(inputs.length, inputs.length, inputs));
    }

    Subsystem toppedBy(int root) {
      return new Subsystem(circuit.build(root), behaviours, timeline);
    }
  }
}
