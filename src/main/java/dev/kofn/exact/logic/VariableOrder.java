package dev.kofn.exact.logic;

import dev.kofn.structure.Circuit;
import dev.kofn.structure.Node;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;

/**
 * Ways to order a module's variables. Each walks the gates depth first, which keeps related
 * variables together, and they differ in which input of a gate they enter first.
 */
enum VariableOrder {
  LARGEST_FIRST,
  REVERSED,
  AS_WRITTEN,
  SMALLEST_FIRST;

  /** The variables under a gate, in order. */
  List<Integer> of(Circuit circuit, int top, IntPredicate isVariable) {
    Walk walk = new Walk(this, circuit, isVariable);
    walk.measure(top);
    walk.enter(top);
    return walk.variables;
  }

  private static final class Walk {
    final List<Integer> variables = new ArrayList<>();
    private final VariableOrder order;
    private final Circuit circuit;
    private final IntPredicate isVariable;
    private final Map<Integer, Double> sizes = new HashMap<>();

    private final Set<Integer> entered = new HashSet<>();

    Walk(VariableOrder order, Circuit circuit, IntPredicate isVariable) {
      this.order = order;
      this.circuit = circuit;
      this.isVariable = isVariable;
    }

    /** A gate's size is the number of variables that it would have, written out as a tree. */
    double measure(int gate) {
      double size = 0;
      for (int input : circuit.node(gate).inputs()) {
        if (!sizes.containsKey(input)) {
          sizes.put(input, isVariable.test(input) ? 1 : measure(input));
        }
        size += sizes.getOrDefault(input, 0.0);
      }
      return size;
    }

    void enter(int gate) {
      for (int input : sorted(circuit.node(gate))) {
        if (!entered.add(input)) {
          continue;
        }
        if (isVariable.test(input)) {
          variables.add(input);
        } else {
          enter(input);
        }
      }
    }

    private List<Integer> sorted(Node gate) {
      if (gate instanceof Node.Connection network) {
        return Arrays.stream(network.graph().linksFromSource())
            .mapToObj(link -> network.inputs()[link])
            .toList();
      }
      List<Integer> inputs = new ArrayList<>(Arrays.stream(gate.inputs()).boxed().toList());
      if (order == REVERSED) {
        Collections.reverse(inputs);
      }
      inputs.sort(Comparator.comparingDouble(this::rank));
      return inputs;
    }

    private double rank(int input) {
      double size = sizes.getOrDefault(input, 0.0);
      return switch (order) {
        case AS_WRITTEN, REVERSED -> 0;
        case LARGEST_FIRST -> -size;
        case SMALLEST_FIRST -> size;
      };
    }
  }
}
