package dev.kofn.exact.logic;

import dev.kofn.structure.Circuit;
import dev.kofn.structure.Node;
import dev.kofn.support.Stop;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;

/**
 * The logic of one module, in the form that is easiest to rewrite. Gates read literals: twice a
 * node's number, plus 1 for its negation. Series, parallel and negating gates all become
 * conjunctions, equal conjunctions become one, and constants vanish from them.
 *
 * <p>Node 0 is true, the variables follow from 1, and each gate comes after its inputs.
 */
final class Netlist {
  static final int TRUE = 0;
  static final int FALSE = 1;

  private static final int[] NO_INPUTS = {};

  /** For each variable, from 0, its number in the circuit. */
  private final int[] variables;

  private final List<Node> gates = new ArrayList<>();
  private final Map<Inputs, Integer> conjunctions = new HashMap<>();
  private int root;

  private record Inputs(int[] sorted) {
    @Override
    public boolean equals(Object other) {
      return other instanceof Inputs inputs && Arrays.equals(sorted, inputs.sorted);
    }

    @Override
    public int hashCode() {
      return Arrays.hashCode(sorted);
    }
  }

  private Netlist(int[] variables) {
    this.variables = variables;
  }

  /** The gates from the top down to the variables. */
  static Netlist of(Circuit circuit, int top, IntPredicate isVariable) {
    Map<Integer, Integer> literals = new HashMap<>();
    List<Integer> variables = new ArrayList<>();
    List<Integer> gates = new ArrayList<>();
    collect(circuit, top, isVariable, literals, variables, gates);
    Netlist netlist = new Netlist(toArray(variables));
    for (int gate : gates) {
      Stop.check(gate);
      int[] inputs = circuit.node(gate).inputs().clone();
      for (int i = 0; i < inputs.length; i++) {
        inputs[i] = literals.getOrDefault(inputs[i], TRUE);
      }
      netlist.root = netlist.add(circuit.node(gate).reading(inputs));
      literals.put(gate, netlist.root);
    }
    return netlist;
  }

  private static void collect(
      Circuit circuit,
      int gate,
      IntPredicate isVariable,
      Map<Integer, Integer> literals,
      List<Integer> variables,
      List<Integer> gates) {
    for (int input : circuit.node(gate).inputs()) {
      if (literals.putIfAbsent(input, 2 * (variables.size() + 1)) != null) {
        continue;
      }
      if (isVariable.test(input)) {
        variables.add(input);
      } else {
        collect(circuit, input, isVariable, literals, variables, gates);
      }
    }
    gates.add(gate);
  }

  static int[] toArray(Collection<Integer> numbers) {
    int[] array = new int[numbers.size()];
    int next = 0;
    for (int number : numbers) {
      array[next++] = number;
    }
    return array;
  }

  /** The same variables, with no gates yet. */
  Netlist blank() {
    return new Netlist(variables);
  }

  Netlist toppedBy(int literal) {
    root = literal;
    return this;
  }

  int root() {
    return root;
  }

  int size() {
    return 1 + variables.length + gates.size();
  }

  int variables() {
    return variables.length;
  }

  /** A variable's number in the circuit. */
  int source(int variable) {
    return variables[variable - 1];
  }

  boolean isGate(int node) {
    return node > variables.length;
  }

  Node gate(int node) {
    return gates.get(node - variables.length - 1);
  }

  int[] inputs(int node) {
    return isGate(node) ? gate(node).inputs() : NO_INPUTS;
  }

  boolean isConjunction(int node) {
    return isGate(node) && gate(node) instanceof Node.Count count && count.isSeries();
  }

  boolean hasNetwork() {
    return gates.stream().anyMatch(gate -> gate instanceof Node.Connection);
  }

  /** How often each node is read on the way down from the root, which counts as read once. */
  int[] readers() {
    int[] readers = new int[size()];
    readers[root >> 1] = 1;
    for (int node = root >> 1; node > 0; node--) {
      for (int input : readers[node] > 0 ? inputs(node) : NO_INPUTS) {
        readers[input >> 1]++;
      }
    }
    return readers;
  }

  /** The literal for a gate whose inputs are literals. */
  int add(Node gate) {
    if (gate instanceof Node.Count count) {
      if (count.isSeries()) {
        return all(count.inputs());
      }
      if (count.isParallel()) {
        return all(negated(count.inputs())) ^ 1;
      }
      if (count.fewest() <= 0 && count.most() == 0) {
        return all(negated(count.inputs()));
      }
    }
    return append(gate);
  }

  /** The literal that is true when all of these are. */
  int all(int... literals) {
    int[] sorted = literals.clone();
    Arrays.sort(sorted);
    int distinct = 0;
    int last = TRUE;
    for (int literal : sorted) {
      if (literal == (last ^ 1)) {
        return FALSE;
      }
      if (literal != last) {
        sorted[distinct++] = literal;
        last = literal;
      }
    }
    if (distinct <= 1) {
      return last;
    }
    Inputs key = new Inputs(Arrays.copyOf(sorted, distinct));
    Integer known = conjunctions.get(key);
    if (known == null) {
      known =
          append(
              new Node.Count(
                  distinct, distinct, distinct == literals.length ? literals : key.sorted));
      conjunctions.put(key, known);
    }
    return known;
  }

  private int append(Node gate) {
    gates.add(gate);
    return 2 * (size() - 1);
  }

  static int[] negated(int[] literals) {
    int[] negated = new int[literals.length];
    for (int i = 0; i < negated.length; i++) {
      negated[i] = literals[i] ^ 1;
    }
    return negated;
  }
}
