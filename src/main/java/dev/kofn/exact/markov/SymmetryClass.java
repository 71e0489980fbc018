package dev.kofn.exact.markov;

import dev.kofn.model.Behaviour;
import dev.kofn.structure.Circuit;
import dev.kofn.structure.Layout;
import dev.kofn.structure.Node;
import dev.kofn.structure.Timeline;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Parts that can trade places without changing anything, so that a state need only count them.
 *
 * @param leaves the parts
 * @param behaviour how each behaves
 * @param load the number of their load-sharing group, or -1
 * @param spares the number of their spares group, or -1
 * @param queue the number of their repair queue, or -1
 */
record SymmetryClass(int[] leaves, Behaviour behaviour, int load, int spares, int queue) {
  /** The classes of a layout, in the order of their first parts. */
  static List<SymmetryClass> of(Layout layout, Timeline timeline) {
    Circuit circuit = layout.circuit();
    int[] load = groupNumbers(circuit, timeline.loads().stream().map(Timeline.Load::members));
    int[] spares = groupNumbers(circuit, timeline.spares().stream().map(Timeline.Spares::members));
    int[] queue =
        groupNumbers(circuit, timeline.queues().stream().map(Timeline.RepairQueue::members));
    int[][] readers = circuit.readersOfEach();
    IntFunction<List<Object>> likeness =
        leaf -> {
          boolean inNetwork =
              Arrays.stream(readers[leaf])
                  .anyMatch(reader -> circuit.node(reader) instanceof Node.Connection);
          return List.of(
              layout.part(leaf).behaviour(),
              Arrays.stream(readers[leaf]).boxed().toList(),
              load[leaf],
              spares[leaf],
              queue[leaf],
              inNetwork ? leaf : -1);
        };
    // Spares are called in order, which tells them apart unless the whole group is alike.
    List<Boolean> alike =
        timeline.spares().stream()
            .map(group -> Arrays.stream(group.members()).mapToObj(likeness).distinct().count() == 1)
            .toList();
    Function<Integer, Object> key =
        leaf -> spares[leaf] < 0 || alike.get(spares[leaf]) ? likeness.apply(leaf) : leaf;
    return Arrays.stream(layout.leaves())
        .boxed()
        .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
        .values()
        .stream()
        .map(
            leaves -> {
              int first = leaves.get(0);
              return new SymmetryClass(
                  leaves.stream().mapToInt(leaf -> leaf).toArray(),
                  layout.part(first).behaviour(),
                  load[first],
                  spares[first],
                  queue[first]);
            })
        .toList();
  }

  private static int[] groupNumbers(Circuit circuit, Stream<int[]> groups) {
    int[] numbers = circuit.unnumbered();
    List<int[]> all = groups.toList();
    IntStream.range(0, all.size())
        .forEach(group -> Arrays.stream(all.get(group)).forEach(leaf -> numbers[leaf] = group));
    return numbers;
  }

  int size() {
    return leaves.length;
  }
}
