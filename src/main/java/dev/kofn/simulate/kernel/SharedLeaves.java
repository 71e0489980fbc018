package dev.kofn.simulate.kernel;

import dev.kofn.model.Probability;
import dev.kofn.structure.Circuit;
import dev.kofn.structure.Node;
import dev.kofn.support.Stop;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;

/**
 * The rare leaves that only a few series gates read, such as a common cause of two or three
 * members. They have no buffers of their own, and are set straight in those of their readers.
 */
final class SharedLeaves {
  private static final int MOST_TARGETS = 4;

  private final Assembler code;
  private final Circuit circuit;

  /** For each such leaf, the nodes in whose buffers it is still to be set. */
  private final Map<Integer, List<Integer>> targets = new HashMap<>();

  /** For each of those nodes, the failures that have been set for it so far. */
  private final Map<Integer, Integer> buffers = new HashMap<>();

  /** Each gate is searched once on another's behalf, or a large one would be searched often. */
  private final Set<Integer> visited = new HashSet<>();

  SharedLeaves(Circuit circuit, int[] readers, Assembler code, Leaves draws) {
    this.code = code;
    this.circuit = circuit;
    for (int gate = 0; gate < circuit.root(); gate++) {
      Stop.check(gate);
      if (readers[gate] > 0 && circuit.node(gate) instanceof Node.Count count && count.isSeries()) {
        for (int input : count.inputs()) {
          if (readers[input] > 1
              && readers[input] <= MOST_TARGETS
              && draws.isIndependentLeaf(input)
              && BernoulliLanes.isSparse(circuit.works(input).not())
              && circuit.works(input).complement() <= PooledEvents.RARE) {
            targets.computeIfAbsent(input, unseen -> new ArrayList<>()).add(gate);
          }
        }
      }
    }
    targets.entrySet().removeIf(leaf -> leaf.getValue().size() < readers[leaf.getKey()]);
  }

  boolean contains(int node) {
    return targets.containsKey(node);
  }

  /** Gives such a leaf a buffer after all, as one more of its own targets. */
  OptionalInt keep(int node) {
    List<Integer> own = targets.get(node);
    if (own == null) {
      return OptionalInt.empty();
    }
    own.add(node);
    return OptionalInt.of(bufferOf(node));
  }

  /** The lanes in which any such leaf fails a series gate. */
  int anyFailed(int gate) {
    Map<Probability, List<int[]>> alike = new LinkedHashMap<>();
    Set<Integer> reached = new LinkedHashSet<>();
    Arrays.stream(circuit.node(gate).inputs()).forEach(leaf -> reached.addAll(unsetIn(leaf)));
    boolean untouched = reached.stream().noneMatch(buffers::containsKey);
    take(gate, reached, alike);
    // The leaves that those gates share among themselves come along, since large pools are quicker.
    for (int node : reached) {
      if (visited.add(node)) {
        take(node, reached, alike);
      }
    }
    code.scatter(alike, untouched);
    return buffers.getOrDefault(gate, Assembler.ZEROS);
  }

  /** Takes those of a gate's leaves whose readers have all been reached. */
  private void take(int gate, Set<Integer> reached, Map<Probability, List<int[]>> alike) {
    for (int leaf : circuit.node(gate).inputs()) {
      List<Integer> own = unsetIn(leaf);
      if (!own.isEmpty() && own.stream().allMatch(node -> node == leaf || reached.contains(node))) {
        alike
            .computeIfAbsent(circuit.works(leaf).not(), unseen -> new ArrayList<>())
            .add(own.stream().mapToInt(this::bufferOf).toArray());
        own.clear();
      }
    }
  }

  private List<Integer> unsetIn(int leaf) {
    return targets.getOrDefault(leaf, List.of());
  }

  private int bufferOf(int node) {
    return buffers.computeIfAbsent(node, unseen -> code.cleared());
  }
}
