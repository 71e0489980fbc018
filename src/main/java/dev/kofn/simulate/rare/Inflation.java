package dev.kofn.simulate.rare;

import dev.kofn.model.Probability;
import dev.kofn.structure.Circuit;
import dev.kofn.structure.Node;
import dev.kofn.support.Stop;
import java.util.Arrays;

/**
 * Where annealing starts: for each leaf, the least probability with which it fails, and with which
 * it works.
 */
record Inflation(double[] fails, double[] works) {
  /** Below 1, so that every state stays possible and its weight finite. */
  private static final double MOST = 0.995;

  /** The same floor for every leaf. */
  static Inflation uniform(Circuit circuit, double floor) {
    Inflation inflation = new Inflation(new double[circuit.size()], new double[circuit.size()]);
    Arrays.fill(inflation.fails, floor);
    Arrays.fill(inflation.works, floor <= 0.5 ? floor : 0);
    return inflation;
  }

  /**
   * Floors handed down from the top, so that every way to fail starts out about as common. Under
   * one floor for all, ten fair parts in parallel would lose out to two good ones from the start.
   */
  static Inflation balanced(Circuit circuit) {
    Inflation inflation = uniform(circuit, 0);
    inflation.fails[circuit.root()] = 0.5;
    for (int id = circuit.root(); id >= 0; id--) {
      Stop.check(id);
      int[] inputs = circuit.node(id).inputs();
      int n = inputs.length;
      if (circuit.node(id) instanceof Node.Count gate) {
        handDown(inflation.fails[id], n - gate.fewest() + 1, inputs, inflation.fails);
        handDown(inflation.fails[id], gate.most() + 1, inputs, inflation.works);
        handDown(inflation.works[id], gate.fewest(), inputs, inflation.works);
        handDown(inflation.works[id], n - gate.most(), inputs, inflation.fails);
      } else {
        handDown(inflation.fails[id], (n + 1) / 2, inputs, inflation.fails);
        handDown(inflation.works[id], n, inputs, inflation.works);
      }
    }
    return inflation;
  }

  /** Raises the inputs' floors until the needed number of them come up with about that chance. */
  private static void handDown(double chance, int needed, int[] inputs, double[] floors) {
    int n = inputs.length;
    if (chance > 0 && needed >= 1 && needed <= n) {
      double each =
          needed == n
              ? StrictMath.pow(chance, 1.0 / n)
              : StrictMath.pow(chance, 1.0 / needed) * needed / n;
      Arrays.stream(inputs)
          .forEach(input -> floors[input] = Math.max(floors[input], Math.min(MOST, each)));
    }
  }

  /** A leaf's probability of failure at the start. */
  Probability of(int leaf, Probability q) {
    if (fails[leaf] + works[leaf] > 1) {
      return Probability.ofOdds(fails[leaf], works[leaf]);
    }
    return q.value() < fails[leaf]
        ? Probability.of(fails[leaf])
        : q.complement() < works[leaf] ? Probability.of(works[leaf]).not() : q;
  }
}
