package dev.kofn.exact.logic;

import dev.kofn.support.Stop;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * A variable order that no walk gives. Each node and the gates that read it form a net, and every
 * node moves again and again to the mean of its nets' centres, which shortens the nets.
 *
 * <p>See Aloul, Markov and Sakallah, "FORCE: a fast and easy-to-implement variable-ordering
 * heuristic", GLSVLSI 2003.
 */
final class ForceOrder {
  /** The order of a few thousand nodes has settled by then. */
  private static final int ROUNDS = 60;

  private final Netlist netlist;

  /** For each node, the size of its net less one; 0 if the root does not read it. */
  private final int[] readers;

  private double[] places;

  private ForceOrder(Netlist netlist, int[] start) {
    this.netlist = netlist;
    this.readers = netlist.readers();
    this.places = new double[netlist.size()];
    for (int place = 0; place < start.length; place++) {
      places[start[place]] = place;
    }
    for (int node = 0; node < places.length; node++) {
      for (int input : netlist.inputs(node)) {
        places[node] += places[input >> 1] / netlist.inputs(node).length;
      }
    }
  }

  /** All the variables, moved from the order given. */
  static int[] of(Netlist netlist, int[] start) {
    ForceOrder force = new ForceOrder(netlist, start);
    for (int round = 0; round < ROUNDS; round++) {
      Stop.check();
      force.spread();
      force.pull();
    }
    return force.inOrder(IntStream.rangeClosed(1, netlist.variables()));
  }

  private int[] inOrder(IntStream nodes) {
    return nodes
        .boxed()
        .sorted(Comparator.comparingDouble(node -> places[node]))
        .mapToInt(node -> node)
        .toArray();
  }

  /** Gives the nodes whole places, so that they do not all meet in the middle. */
  private void spread() {
    int[] nodes = inOrder(IntStream.range(0, places.length).filter(node -> readers[node] > 0));
    for (int place = 0; place < nodes.length; place++) {
      places[nodes[place]] = place;
    }
  }

  private void pull() {
    double[] centres = places.clone();
    for (int gate = 0; gate < places.length; gate++) {
      for (int input : netlist.inputs(gate)) {
        centres[input >> 1] += readers[gate] > 0 ? places[gate] : 0;
      }
    }
    Arrays.setAll(centres, node -> centres[node] / (readers[node] + 1));
    int root = netlist.root() >> 1;
    centres[root] = places[root];
    places = centres.clone();
    for (int gate = 0; gate < places.length; gate++) {
      for (int input : netlist.inputs(gate)) {
        places[gate] += centres[input >> 1];
      }
      places[gate] /= netlist.inputs(gate).length + 1;
    }
  }
}
