package dev.kofn.simulate.rare.history;

import dev.kofn.model.Probability;
import dev.kofn.structure.Circuit;
import dev.kofn.structure.Graph;
import dev.kofn.structure.Node;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A part of a series that nothing ties to the rest. Two that are equal have the same law.
 *
 * @param gates numbered on from the leaves; the last is the subsystem
 * @param repairers for each repair queue
 * @param factor the random factor as a function of a standard normal value, if there is one
 */
record Subsystem(
    List<Kind> kinds,
    List<Gate> gates,
    List<Load> loads,
    List<Spares> spares,
    List<Integer> repairers,
    List<Strike> strikes,
    @Nullable DoubleUnaryOperator factor) {
  /** Needs so many of its inputs; or, if it has a graph, a path through them. */
  record Gate(int fewest, @Nullable Graph graph, List<Integer> inputs) {}

  record Load(List<Integer> kinds, List<Double> multipliers) {}

  /** The kinds are in the order in which they are called. */
  record Spares(
      List<Integer> kinds, int active, double dormant, Probability starts, boolean stops) {}

  int leaves() {
    return kinds.stream().mapToInt(Kind::size).sum();
  }

  /** The logic alone: the leaves' probabilities mean nothing. */
  Circuit circuit() {
    Circuit.Builder builder = new Circuit.Builder();
    int last = 0;
    for (int leaf = leaves(); leaf > 0; leaf--) {
      last = builder.leaf(Probability.ZERO);
    }
    for (Gate gate : gates) {
      int[] inputs = gate.inputs().stream().mapToInt(id -> id).toArray();
      Graph graph = gate.graph();
      last =
          builder.add(
              graph == null
                  ? new Node.Count(gate.fewest(), inputs.length, inputs)
                  : new Node.Connection(graph, inputs));
    }
    return builder.build(last);
  }
}
