package dev.kofn.simulate;

import dev.kofn.structure.Graph;
import java.util.Arrays;

/** Spreads from a network's source along working links until nothing more is reached. */
final class Reachability {
  private final Graph graph;
  private final int[] order;
  private final boolean[] reached;

  Reachability(Graph graph) {
    this.graph = graph;
    this.reached = new boolean[graph.places()];
    this.order = graph.linksFromSource();
  }

  /** Whether the sink is reached in one trial. */
  boolean reaches(int[] links, boolean[] works) {
    Arrays.fill(reached, false);
    reached[Graph.SOURCE] = true;
    for (boolean spreading = true; spreading; ) {
      spreading = false;
      for (int link : order) {
        int[] ends = graph.ends()[link];
        if (reached[ends[0]] != reached[ends[1]] && works[links[link]]) {
          reached[ends[0]] = true;
          reached[ends[1]] = true;
          spreading = true;
        }
      }
    }
    return reached[Graph.SINK];
  }
}
