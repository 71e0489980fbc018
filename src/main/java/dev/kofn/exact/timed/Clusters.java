package dev.kofn.exact.timed;

import dev.kofn.exact.markov.Subsystem;
import dev.kofn.structure.Circuit;
import dev.kofn.structure.Node;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The sets of parts that groups tie together, each with the gates that read nothing else. */
final class Clusters {
  /**
   * One such set.
   *
   * @param system its nodes, and a stand-in for each gate outside that reads them, which tells
   *     apart those that may not trade places
   * @param outputs its nodes that the rest reads
   * @param places the same nodes, as the whole numbers them
   */
  record Cluster(Subsystem system, int[] outputs, int[] places) {}

  private final Subsystem whole;
  private final Partition partition;
  private final BitSet held = new BitSet();

  Clusters(Subsystem whole) {
    this.whole = whole;
    this.partition = new Partition(whole);
    for (int id = 0; id < whole.circuit().size(); id++) {
      int[] inputs = whole.circuit().node(id).inputs();
      if (inputs.length == 0) {
        held.set(id, partition.isTied(id));
      } else if (!(whole.circuit().node(id) instanceof Node.Repeat)
          && Arrays.stream(inputs)
              .allMatch(
                  input ->
                      held.get(input) && partition.leader(input) == partition.leader(inputs[0]))) {
        held.set(id);
        partition.join(id, inputs[0]);
      }
    }
  }

  /** Whether a node is in a cluster. */
  boolean holds(int id) {
    return held.get(id);
  }

  /** Cuts out the clusters of a subsystem that is not itself one. */
  List<Cluster> cut() {
    Circuit circuit = whole.circuit();
    Map<Integer, Map<Integer, List<Integer>>> readings = new HashMap<>();
    int reader = 0;
    for (int id = held.nextClearBit(0); id < circuit.size(); id = held.nextClearBit(id + 1)) {
      reader++;
      for (int input : circuit.node(id).inputs()) {
        // No two links of a network are alike, so each counts as a reader of its own.
        reader += circuit.node(id) instanceof Node.Connection ? 1 : 0;
        if (held.get(input)) {
          readings
              .computeIfAbsent(partition.leader(input), unseen -> new LinkedHashMap<>())
              .computeIfAbsent(reader, unseen -> new ArrayList<>())
              .add(input);
        }
      }
    }
    int[] numbers = circuit.unnumbered();
    List<Cluster> clusters = new ArrayList<>();
    partition
        .cut(held, numbers)
        .forEach(
            (leader, piece) -> {
              Collection<List<Integer>> read =
                  Objects.requireNonNull(readings.get(leader)).values();
              int[] places =
                  read.stream().flatMap(List::stream).mapToInt(id -> id).distinct().toArray();
              if (places.length > 1) {
                read.forEach(
                    inputs -> piece.all(inputs.stream().mapToInt(id -> numbers[id]).toArray()));
              }
              clusters.add(
                  new Cluster(
                      piece.toppedBy(numbers[places[0]]),
                      Circuit.renumber(places, numbers),
                      places));
            });
    return clusters;
  }
}
