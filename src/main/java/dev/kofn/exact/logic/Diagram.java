package dev.kofn.exact.logic;

import dev.kofn.exact.numeric.NonNegative;
import dev.kofn.model.Probability;
import dev.kofn.support.Stop;

/**
 * A finished decision diagram. Node 0 is true, and children come before their parents. An edge is
 * twice its node's number, plus 1 if it negates the node.
 *
 * @param input for each node, the input that it tests
 * @param whenFailed for each node, the edge to follow if that input has failed
 * @param whenWorking for each node, the edge to follow if it works
 * @param root the edge to start from
 */
public record Diagram(int[] input, int[] whenFailed, int[] whenWorking, int root)
    implements ModuleFormula {
  public int size() {
    return input.length;
  }

  @Override
  public Probability works(Probability[] inputs, int[] copies) {
    double[] chance = chances(inputs);
    return Probability.ofOdds(chance[root], chance[root ^ 1]);
  }

  /**
   * The probability of every edge. A node and its negation are summed apart, to keep both tails.
   */
  double[] chances(Probability[] inputs) {
    double[] chance = new double[2 * size()];
    chance[0] = 1;
    for (int node = 1; node < size(); node++) {
      Stop.check(node);
      Probability works = inputs[input[node]];
      for (int negated = 0; negated < 2; negated++) {
        chance[2 * node + negated] =
            NonNegative.times(works.value(), chance[whenWorking[node] ^ negated])
                + NonNegative.times(works.complement(), chance[whenFailed[node] ^ negated]);
      }
    }
    return chance;
  }

  @Override
  public double cost(int[] copies) {
    return 6.0 * size() + 10.0 * copies.length;
  }
}
