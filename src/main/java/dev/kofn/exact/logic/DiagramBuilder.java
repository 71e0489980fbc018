package dev.kofn.exact.logic;

import dev.kofn.exact.budget.Budget;
import dev.kofn.exact.budget.UnsolvedException;
import dev.kofn.structure.Circuit;
import dev.kofn.structure.Node;
import dev.kofn.support.Stop;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;

/** Builds the decision diagram of one module in one variable order, a gate at a time. */
final class DiagramBuilder {
  /** What each variable order may spend on trial: a two-hundredth of the whole budget. */
  private static final long TRIAL_STEPS = 500_000;

  private final Circuit circuit;
  private final Budget budget;
  private final Bdd bdd;
  private final List<Integer> variables;
  private final Map<Integer, Integer> functions = new HashMap<>();

  private DiagramBuilder(Circuit circuit, List<Integer> variables, Budget budget) {
    this.circuit = circuit;
    this.budget = budget;
    this.bdd = new Bdd(budget);
    this.variables = variables;
    for (int place = 0; place < variables.size(); place++) {
      Stop.check(place);
      functions.put(variables.get(place), bdd.variable(place));
    }
  }

  /**
   * Solves a module whose variables are the modules inside it. No one order suits all systems, so
   * each gets a short trial, and those that finish the most gates in it get the real budget.
   */
  static Modules.Rule build(Circuit circuit, int top, IntPredicate isModule, Budget budget) {
    IntPredicate isVariable =
        id ->
            isModule.test(id)
                && !(circuit.node(id) instanceof Node.Count count && count.inputs().length == 0);
    Map<List<Integer>, Integer> gatesDone = new LinkedHashMap<>();
    for (VariableOrder order : VariableOrder.values()) {
      DiagramBuilder trial =
          new DiagramBuilder(circuit, order.of(circuit, top, isVariable), budget.part(TRIAL_STEPS));
      Optional<Modules.Rule> rule =
          gatesDone.containsKey(trial.variables) ? Optional.empty() : trial.finish(top);
      if (rule.isPresent()) {
        return rule.get();
      }
      gatesDone.putIfAbsent(trial.variables, trial.functions.size());
    }
    for (List<Integer> order :
        gatesDone.keySet().stream()
            .sorted(Comparator.comparing(gatesDone::get).reversed())
            .toList()) {
      Optional<Modules.Rule> rule = new DiagramBuilder(circuit, order, budget).finish(top);
      if (rule.isPresent()) {
        return rule.get();
      }
    }
    throw Budget.outgrown();
  }

  private Optional<Modules.Rule> finish(int top) {
    try {
      return Optional.of(
          new Modules.Rule(
              bdd.finish(function(top)), variables.stream().mapToInt(id -> id).toArray()));
    } catch (UnsolvedException overBudget) {
      return Optional.empty();
    }
  }

  private int function(int id) {
    Integer known = functions.get(id);
    if (known == null) {
      known = gate(circuit.node(id));
      functions.put(id, known);
    }
    return known;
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
    // Building upwards from the last variable copies the least.
    int[] sorted =
        Arrays.stream(inputs)
            .boxed()
            .sorted(Comparator.comparingInt(bdd::top))
            .mapToInt(function -> function)
            .toArray();
    Node.Count count = (Node.Count) node;
    return bdd.and(atLeast(count.fewest(), sorted), Bdd.not(atLeast(count.most() + 1, sorted)));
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
