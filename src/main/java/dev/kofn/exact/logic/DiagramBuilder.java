package dev.kofn.exact.logic;

import dev.kofn.exact.budget.Budget;
import dev.kofn.exact.budget.UnsolvedException;
import dev.kofn.structure.Node;
import dev.kofn.support.Stop;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntUnaryOperator;

/**
 * Builds the decision diagram of one module in one variable order, a gate at a time. When its steps
 * run out it keeps the gates that are done, and can be given more.
 */
final class DiagramBuilder {
  private static final int UNKNOWN = -1;

  private final Netlist netlist;
  private final int[] order;
  private final Budget budget;
  private final Bdd bdd;
  private final int[] functions;

  /** The steps that had been spent when each gate was done. All orders take the gates alike. */
  private final long[] milestones;

  private int gatesDone;

  DiagramBuilder(Netlist netlist, int[] order, Budget whole) {
    this.netlist = netlist;
    this.order = order;
    this.budget = whole.part(0);
    this.bdd = new Bdd(budget);
    this.functions = new int[netlist.size()];
    this.milestones = new long[netlist.size() - netlist.variables()];
    Arrays.fill(functions, 1, functions.length, UNKNOWN);
    for (int place = 0; place < order.length; place++) {
      Stop.check(place);
      functions[order[place]] = bdd.variable(place);
    }
  }

  int[] order() {
    return order;
  }

  /** Works on until it is done, or has spent this many steps in all. */
  Optional<Modules.Rule> advanceTo(long steps) {
    budget.extendTo(steps);
    try {
      Diagram diagram = bdd.finish(function(netlist.root()));
      int[] inputs = new int[order.length];
      for (int place = 0; place < inputs.length; place++) {
        inputs[place] = netlist.source(order[place]);
      }
      return Optional.of(new Modules.Rule(diagram, inputs));
    } catch (UnsolvedException overBudget) {
      return Optional.empty();
    }
  }

  /** The gates done within that many steps, plus the share of the steps that they left over. */
  double progressAt(long steps) {
    int done = gatesDone;
    while (done > 0 && milestones[done - 1] > steps) {
      done--;
    }
    return done == 0 ? 0 : done + 1 - (milestones[done - 1] + 1.0) / (steps + 1);
  }

  private int function(int literal) {
    int node = literal >> 1;
    if (functions[node] == UNKNOWN) {
      functions[node] = gate(netlist.gate(node));
      milestones[gatesDone++] = budget.spent();
    }
    return functions[node] ^ (literal & 1);
  }

  private int gate(Node node) {
    int[] inputs = new int[node.inputs().length];
    for (int i = 0; i < inputs.length; i++) {
      inputs[i] = function(node.inputs()[i]);
    }
    if (node instanceof Node.Connection network) {
      return Frontier.connected(network.graph(), inputs, bdd, budget);
    }
    Node.Count count = (Node.Count) node;
    return bdd.and(
        bdd.atLeast(count.fewest(), inputs, IntUnaryOperator.identity()),
        Bdd.not(bdd.atLeast(count.most() + 1, inputs, IntUnaryOperator.identity())));
  }
}
