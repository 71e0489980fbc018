package dev.kofn.exact.logic;

import dev.kofn.exact.budget.Budget;
import dev.kofn.model.Probability;
import dev.kofn.support.Stop;
import java.util.Arrays;

/**
 * Makes a diagram smaller. In place of each unlikely edge it puts what holds whichever value the
 * edge's variable has. The result implies the original, so its probability is a lower bound.
 *
 * <p>See Ravi and Somenzi, "High-density reachability analysis", ICCAD 1995.
 */
final class Trimmer {
  private final Bdd bdd;
  private final Probability[] variables;
  private final Budget budget;

  /** The edges below the function in hand, children first. The two constants lead the list. */
  private int[] edges = {Bdd.TRUE, Bdd.FALSE};

  /** Each edge's place in that list. A stale entry shows by not matching, so none is cleared. */
  private int[] places = {0, 1};

  private int listed;

  /** The variables' probabilities come in the diagram's order. */
  Trimmer(Bdd bdd, Probability[] variables, Budget budget) {
    this.bdd = bdd;
    this.variables = variables;
    this.budget = budget;
  }

  /** The function itself if it has no more edges than that, and else one that implies it. */
  int trim(int f, int mostEdges) {
    listed = 2;
    if (f >= places.length - 1) {
      places = Arrays.copyOf(places, f + f / 2 + 2);
    }
    list(f);
    if (listed - 2 <= mostEdges) {
      return f;
    }
    double[] flows = flows();
    double[] ranked = flows.clone();
    Arrays.sort(ranked);
    double cutOff = ranked[listed - 1 - mostEdges];
    int[] trimmed = new int[listed];
    trimmed[1] = Bdd.FALSE;
    for (int place = 2; place < listed; place++) {
      Stop.check(place);
      int failed = trimmed[child(place, false)];
      int working = trimmed[child(place, true)];
      trimmed[place] =
          flows[place] <= cutOff
              ? bdd.and(failed, working)
              : bdd.node(bdd.top(edges[place]), failed, working);
    }
    return trimmed[listed - 1];
  }

  private void list(int edge) {
    if (places[edge] < listed && edges[places[edge]] == edge) {
      return;
    }
    budget.step();
    list(bdd.child(edge, false));
    list(bdd.child(edge, true));
    if (listed == edges.length) {
      edges = Arrays.copyOf(edges, 2 * listed);
    }
    places[edge] = listed;
    edges[listed++] = edge;
  }

  private int child(int place, boolean works) {
    return places[bdd.child(edges[place], works)];
  }

  /** For each edge, the probability that the path leads through it and ends at true. */
  private double[] flows() {
    double[] chances = new double[listed];
    chances[0] = 1;
    for (int place = 2; place < listed; place++) {
      Probability works = variables[bdd.top(edges[place])];
      chances[place] =
          works.value() * chances[child(place, true)]
              + works.complement() * chances[child(place, false)];
    }
    double[] flows = new double[listed];
    flows[listed - 1] = 1;
    for (int place = listed - 1; place >= 2; place--) {
      Probability works = variables[bdd.top(edges[place])];
      flows[child(place, true)] += flows[place] * works.value();
      flows[child(place, false)] += flows[place] * works.complement();
      flows[place] *= chances[place];
    }
    flows[0] = 0;
    flows[1] = 0;
    return flows;
  }
}
