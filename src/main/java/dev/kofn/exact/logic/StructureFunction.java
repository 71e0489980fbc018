package dev.kofn.exact.logic;

import dev.kofn.structure.Circuit;
import dev.kofn.structure.Graph;
import dev.kofn.structure.Node;
import java.util.stream.IntStream;

/** Judges one state of the leaves. The simulator has its own way to, on purpose. */
public final class StructureFunction {
  private StructureFunction() {}

  /** Fills in the gates, given the leaves, and returns whether the system works. */
  public static boolean of(Circuit circuit, boolean[] works) {
    for (int id = 0; id < works.length; id++) {
      if (circuit.node(id) instanceof Node.Count gate) {
        int working = 0;
        for (int input : gate.inputs()) {
          working += works[input] ? 1 : 0;
        }
        works[id] = working >= gate.fewest() && working <= gate.most();
      } else if (circuit.node(id) instanceof Node.Connection network) {
        works[id] = joined(network, works);
      }
    }
    return works[circuit.root()];
  }

  private static boolean joined(Node.Connection network, boolean[] works) {
    int[] leaders = IntStream.range(0, network.graph().places()).toArray();
    for (int link = 0; link < network.inputs().length; link++) {
      int[] ends = network.graph().ends()[link];
      if (works[network.inputs()[link]]) {
        leaders[leader(leaders, ends[0])] = leader(leaders, ends[1]);
      }
    }
    return leader(leaders, Graph.SOURCE) == leader(leaders, Graph.SINK);
  }

  private static int leader(int[] leaders, int place) {
    while (leaders[place] != place) {
      leaders[place] = leaders[leaders[place]];
      place = leaders[place];
    }
    return place;
  }
}
