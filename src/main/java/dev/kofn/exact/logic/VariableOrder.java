package dev.kofn.exact.logic;

import dev.kofn.structure.Node;
import dev.kofn.support.Stop;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Ways to order a module's variables. Each walks the gates depth first, which keeps related
 * variables together, and they differ in which input of a gate they enter next.
 */
enum VariableOrder {
  /** The input that brings the fewest variables not placed yet, which closes open gates soonest. */
  FEWEST_NEW,
  LARGEST_FIRST,
  AS_WRITTEN,
  REVERSED;

  /** Sets of variables take quadratic room, so beyond these nodes tree sizes stand in for them. */
  private static final int MOST_NODES_WITH_SUPPORTS = 20_000;

  /** Inputs are ranked anew after each one, which is quadratic, only while so few are left. */
  private static final int MOST_RERANKED = 64;

  /** All the variables in order, with those that the root does not read at the end. */
  int[] of(Netlist netlist) {
    Walk walk = new Walk(this, netlist);
    walk.enter(netlist.root() >> 1);
    for (int variable = 1; variable <= netlist.variables(); variable++) {
      walk.enter(variable);
    }
    return walk.variables;
  }

  private static final class Walk {
    final int[] variables;
    private final VariableOrder order;
    private final Netlist netlist;
    private final int[] readers;

    /** For each node, the number of variables that it would have, written out as a tree. */
    private final double[] sizes;

    /** For each node, the variables below it; or nothing, if they are not kept. */
    private final BitSet[] supports;

    private final double[] ranks;
    private final BitSet entered = new BitSet();
    private int placed;

    Walk(VariableOrder order, Netlist netlist) {
      int nodes = netlist.size();
      this.order = order;
      this.netlist = netlist;
      this.variables = new int[netlist.variables()];
      this.readers = netlist.readers();
      this.sizes = new double[nodes];
      this.ranks = new double[nodes];
      this.supports =
          new BitSet[order == FEWEST_NEW && nodes <= MOST_NODES_WITH_SUPPORTS ? nodes : 0];
      for (int node = 0; node < nodes; node++) {
        sizes[node] = netlist.isGate(node) ? 0 : 1;
        for (int input : netlist.inputs(node)) {
          sizes[node] += sizes[input >> 1];
        }
      }
      for (int node = 0; node < supports.length; node++) {
        supports[node] = new BitSet();
        supports[node].set(node, !netlist.isGate(node));
        for (int input : netlist.inputs(node)) {
          supports[node].or(supports[input >> 1]);
        }
      }
      entered.set(0);
    }

    void enter(int node) {
      if (entered.get(node)) {
        return;
      }
      Stop.check(node);
      entered.set(node);
      if (!netlist.isGate(node)) {
        variables[placed++] = node;
      } else if (netlist.gate(node) instanceof Node.Connection network) {
        for (int link : network.graph().linksFromSource()) {
          enter(network.inputs()[link] >> 1);
        }
      } else {
        enterAll(netlist.inputs(node));
      }
    }

    private void enterAll(int[] literals) {
      int count = literals.length;
      Integer[] inputs = new Integer[count];
      for (int i = 0; i < count; i++) {
        inputs[order == REVERSED ? count - 1 - i : i] = literals[i] >> 1;
      }
      for (int next = 0; next < count; next++) {
        if (next == 0 || (supports.length > 0 && count - next <= MOST_RERANKED)) {
          for (int i = next; i < count; i++) {
            ranks[inputs[i]] = rank(inputs[i]);
          }
          Arrays.sort(inputs, next, count, (a, b) -> Double.compare(ranks[a], ranks[b]));
        }
        enter(inputs[next]);
      }
    }

    private double rank(int node) {
      return switch (order) {
        case FEWEST_NEW -> supports.length == 0 ? sizes[node] : novelty(node);
        case LARGEST_FIRST -> -sizes[node];
        case AS_WRITTEN, REVERSED -> 0;
      };
    }

    /** The new variables, less a fraction that breaks ties: for a private one, then for overlap. */
    private double novelty(int node) {
      if (!netlist.isGate(node)) {
        return readers[node] == 1 ? 0.5 : 1;
      }
      BitSet fresh = (BitSet) supports[node].clone();
      fresh.andNot(entered);
      return fresh.cardinality() - 0.5 * supports[node].cardinality() / netlist.size();
    }
  }
}
