package dev.kofn.exact.markov;

import dev.kofn.structure.Circuit;
import dev.kofn.structure.Node;
import dev.kofn.structure.Timeline;
import dev.kofn.support.Stop;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;

/**
 * Copies of a block under one gate that can trade places, so that a state need not say which is
 * which. See Buchholz, "Exact and ordinary lumpability in finite Markov chains", Journal of Applied
 * Probability 31 (1994).
 */
final class Twins {
  /** For each set of copies, inner ones first, each copy's classes in matching order. */
  private final List<int[][]> sets = new ArrayList<>();

  private final Subsystem system;
  private final int[][] readers;
  private final List<Subsystem.Tie> ties;

  /** The leaves whose order counts, in a queue or among spares, beyond their own class. */
  private final BitSet ordered = new BitSet();

  Twins(Subsystem system, List<SymmetryClass> classes) {
    this.system = system;
    this.ties = system.ties();
    Circuit circuit = system.circuit();
    this.readers = circuit.readersOfEach();
    int[] classOf = circuit.unnumbered();
    for (int i = 0; i < classes.size(); i++) {
      classOf[classes.get(i).leaves()[0]] = i;
    }
    Stream.concat(
            system.timeline().queues().stream().map(Timeline.RepairQueue::members),
            system.timeline().spares().stream().map(Timeline.Spares::members))
        .filter(members -> Arrays.stream(members).filter(leaf -> classOf[leaf] >= 0).count() > 1)
        .flatMapToInt(Arrays::stream)
        .forEach(ordered::set);
    for (int id = 0; id < circuit.size(); id++) {
      if (circuit.node(id) instanceof Node.Count gate) {
        find(gate, classOf);
      }
    }
  }

  private void find(Node.Count gate, int[] classOf) {
    int[] blocks =
        Arrays.stream(gate.inputs())
            .filter(id -> readers[id].length == 1 && system.behaviours().get(id) == null)
            .toArray();
    if (blocks.length < 2) {
      return;
    }
    Map<Object, List<int[]>> byShape = new LinkedHashMap<>();
    for (int block : blocks) {
      Stop.check();
      int[] nodes = ownNodes(block);
      if (Arrays.stream(nodes).noneMatch(ordered::get)) {
        byShape
            .computeIfAbsent(shape(nodes), unseen -> new ArrayList<>())
            .add(Arrays.stream(nodes).map(id -> classOf[id]).filter(i -> i >= 0).toArray());
      }
    }
    byShape.values().stream()
        .filter(copies -> copies.size() > 1)
        .forEach(copies -> sets.add(copies.toArray(int[][]::new)));
  }

  /** The nodes that are read only by way of this one, in order. */
  private int[] ownNodes(int top) {
    TreeSet<Integer> own = new TreeSet<>();
    TreeSet<Integer> open = new TreeSet<>(List.of(top));
    while (!open.isEmpty()) {
      int id = open.last();
      open.remove(id);
      if (id == top || Arrays.stream(readers[id]).allMatch(own::contains)) {
        own.add(id);
        Arrays.stream(system.circuit().node(id).inputs()).forEach(open::add);
      }
    }
    return own.stream().mapToInt(id -> id).toArray();
  }

  /** What lies within the block is told by its place there, and what does not by its identity. */
  private Object shape(int[] nodes) {
    IntUnaryOperator place =
        id -> {
          int found = Arrays.binarySearch(nodes, id);
          return found >= 0 ? found : -1 - id;
        };
    List<Object> shape = new ArrayList<>();
    Arrays.stream(nodes).forEach(id -> system.describe(id, place, shape));
    for (int i = 0; i < ties.size(); i++) {
      int[] members = ties.get(i).members();
      List<Integer> inside =
          Arrays.stream(members).map(place).filter(at -> at >= 0).boxed().toList();
      if (!inside.isEmpty()) {
        shape.add(List.of(inside.size() == members.length ? ties.get(i).rule() : i, inside));
      }
    }
    return shape;
  }

  /** The one state that stands for all that differ from this only in which copy is which. */
  LumpedState sorted(LumpedState state) {
    if (sets.isEmpty()) {
      return state;
    }
    LumpedState sorted = state.copy();
    for (int[][] copies : sets) {
      for (int next = 1; next < copies.length; next++) {
        for (int i = next; i > 0 && compare(sorted, copies[i - 1], copies[i]) < 0; i--) {
          swap(sorted.failed(), copies[i - 1], copies[i]);
          swap(sorted.hidden(), copies[i - 1], copies[i]);
          swap(sorted.waiting(), copies[i - 1], copies[i]);
        }
      }
    }
    return sorted;
  }

  private static int compare(LumpedState state, int[] one, int[] other) {
    int order = 0;
    for (int i = 0; i < one.length && order == 0; i++) {
      order = state.failed()[one[i]] - state.failed()[other[i]];
      order = order != 0 ? order : state.hidden()[one[i]] - state.hidden()[other[i]];
      order = order != 0 ? order : state.waiting()[one[i]] - state.waiting()[other[i]];
    }
    return order;
  }

  private static void swap(int[] counts, int[] one, int[] other) {
    for (int i = 0; i < one.length; i++) {
      int held = counts[one[i]];
      counts[one[i]] = counts[other[i]];
      counts[other[i]] = held;
    }
  }
}
