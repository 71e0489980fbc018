package dev.kofn.stress.bounds;

import dev.kofn.model.Probability;
import dev.kofn.structure.Graph;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.stream.Stream;

/**
 * The sharp bounds of a network between two places (Zemel, 1982). It fails at most as often as the
 * links of its safest path do in turn, and works at most as often as those of its weakest cut.
 */
final class NetworkBounds {
  private final Graph graph;
  private final List<List<Integer>> linksAt;

  private NetworkBounds(Graph graph) {
    this.graph = graph;
    this.linksAt = Stream.<List<Integer>>generate(ArrayList::new).limit(graph.places()).toList();
    for (int link = 0; link < graph.ends().length; link++) {
      linksAt.get(graph.ends()[link][0]).add(link);
      linksAt.get(graph.ends()[link][1]).add(link);
    }
  }

  /** Each link fails with a probability from its low to its high. Decimals keep both tails. */
  static FailureRange of(Graph graph, Probability[] lows, Probability[] highs) {
    NetworkBounds network = new NetworkBounds(graph);
    return new FailureRange(
        probability(
                network.greatestFlow(Arrays.stream(lows).map(q -> q.not().toDecimal()).toList()))
            .not(),
        probability(
            network.shortestPath(Arrays.stream(highs).map(Probability::toDecimal).toList())),
        true);
  }

  private static Probability probability(BigDecimal sum) {
    BigDecimal capped = sum.min(BigDecimal.ONE);
    return new Probability(capped.doubleValue(), BigDecimal.ONE.subtract(capped).doubleValue());
  }

  private int across(int link, int place) {
    return graph.ends()[link][0] + graph.ends()[link][1] - place;
  }

  /** Dijkstra's algorithm. With no path, the length is 1. */
  private BigDecimal shortestPath(List<BigDecimal> lengths) {
    BitSet settled = new BitSet();
    PriorityQueue<Map.Entry<Integer, BigDecimal>> open =
        new PriorityQueue<>(Map.Entry.comparingByValue());
    open.add(Map.entry(Graph.SOURCE, BigDecimal.ZERO));
    while (!open.isEmpty()) {
      Map.Entry<Integer, BigDecimal> nearest = open.remove();
      int place = nearest.getKey();
      if (place == Graph.SINK) {
        return nearest.getValue();
      }
      if (!settled.get(place)) {
        settled.set(place);
        linksAt
            .get(place)
            .forEach(
                link ->
                    open.add(
                        Map.entry(across(link, place), nearest.getValue().add(lengths.get(link)))));
      }
    }
    return BigDecimal.ONE;
  }

  /** Edmonds and Karp's algorithm, up to a flow of 1. */
  private BigDecimal greatestFlow(List<BigDecimal> capacities) {
    BigDecimal[][] room =
        capacities.stream().map(each -> new BigDecimal[] {each, each}).toArray(BigDecimal[][]::new);
    BigDecimal flow = BigDecimal.ZERO;
    for (List<int[]> path = openPath(room);
        !path.isEmpty() && flow.compareTo(BigDecimal.ONE) < 0;
        path = openPath(room)) {
      BigDecimal more =
          path.stream()
              .map(step -> room[step[0]][step[1]])
              .min(Comparator.naturalOrder())
              .orElseThrow();
      for (int[] step : path) {
        room[step[0]][step[1]] = room[step[0]][step[1]].subtract(more);
        room[step[0]][1 - step[1]] = room[step[0]][1 - step[1]].add(more);
      }
      flow = flow.add(more);
    }
    return flow;
  }

  /** A shortest path with room left, as each link and the end at which it is entered. */
  private List<int[]> openPath(BigDecimal[][] room) {
    Map<Integer, int[]> reachedBy = new HashMap<>();
    Deque<Integer> open = new ArrayDeque<>(List.of(Graph.SOURCE));
    while (!open.isEmpty()) {
      int place = open.remove();
      for (int link : linksAt.get(place)) {
        int end = graph.ends()[link][0] == place ? 0 : 1;
        int next = across(link, place);
        if (next != Graph.SOURCE
            && room[link][end].signum() > 0
            && reachedBy.putIfAbsent(next, new int[] {link, end}) == null) {
          open.add(next);
        }
      }
    }
    return Stream.iterate(
            reachedBy.get(Graph.SINK),
            Objects::nonNull,
            step -> reachedBy.get(graph.ends()[step[0]][step[1]]))
        .toList();
  }
}
