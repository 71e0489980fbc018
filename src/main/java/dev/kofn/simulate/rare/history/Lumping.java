package dev.kofn.simulate.rare.history;

import dev.kofn.model.Behaviour;
import dev.kofn.model.Lifetime;
import dev.kofn.model.Repair;
import dev.kofn.simulate.rare.Unsuited;
import dev.kofn.structure.Graph;
import dev.kofn.structure.Layout;
import dev.kofn.structure.Node;
import dev.kofn.structure.Question;
import dev.kofn.structure.Timeline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import java.util.stream.Stream;

/** Numbers one piece of a series afresh, and joins neighbours that nothing tells apart. */
final class Lumping {
  private static final Lifetime ENDLESS = new Lifetime.Exponential(0);

  private final Layout layout;
  private final Timeline timeline;
  private final Series.Piece piece;

  /** One instance of each graph, so that copies of a network come out equal. */
  private final Map<List<Integer>, Graph> graphs;

  private final Map<Integer, Integer> numbers = new HashMap<>();
  private final List<Subsystem.Gate> gates = new ArrayList<>();
  private final List<Kind> kinds = new ArrayList<>();
  private final Ties[] ties;
  private final int[] kindOf;

  /** All that bears on one leaf besides its own behaviour. */
  private static final class Ties {
    final List<Integer> readers = new ArrayList<>();
    final List<Integer> events = new ArrayList<>();
    int load = Kind.NONE;
    int spares = Kind.NONE;
    int queue = Kind.NONE;
    boolean uncertain;
    boolean link;

    /** Its rank among spares less its number: equal for those that are called in a row. */
    int shift;
  }

  Lumping(Layout layout, Timeline timeline, Series.Piece piece, Map<List<Integer>, Graph> graphs) {
    this.layout = layout;
    this.timeline = timeline;
    this.piece = piece;
    this.graphs = graphs;
    this.ties = Stream.generate(Ties::new).limit(piece.leaves.size()).toArray(Ties[]::new);
    this.kindOf = new int[ties.length];
  }

  Subsystem subsystem() {
    if (piece.factors.size() > 1) {
      throw new Unsuited("several random factors on parts that back each other up");
    }
    piece.leaves.forEach(leaf -> numbers.put(leaf, numbers.size()));
    for (int id : piece.gates) {
      add(layout.circuit().node(id));
      numbers.put(id, numbers.size());
    }
    int[] branches = piece.branches.stream().mapToInt(id -> id).toArray();
    add(new Node.Count(branches.length, branches.length, branches));
    noteGroups();
    lump();
    return new Subsystem(
        kinds,
        gates,
        piece.loads.stream()
            .map(
                load ->
                    new Subsystem.Load(
                        kindsOf(load.members()),
                        Arrays.stream(load.multipliers()).boxed().toList()))
            .toList(),
        piece.spares.stream()
            .map(
                rule ->
                    new Subsystem.Spares(
                        kindsOf(rule.members()),
                        rule.active(),
                        rule.dormant(),
                        rule.starts(),
                        rule.stops()))
            .toList(),
        piece.queues.stream().map(Timeline.RepairQueue::repairers).toList(),
        piece.events.stream().flatMap(event -> strikes(event).stream()).toList(),
        piece.factors.isEmpty() ? null : piece.factors.get(0).ofNormal());
  }

  private void add(Node node) {
    List<Integer> inputs = Arrays.stream(node.inputs()).mapToObj(this::number).toList();
    Graph graph = node instanceof Node.Connection network ? shared(network.graph()) : null;
    for (int input : inputs) {
      if (input < ties.length) {
        ties[input].readers.add(gates.size());
        ties[input].link |= graph != null;
      }
    }
    gates.add(
        new Subsystem.Gate(node instanceof Node.Count count ? count.fewest() : 0, graph, inputs));
  }

  private Graph shared(Graph graph) {
    return graphs.computeIfAbsent(
        Arrays.stream(graph.ends()).flatMapToInt(Arrays::stream).boxed().toList(), ends -> graph);
  }

  private void noteGroups() {
    note(piece.loads, Timeline.Load::members, (tie, group) -> tie.load = group);
    note(piece.spares, Timeline.Spares::members, (tie, group) -> tie.spares = group);
    note(piece.queues, Timeline.RepairQueue::members, (tie, group) -> tie.queue = group);
    note(piece.events, Timeline.CommonEvent::members, (tie, event) -> tie.events.add(event));
    note(piece.factors, Timeline.RandomFactor::members, (tie, group) -> tie.uncertain = true);
    for (Timeline.Spares rule : piece.spares) {
      for (int rank = 0; rank < rule.members().length; rank++) {
        int leaf = number(rule.members()[rank]);
        ties[leaf].shift = rank - leaf;
      }
    }
  }

  private <T> void note(List<T> groups, Function<T, int[]> members, ObjIntConsumer<Ties> note) {
    for (int group = 0; group < groups.size(); group++) {
      for (int member : members.apply(groups.get(group))) {
        note.accept(ties[number(member)], group);
      }
    }
  }

  private void lump() {
    int first = 0;
    for (int leaf = 0; leaf < ties.length; leaf++) {
      kindOf[leaf] = kinds.size();
      if (leaf + 1 == ties.length || !alike(leaf, leaf + 1)) {
        kinds.add(kind(leaf, first, leaf + 1 - first));
        first = leaf + 1;
      }
    }
  }

  private boolean alike(int one, int other) {
    Kind kind = kind(one, 0, 1);
    // A spare ages at its own pace, and a link has its own place.
    return !(kind.ages() && kind.spares() != Kind.NONE)
        && !ties[one].link
        && kind.equals(kind(other, 0, 1))
        && ties[one].readers.equals(ties[other].readers)
        && ties[one].events.equals(ties[other].events)
        && ties[one].shift == ties[other].shift;
  }

  private Kind kind(int leaf, int first, int size) {
    int id = piece.leaves.get(leaf);
    Behaviour behaviour = layout.part(id).behaviour();
    Optional<Behaviour.WithLife> life = behaviour.life();
    if (life.isEmpty()
        && behaviour.dependsOnTime()
        && timeline.question() == Question.WORKS_ON_AVERAGE) {
      throw new Unsuited("the average of a part that is a formula of time");
    }
    Ties tie = ties[leaf];
    return new Kind(
        first,
        size,
        life.map(Behaviour.WithLife::lifetime).orElse(ENDLESS),
        life.map(Behaviour.WithLife::repair).orElseGet(Repair.Never::new),
        life.flatMap(Behaviour.WithLife::proofTest).orElse(null),
        life.map(Behaviour.WithLife::failedAtStart)
            .orElseGet(() -> layout.circuit().works(id).not()),
        timeline.ownShare(id),
        tie.uncertain,
        tie.load,
        tie.spares,
        tie.queue);
  }

  private List<Strike> strikes(Timeline.CommonEvent event) {
    return Strike.of(
        event,
        kindsOf(event.members()).stream()
            .map(kind -> new Strike.Hit(kind, kinds.get(kind).size()))
            .toList());
  }

  private List<Integer> kindsOf(int[] members) {
    return Arrays.stream(members).mapToObj(id -> kindOf[number(id)]).distinct().toList();
  }

  private int number(int id) {
    return Objects.requireNonNull(numbers.get(id));
  }
}
