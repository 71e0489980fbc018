package dev.kofn.exact.logic;

import dev.kofn.structure.Circuit;
import dev.kofn.structure.Node;
import dev.kofn.support.Stop;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Readies a circuit for decision diagrams: merges nested series and parallel gates, and bundles
 * leaves that always appear together into a module, which then costs one variable.
 */
public final class Simplifier {
  private final Circuit circuit;
  private final int[] numbers;

  private Simplifier(Circuit circuit, int[] numbers) {
    this.circuit = circuit;
    this.numbers = numbers;
  }

  /** A tree is left as it is, since it needs no diagram. */
  public static Simplifier of(Circuit circuit) {
    Simplifier simplified = new Simplifier(circuit, IntStream.range(0, circuit.size()).toArray());
    return Arrays.stream(circuit.readers()).allMatch(readers -> readers <= 1)
        ? simplified
        : simplified.merged().bundled();
  }

  public Circuit circuit() {
    return circuit;
  }

  /** For each leaf of the original, its number here. */
  public int[] numbers() {
    return numbers;
  }

  /** 1 for a series gate, -1 for a parallel one, and 0 for any other node. */
  private int kind(int id) {
    return circuit.node(id) instanceof Node.Count gate && gate.inputs().length > 1
        ? (gate.isSeries() ? 1 : gate.isParallel() ? -1 : 0)
        : 0;
  }

  private Simplifier merged() {
    int[] readers = circuit.readers();
    BitSet absorbed = new BitSet();
    for (int id = 0; id < circuit.size(); id++) {
      for (int input : circuit.node(id).inputs()) {
        if (readers[id] > 0 && readers[input] == 1 && kind(id) != 0 && kind(input) == kind(id)) {
          absorbed.set(input);
        }
      }
    }
    Circuit.Builder builder = new Circuit.Builder();
    int[] next = circuit.unnumbered();
    for (int id = 0; id < circuit.size(); id++) {
      Stop.check(id);
      if (circuit.node(id) instanceof Node.Leaf || (readers[id] > 0 && !absorbed.get(id))) {
        IntStream.Builder inputs = IntStream.builder();
        gather(id, absorbed, inputs);
        next[id] = add(builder, id, inputs.build().map(input -> next[input]).toArray());
      }
    }
    return new Simplifier(builder.build(next[circuit.root()]), Circuit.renumber(numbers, next));
  }

  private void gather(int id, BitSet absorbed, IntStream.Builder inputs) {
    for (int input : circuit.node(id).inputs()) {
      if (absorbed.get(input)) {
        gather(input, absorbed, inputs);
      } else {
        inputs.add(input);
      }
    }
  }

  private Simplifier bundled() {
    Map<Integer, List<Integer>> readersOfLeaf = new TreeMap<>();
    for (int id = 0; id < circuit.size(); id++) {
      Stop.check(id);
      for (int input : circuit.node(id).inputs()) {
        if (circuit.node(input) instanceof Node.Leaf) {
          readersOfLeaf.computeIfAbsent(input, unseen -> new ArrayList<>()).add(id);
        }
      }
    }
    Map<List<Integer>, List<Integer>> bundles = new LinkedHashMap<>();
    readersOfLeaf.forEach(
        (leaf, gates) -> {
          if (kind(gates.get(0)) != 0
              && gates.stream().allMatch(gate -> kind(gate) == kind(gates.get(0)))) {
            bundles.computeIfAbsent(gates, unseen -> new ArrayList<>()).add(leaf);
          }
        });
    Circuit.Builder builder = new Circuit.Builder();
    int[] next = circuit.unnumbered();
    IntStream.range(0, circuit.size())
        .filter(id -> circuit.node(id) instanceof Node.Leaf)
        .forEach(leaf -> next[leaf] = builder.add(circuit.node(leaf)));
    int[] leafNumbers = Arrays.stream(numbers).map(id -> id < 0 ? id : next[id]).toArray();
    bundles.forEach(
        (gates, leaves) -> {
          int bundle =
              add(builder, gates.get(0), leaves.stream().mapToInt(leaf -> next[leaf]).toArray());
          leaves.forEach(leaf -> next[leaf] = bundle);
        });
    IntStream.range(0, circuit.size())
        .filter(id -> next[id] < 0)
        .forEach(
            gate ->
                next[gate] =
                    add(builder, gate, Circuit.renumber(circuit.node(gate).inputs(), next)));
    return new Simplifier(builder.build(next[circuit.root()]), leafNumbers);
  }

  private int add(Circuit.Builder builder, int like, int[] inputs) {
    if (kind(like) == 0) {
      return builder.add(circuit.node(like).reading(inputs));
    }
    int[] distinct = Arrays.stream(inputs).distinct().toArray();
    return kind(like) > 0 ? builder.all(distinct) : builder.any(distinct);
  }
}
