package dev.kofn.exact.logic;

import dev.kofn.exact.budget.Budget;
import dev.kofn.structure.Graph;
import dev.kofn.support.Stop;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The diagram of a network, by the frontier method. After some links are decided, all that matters
 * is which of the places that still have open links are already joined.
 *
 * <p>See Hardy, Lucet and Limnios, "K-terminal network reliability measures with binary decision
 * diagrams", IEEE Transactions on Reliability 56 (2007).
 */
final class Frontier {
  /** A state holds an array and a map entry, and so costs what this many nodes do. */
  private static final int NODES_PER_STATE = 16;

  private final Graph graph;
  private final int[] order;
  private final Bdd bdd;
  private final Budget budget;
  private final int[] lastStep;
  private final List<List<Integer>> frontiers = new ArrayList<>();
  private final Map<State, Integer> known = new HashMap<>();
  private final int[] links;

  private Frontier(Graph graph, int[] links, Bdd bdd, Budget budget) {
    this.graph = graph;
    this.order = graph.linksFromSource();
    this.links = links;
    this.bdd = bdd;
    this.budget = budget;
    this.lastStep = new int[graph.places()];
    for (int step = 0; step < order.length; step++) {
      for (int place : graph.ends()[order[step]]) {
        lastStep[place] = step;
      }
    }
    // The source and the sink keep the first two slots throughout.
    Set<Integer> open = new LinkedHashSet<>(List.of(Graph.SOURCE, Graph.SINK));
    for (int step = 0; step < order.length; step++) {
      Stop.check();
      int now = step;
      Arrays.stream(graph.ends()[order[step]]).forEach(open::add);
      frontiers.add(List.copyOf(open));
      open.removeIf(place -> place > Graph.SINK && lastStep[place] == now);
    }
  }

  /** Whether the source is joined to the sink, given the function of each link. */
  static int connected(Graph graph, int[] links, Bdd bdd, Budget budget) {
    return new Frontier(graph, links, bdd, budget)
        .from(0, List.of(Graph.SOURCE, Graph.SINK), new char[] {0, 1});
  }

  /** {@code sets} says for each of {@code places} which set of joined places it is in. */
  private int from(int step, List<Integer> places, char[] sets) {
    if (sets[Graph.SOURCE] == sets[Graph.SINK] || step == order.length) {
      return sets[Graph.SOURCE] == sets[Graph.SINK] ? Bdd.TRUE : Bdd.FALSE;
    }
    List<Integer> frontier = frontiers.get(step);
    char[] apart = carriedOver(places, sets, frontier);
    State state = new State(step, new String(apart));
    Integer function = known.get(state);
    if (function == null) {
      budget.checkNodes(NODES_PER_STATE * known.size());
      char a = apart[frontier.indexOf(graph.ends()[order[step]][0])];
      char b = apart[frontier.indexOf(graph.ends()[order[step]][1])];
      char[] joined = state.sets().replace(b, a).toCharArray();
      function =
          bdd.choose(
              links[order[step]],
              from(step + 1, frontier, joined),
              from(step + 1, frontier, apart));
      known.put(state, function);
    }
    return function;
  }

  /** Numbers the sets in order of appearance, so that equal partitions are equal arrays. */
  private static char[] carriedOver(List<Integer> places, char[] sets, List<Integer> frontier) {
    char[] carried = new char[frontier.size()];
    int[] renamed = new int[sets.length];
    Arrays.fill(renamed, -1);
    int next = 0;
    for (int slot = 0; slot < carried.length; slot++) {
      int before = places.indexOf(frontier.get(slot));
      if (before >= 0 && renamed[sets[before]] < 0) {
        renamed[sets[before]] = next++;
      }
      carried[slot] = (char) (before < 0 ? next++ : renamed[sets[before]]);
    }
    return carried;
  }

  private record State(int step, String sets) {}
}
