package dev.kofn.simulate.kernel;

import dev.kofn.structure.Graph;
import dev.kofn.support.Stop;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Searches a network from its source in all lanes at once. */
final class LaneReachability {
  private LaneReachability() {}

  /** Emits the search, and returns the lanes in which the sink is cut off. */
  static int cutOff(Graph graph, Assembler code, int[] linkFailed) {
    int[] order = graph.linksFromSource();
    int[] cut = IntStream.generate(code::allocate).limit(graph.places()).toArray();
    code.emit(
        space -> {
          for (int place = 0; place < cut.length; place++) {
            Arrays.fill(space.register(cut[place]), place == Graph.SOURCE ? 0 : -1);
          }
          // Passes go out and back in turn, since a path may wind either way.
          boolean spreading = true;
          for (int pass = 0; spreading; pass++) {
            Stop.check();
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
