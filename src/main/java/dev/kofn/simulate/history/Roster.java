package dev.kofn.simulate.history;

import dev.kofn.simulate.Streams;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Puts names to a {@link Headcount}'s events, for a trace. Each falls with equal chance on any part
 * that it can befall. That is drawn from a stream apart, so that the trial told is the one counted.
 */
final class Roster {
  final Narrator narrator;
  private final int repairers;
  private final UniformRandomProvider random;
  private final List<Integer> working;
  private final List<Integer> inRepair = new ArrayList<>();
  private final Deque<Integer> queue = new ArrayDeque<>();

  Roster(Narrator narrator, int[] leaves, int repairers, long streamNumber) {
    this.narrator = narrator;
    this.repairers = repairers;
    this.random = Streams.of(0, "names").block(streamNumber);
    this.working = new ArrayList<>(Arrays.stream(leaves).boxed().toList());
  }

  /** Tells an event after which so many more parts are down. */
  void tell(double time, boolean isCommon, int change) {
    if (change < 0) {
      repair(time);
      return;
    }
    int[] failed = IntStream.range(0, change).map(i -> takeAny(working)).sorted().toArray();
    if (isCommon) {
      narrator.commonEvent(time, failed);
    } else {
      narrator.part(time, failed[0], "fails");
    }
    for (int leaf : failed) {
      if (inRepair.size() < repairers) {
        inRepair.add(leaf);
      } else {
        narrator.part(time, leaf, "queues for repair");
        queue.add(leaf);
      }
    }
  }

  private void repair(double time) {
    int leaf = takeAny(inRepair);
    narrator.part(time, leaf, "is repaired");
    working.add(leaf);
    if (!queue.isEmpty()) {
      narrator.part(time, queue.element(), "goes into repair");
      inRepair.add(queue.remove());
    }
  }

  private int takeAny(List<Integer> leaves) {
    Collections.swap(leaves, random.nextInt(leaves.size()), leaves.size() - 1);
    return leaves.remove(leaves.size() - 1);
  }
}
