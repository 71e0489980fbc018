package dev.kofn.simulate.rare;

import dev.kofn.simulate.EventCircuit;
import dev.kofn.structure.Circuit;
import dev.kofn.structure.Node;
import dev.kofn.support.Stop;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;

/**
 * One likely set of failures that brings a system down. No estimate can rightly lie below its
 * probability, which makes it a check on annealing that annealing has no part in.
 */
public final class LikelyCut {
  private LikelyCut() {}

  /** Its probability; 0 where failures may also help, or are not independent. */
  public static double probability(EventCircuit eventCircuit) {
    Circuit circuit = eventCircuit.circuit();
    if (!circuit.isMonotone()) {
      return 0;
    }
    // Each gate takes its likeliest inputs as if they shared nothing. Sharing only helps the cut.
    double[] rarity = new double[circuit.size()];
    int[][] chosen = new int[circuit.size()][];
    for (int id = 0; id < rarity.length; id++) {
      Stop.check(id);
      Node node = circuit.node(id);
      int needed =
          node instanceof Node.Count gate
              ? node.inputs().length - gate.fewest() + 1
              : node.inputs().length;
      chosen[id] =
          Arrays.stream(node.inputs())
              .boxed()
              .sorted(Comparator.comparingDouble(input -> rarity[input]))
              .limit(Math.max(0, needed))
              .mapToInt(input -> input)
              .toArray();
      boolean unusable = needed > node.inputs().length || eventCircuit.exposed().containsKey(id);
      rarity[id] =
          unusable
              ? Double.POSITIVE_INFINITY
              : node instanceof Node.Leaf leaf
                  ? leaf.works().hazard()
                  : Arrays.stream(chosen[id])
                      .mapToDouble(input -> rarity[input])
                      .reduce(0, Double::sum);
    }
    if (Double.isInfinite(rarity[circuit.root()])) {
      return 0;
    }
    BitSet inCut = new BitSet();
    inCut.set(circuit.root());
    double total = 0;
    for (int id = circuit.root(); id >= 0; id = inCut.previousSetBit(id - 1)) {
      Arrays.stream(chosen[id]).forEach(inCut::set);
      total += circuit.node(id) instanceof Node.Leaf ? rarity[id] : 0;
    }
    return StrictMath.exp(-total);
  }
}
