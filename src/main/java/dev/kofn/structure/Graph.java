package dev.kofn.structure;

import dev.kofn.model.Block;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The places of a network and the two-way links between them. The source is place 0 and the sink
 * place 1.
 *
 * @param places the number of places
 * @param ends for each link, the two places that it joins
 */
public record Graph(int places, int[][] ends) {
  /** Where paths start. */
  public static final int SOURCE = 0;

  /** Where they must arrive. */
  public static final int SINK = 1;

  static Graph of(Block.Network network) {
    Map<String, Integer> numbers =
        new HashMap<>(Map.of(network.from(), SOURCE, network.to(), SINK));
    int[][] ends =
        network.links().stream()
            .map(
                link ->
                    Stream.of(link.a(), link.b())
                        .mapToInt(place -> numbers.computeIfAbsent(place, unseen -> numbers.size()))
                        .toArray())
            .toArray(int[][]::new);
    return new Graph(numbers.size(), ends);
  }

  /** The links that the source can reach, nearest first: a good order for either engine. */
  public int[] linksFromSource() {
    List<List<Integer>> linksAt =
        Stream.<List<Integer>>generate(ArrayList::new).limit(places).toList();
    for (int link = 0; link < ends.length; link++) {
      linksAt.get(ends[link][0]).add(link);
      linksAt.get(ends[link][1]).add(link);
    }
    Set<Integer> order = new LinkedHashSet<>();
    Set<Integer> seen = new HashSet<>(List.of(SOURCE));
    Deque<Integer> open = new ArrayDeque<>(seen);
    while (!open.isEmpty()) {
      for (int link : linksAt.get(open.remove())) {
        order.add(link);
        Arrays.stream(ends[link]).filter(seen::add).forEach(open::add);
      }
    }
    return order.stream().mapToInt(link -> link).toArray();
  }
}
