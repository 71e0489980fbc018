package dev.kofn.exact.logic;

import dev.kofn.model.Probability;
import dev.kofn.support.Stop;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The derivative of a diagram's probability by each input's, accurate even where it is tiny. */
public final class Gradient {
  /** A difference below this share of its terms has lost six digits, and is found anew. */
  private static final double MOST_CANCELLED = 1e-6;

  private final Diagram diagram;
  private final Probability[] inputs;
  private final double[] chance;
  private final Map<List<Integer>, Double> gaps = new HashMap<>();

  public Gradient(Diagram diagram, Probability[] inputs) {
    this.diagram = diagram;
    this.inputs = inputs;
    this.chance = diagram.chances(inputs);
  }

  public double[] byInput() {
    double[] derivatives = new double[inputs.length];
    double[] reach = new double[chance.length];
    reach[diagram.root()] = 1;
    for (int edge = reach.length - 1; edge > 1; edge--) {
      Stop.check(edge);
      if (reach[edge] > 0) {
        int input = input(edge);
        derivatives[input] +=
            reach[edge] * gap(follow(edge, input, true), follow(edge, input, false));
        reach[follow(edge, input, true)] += reach[edge] * inputs[input].value();
        reach[follow(edge, input, false)] += reach[edge] * inputs[input].complement();
      }
    }
    return derivatives;
  }

  /** The first edge's probability minus the second's. If they nearly cancel, looks beneath them. */
  private double gap(int a, int b) {
    int side = chance[a] + chance[b] < 1 ? 0 : 1;
    double gap = (side == 0 ? 1 : -1) * (chance[a ^ side] - chance[b ^ side]);
    if (a == b || Math.abs(gap) >= MOST_CANCELLED * chance[a ^ side]) {
      return gap;
    }
    Double known = gaps.get(List.of(a, b));
    if (known == null) {
      int first = Math.min(input(a), input(b));
      known =
          inputs[first].value() * gap(follow(a, first, true), follow(b, first, true))
              + inputs[first].complement() * gap(follow(a, first, false), follow(b, first, false));
      gaps.put(List.of(a, b), known);
    }
    return known;
  }

  private int input(int edge) {
    return edge < 2 ? Integer.MAX_VALUE : diagram.input()[edge / 2];
  }

  private int follow(int edge, int input, boolean works) {
    return input(edge) != input
        ? edge
        : (works ? diagram.whenWorking() : diagram.whenFailed())[edge / 2] ^ (edge & 1);
  }
}
