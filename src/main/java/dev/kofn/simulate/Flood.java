package dev.kofn.simulate;

import dev.kofn.structure.Graph;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Spreads from a network's source along working links until nothing more is reached. */
final class Flood {
  private final Graph graph;
  private final int[] order;
  private final boolean[] reached;

  Flood(Graph graph) {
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

  /** Emits the same for all lanes at once, and returns the lanes in which the sink is cut off. */
  int cutOff(Assembler code, int[] linkFailed) {
    int[] cut = IntStream.generate(code::allocate).limit(graph.places()).toArray();
    code.emit(
        space -> {
          for (int place = 0; place < cut.length; place++) {
            Arrays.fill(space.register(cut[place]), place == Graph.SOURCE ? 0 : -1);
          }
          // Passes go out and back in turn, since a path may wind either way.
          boolean spreading = true;
          for (int pass = 0; spreading; pass++) {
            spreading = false;
            for (int i = 0; i < order.length; i++) {
              int link = order[pass % 2 == 0 ? i : order.length - 1 - i];
              int[] ends = graph.ends()[link];
              spreading |=
                  join(
                      space.register(cut[ends[0]]),
                      space.register(cut[ends[1]]),
                      space.register(linkFailed[link]));
            }
          }
        });
    code.share(cut[Graph.SINK]);
    code.release(cut);
    code.release(linkFailed);
    return cut[Graph.SINK];
  }

  private static boolean join(long[] cutA, long[] cutB, long[] linkFailed) {
    long changed = 0;
    for (int i = 0; i < cutA.length; i++) {
      long crossing = (cutA[i] ^ cutB[i]) & ~linkFailed[i];
      cutA[i] &= ~crossing;
      cutB[i] &= ~crossing;
      changed |= crossing;
    }
    return changed != 0;
  }
}
