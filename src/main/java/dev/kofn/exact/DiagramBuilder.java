package dev.kofn.exact;

import dev.kofn.structure.Circuit;
import dev.kofn.structure.Node;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;

/** Builds the decision diagram of one module, whose variables are the modules inside it. */
final class DiagramBuilder {
  private final Circuit circuit;
  private final IntPredicate isModule;
  private final Budget budget;
  private final Bdd bdd;
  private final Map<Integer, Integer> functions = new HashMap<>();
  private final List<Integer> variables = new ArrayList<>();

  DiagramBuilder(Circuit circuit, IntPredicate isModule, Budget budget) {
    this.circuit = circuit;
    this.isModule = isModule;
    this.budget = budget;
    this.bdd = new Bdd(budget);
  }

  Modules.Unit build(int top) {
    Diagram diagram = bdd.finish(gate(circuit.node(top)));
    return new Modules.Unit(diagram, variables.stream().mapToInt(id -> id).toArray());
  }

  /** Variables are ordered as a depth-first walk meets them, which keeps related ones together. */
  private int function(int id) {
    Integer known = functions.get(id);
    if (known != null) {
      return known;
    }
    int function;
    boolean constant = circuit.node(id) instanceof Node.Count count && count.inputs().length == 0;
    if (isModule.test(id) && !constant) {
      function = bdd.variable(variables.size());
      variables.add(id);
    } else {
      function = gate(circuit.node(id));
    }
    functions.put(id, function);
    return function;
  }

  private int gate(Node node) {
    if (node instanceof Node.Connection network) {
      int[] order = network.graph().linksFromSource();
      int[] links = Arrays.stream(order).map(link -> function(network.inputs()[link])).toArray();
      return new Frontier(network.graph(), order, links, bdd, budget).connected();
    }
    int[] inputs = new int[node.inputs().length];
    for (int i = 0; i < inputs.length; i++) {
      inputs[i] = function(node.inputs()[i]);
    }
    Node.Count count = (Node.Count) node;
    return bdd.and(atLeast(count.fewest(), inputs), Bdd.not(atLeast(count.most() + 1, inputs)));
  }

  private int atLeast(int k, int[] inputs) {
    if (k <= 0 || k > inputs.length) {
      return k <= 0 ? Bdd.TRUE : Bdd.FALSE;
    }
    // reached[j]: j or more work among the inputs from i on.
    int[] reached = new int[k + 1];
    Arrays.fill(reached, 1, k + 1, Bdd.FALSE);
    for (int i = inputs.length - 1; i >= 0; i--) {
      for (int j = Math.min(k, inputs.length - i); j >= Math.max(1, k - i); j--) {
        reached[j] = bdd.choose(inputs[i], reached[j - 1], reached[j]);
      }
    }
    return reached[k];
  }
}
