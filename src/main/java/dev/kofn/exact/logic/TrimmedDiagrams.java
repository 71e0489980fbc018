package dev.kofn.exact.logic;

import dev.kofn.exact.budget.Budget;
import dev.kofn.model.Probability;
import dev.kofn.structure.Node;
import dev.kofn.support.Stop;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/**
 * Diagrams of limited size, each of which implies the literal that it stands for. A gate and its
 * negation get one each, both built by "and" and "or" alone from those of the inputs and their
 * negations. That keeps the implication through logic that is not coherent.
 */
final class TrimmedDiagrams {
  private static final int UNKNOWN = -1;

  private final Netlist netlist;
  private final Budget budget;
  private final Bdd bdd;

  private final IntUnaryOperator trim;
  private final Probability[] variables;
  private final int[] functions;

  /** The probabilities are those of the circuit's nodes. */
  TrimmedDiagrams(Netlist netlist, Probability[] works, int mostEdges, Budget budget) {
    int[] order = VariableOrder.FEWEST_NEW.of(netlist);
    this.netlist = netlist;
    this.variables = new Probability[order.length];
    this.budget = budget;
    this.bdd = new Bdd(budget);

    this.functions = new int[2 * netlist.size()];
    Arrays.fill(functions, UNKNOWN);
    functions[Netlist.TRUE] = Bdd.TRUE;
    functions[Netlist.FALSE] = Bdd.FALSE;
    for (int place = 0; place < order.length; place++) {
      Stop.check(place);
      variables[place] = works[netlist.source(order[place])];

      functions[2 * order[place]] = bdd.variable(place);
      functions[2 * order[place] + 1] = Bdd.not(bdd.variable(place));
    }
    Trimmer trimmer = new Trimmer(bdd, variables, budget);
    this.trim = function -> trimmer.trim(function, mostEdges);
  }

  /** A probability that the literal has at least. */
  Probability leastChance(int literal) {
    return bdd.finish(function(literal))
        .works(variables, ModuleFormula.oneOfEach(variables.length));
  }

  private int function(int literal) {
    if (functions[literal] == UNKNOWN) {
      Node gate = netlist.gate(literal >> 1);
      boolean negated = (literal & 1) == 1;

      functions[literal] =
          gate instanceof Node.Connection network
              ? connected(network, negated)
              : counted((Node.Count) gate, negated);
    }
    return functions[literal];
  }

  private int counted(Node.Count gate, boolean negated) {
    int[] inputs = gate.inputs();
    int[] opposites = Netlist.negated(inputs);
    int n = inputs.length;
    return trim.applyAsInt(
        negated
            ? bdd.or(atLeast(n - gate.fewest() + 1, opposites), atLeast(gate.most() + 1, inputs))
            : bdd.and(atLeast(gate.fewest(), inputs), atLeast(n - gate.most(), opposites)));
  }

  private int atLeast(int k, int[] literals) {
    if (k <= 0 || k > literals.length) {
      return k <= 0 ? Bdd.TRUE : Bdd.FALSE;
    }
    return bdd.atLeast(k, Arrays.stream(literals).map(this::function).toArray(), trim);
  }

  /** A network is surely cut if it is so with every link that is not surely broken. */
  private int connected(Node.Connection network, boolean negated) {
    int flip = negated ? 1 : 0;
    int[] links =
        Arrays.stream(network.inputs()).map(link -> function(link ^ flip) ^ flip).toArray();
    return trim.applyAsInt(Frontier.connected(network.graph(), links, bdd, budget) ^ flip);
  }
}
