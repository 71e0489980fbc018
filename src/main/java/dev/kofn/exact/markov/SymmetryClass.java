package dev.kofn.exact.markov;

import dev.kofn.model.Behaviour;
import dev.kofn.model.ProofTest;
import dev.kofn.structure.Circuit;
import dev.kofn.structure.Node;
import dev.kofn.structure.Timeline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
  /** The classes of a subsystem, in the order of their first parts. */
  static List<SymmetryClass> of(Subsystem system) {
    Circuit circuit = system.circuit();
    Timeline timeline = system.timeline();
    int[] load = groupNumbers(circuit, timeline.loads().stream().map(Timeline.Load::members));
    int[] spares = groupNumbers(circuit, timeline.spares().stream().map(Timeline.Spares::members));
    int[] queue =
        groupNumbers(circuit, timeline.queues().stream().map(Timeline.RepairQueue::members));
    int[][] readers = circuit.readersOfEach();
    Map<Integer, List<Integer>> events = new HashMap<>();
    for (int event = 0; event < timeline.commonEvents().size(); event++) {
      for (int leaf : timeline.commonEvents().get(event).members()) {
        events.computeIfAbsent(leaf, unseen -> new ArrayList<>()).add(event);
      }
    }
    IntFunction<List<Object>> kind =
        leaf -> {
          boolean inNetwork =
              Arrays.stream(readers[leaf])
                  .anyMatch(reader -> circuit.node(reader) instanceof Node.Connection);
          return List.of(
              system.behaviour(leaf),
              timeline.ownShare(leaf),
              events.getOrDefault(leaf, List.of()),
              Arrays.stream(readers[leaf]).boxed().toList(),
              load[leaf],
              spares[leaf],
              queue[leaf],
              inNetwork ? leaf : -1);
        };
    int[] run = runsInQueues(system, kind);
    IntFunction<List<Object>> likeness = leaf -> List.of(kind.apply(leaf), run[leaf]);
    // Spares are called in order, which tells them apart unless the whole group is alike.
    List<Boolean> alike =
        timeline.spares().stream()
            .map(group -> Arrays.stream(group.members()).mapToObj(likeness).distinct().count() == 1)
            .toList();
    Function<Integer, Object> key =
        leaf -> spares[leaf] < 0 || alike.get(spares[leaf]) ? likeness.apply(leaf) : leaf;
    return Arrays.stream(system.leaves())
        .boxed()
        .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
        .values()
        .stream()
        .map(
            leaves -> {
              int first = leaves.get(0);
              return new SymmetryClass(
                  leaves.stream().mapToInt(leaf -> leaf).toArray(),
                  system.behaviour(first),
                  load[first],
                  spares[first],
                  queue[first]);
            })
        .toList();
  }

  /**
   * Parts that fail or are found at one moment join a queue in the order in which they were
   * written. Where that can happen, a class may hold only neighbours in that order.
   */
  private static int[] runsInQueues(Subsystem system, IntFunction<List<Object>> kind) {
    Timeline timeline = system.timeline();
    int[] runs = new int[system.circuit().size()];
    if (!timeline.commonEvents().isEmpty()
        || system
            .lives()
            .anyMatch(life -> life.proofTest().isPresent() || life.failedAtStart().value() > 0)) {
      for (Timeline.RepairQueue queue : timeline.queues()) {
        int[] members = queue.members();
        for (int i = 1; i < members.length; i++) {
          boolean same = kind.apply(members[i]).equals(kind.apply(members[i - 1]));
          runs[members[i]] = runs[members[i - 1]] + (same ? 0 : 1);
        }
      }
    }
    return runs;
  }

  Optional<ProofTest> test() {
    return behaviour.life().flatMap(Behaviour.WithLife::proofTest);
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
