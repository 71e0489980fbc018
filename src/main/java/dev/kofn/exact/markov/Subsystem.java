package dev.kofn.exact.markov;

import static java.util.Objects.requireNonNull;

import dev.kofn.model.Behaviour;
import dev.kofn.model.ProofTest;
import dev.kofn.structure.Circuit;
import dev.kofn.structure.Layout;
import dev.kofn.structure.Node;
import dev.kofn.structure.Timeline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A system over time, or a piece of one on which nothing outside it bears.
 *
 * @param behaviours for each node how its part behaves, or null for a gate
 */
public record Subsystem(Circuit circuit, List<@Nullable Behaviour> behaviours, Timeline timeline) {
  /** Two random factors are taken for one function if they agree at these normal values. */
  private static final List<Double> PROBES = List.of(-5.3, -1.7, 0.0, 0.6, 2.9, 7.1);

  /**
   * A group of any kind.
   *
   * @param rule what it does to its members, with equality by value
   */
  public record Tie(int[] members, Object rule) {}

  /** A whole system. */
  public static Subsystem of(Layout layout, Timeline timeline) {
    List<@Nullable Behaviour> behaviours = new ArrayList<>();
    for (int id = 0; id < layout.circuit().size(); id++) {
      behaviours.add(layout.instances().get(id) == null ? null : layout.part(id).behaviour());
    }
    return new Subsystem(layout.circuit(), behaviours, timeline);
  }

  public int[] leaves() {
    return IntStream.range(0, circuit.size()).filter(id -> behaviours.get(id) != null).toArray();
  }

  public Behaviour behaviour(int leaf) {
    return requireNonNull(behaviours.get(leaf));
  }

  /** The different lives of its parts. */
  public Stream<Behaviour.WithLife> lives() {
    return kinds().flatMap(behaviour -> behaviour.life().stream());
  }

  /** The different behaviours of its parts. */
  public Stream<Behaviour> kinds() {
    List<Behaviour> kinds = new ArrayList<>();
    Set<Behaviour> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    for (Behaviour behaviour : behaviours) {
      if (behaviour != null && seen.add(behaviour)) {
        kinds.add(behaviour);
      }
    }
    return kinds.stream();
  }

  public List<ProofTest> tests() {
    return lives().flatMap(life -> life.proofTest().stream()).toList();
  }

  /** The one copy under a root that repeats it. */
  public Subsystem belowRoot() {
    Circuit.Builder below = new Circuit.Builder();
    IntStream.range(0, circuit.root()).forEach(id -> below.add(circuit.node(id)));
    return new Subsystem(
        below.build(circuit.node(circuit.root()).inputs()[0]),
        behaviours.subList(0, circuit.root()),
        timeline);
  }

  public Subsystem with(Timeline other) {
    return new Subsystem(circuit, behaviours, other);
  }

  /** The same, with these common events and random factors, and these own shares. */
  public Subsystem with(
      List<Timeline.CommonEvent> events,
      List<Timeline.RandomFactor> factors,
      Map<Integer, Double> ownShares) {
    return with(
        new Timeline(
            timeline.question(),
            timeline.end(),
            timeline.loads(),
            timeline.spares(),
            timeline.queues(),
            events,
            factors,
            ownShares));
  }

  /** Whether the members of each repair queue can all trade places. */
  public boolean queuesNeedNoOrder() {
    return timeline.queues().isEmpty()
        || SymmetryClass.of(this).stream().filter(alike -> alike.queue() >= 0).count()
            == timeline.queues().size();
  }

  public List<Tie> ties() {
    List<Tie> ties = new ArrayList<>();
    for (Timeline.Load load : timeline.loads()) {
      ties.add(tie(load.members(), "load", Arrays.stream(load.multipliers()).boxed().toList()));
    }
    for (Timeline.Spares group : timeline.spares()) {
      ties.add(
          tie(
              group.members(),
              "spares",
              group.active(),
              group.dormant(),
              group.starts(),
              group.stops()));
    }
    for (Timeline.RepairQueue queue : timeline.queues()) {
      ties.add(tie(queue.members(), "queue", queue.repairers()));
    }
    for (Timeline.CommonEvent event : timeline.commonEvents()) {
      ties.add(
          tie(event.members(), "event", event.size(), event.rate(), event.fails(), event.factor()));
    }
    for (Timeline.RandomFactor factor : timeline.factors()) {
      ties.add(
          tie(
              factor.members(),
              "factor",
              PROBES.stream().map(factor.ofNormal()::applyAsDouble).toList()));
    }
    return ties;
  }

  private static Tie tie(int[] members, Object... rule) {
    return new Tie(members, List.of(rule));
  }

  /** A value that two subsystems share only if they are copies of each other. */
  public Object shape() {
    List<Object> shape = new ArrayList<>(List.of(circuit.root(), timeline.question()));
    for (int id = 0; id < circuit.size(); id++) {
      describe(id, IntUnaryOperator.identity(), shape);
    }
    for (Tie tie : ties()) {
      shape.add(tie.rule());
      for (int member : tie.members()) {
        shape.add(member);
      }
    }
    return shape;
  }

  /** Adds what a node is to a shape, with its inputs under other numbers. */
  void describe(int id, IntUnaryOperator numbers, List<Object> shape) {
    Node node = circuit.node(id);
    if (node instanceof Node.Leaf) {
      shape.add(behaviour(id));
      shape.add(timeline.ownShare(id));
    } else if (node instanceof Node.Count gate) {
      shape.add(List.of(gate.fewest(), gate.most()));
    } else if (node instanceof Node.Repeat repeat) {
      shape.add(List.of(repeat.fewest(), repeat.most(), repeat.copies()));
    } else if (node instanceof Node.Connection network) {
      shape.add(Arrays.deepToString(network.graph().ends()));
    }
    for (int input : node.inputs()) {
      shape.add(numbers.applyAsInt(input));
    }
  }
}
