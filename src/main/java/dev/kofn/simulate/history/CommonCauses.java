package dev.kofn.simulate.history;

import dev.kofn.structure.Timeline;
import java.util.Arrays;
import java.util.List;

/** The common events under one random factor, or under none, merged into one Poisson stream. */
final class CommonCauses {
  /** The stream's slot on the agenda. */
  final int slot;

  private final Timeline.CommonEvent[] events;

  /** For each event, its rate and those before it. */
  private final double[] rateUpTo;

  /** For each event, the hazard that it puts on a member that it strikes. */
  private final double[] severities;

  private final double meanGap;
  private final int factor;
  private final int[] victims;
  private final boolean[] chosen;

  CommonCauses(int slot, List<Timeline.CommonEvent> events) {
    this.slot = slot;
    this.events = events.toArray(Timeline.CommonEvent[]::new);
    this.rateUpTo = events.stream().mapToDouble(Timeline.CommonEvent::rate).toArray();
    for (int i = 1; i < rateUpTo.length; i++) {
      rateUpTo[i] += rateUpTo[i - 1];
    }
    this.severities = events.stream().mapToDouble(event -> event.fails().hazard()).toArray();
    this.meanGap = 1 / rate();
    this.factor = events.get(0).factor();
    int most = events.stream().mapToInt(event -> event.members().length).max().orElseThrow();
    this.victims = new int[most];
    this.chosen = new boolean[most];
  }

  double rate() {
    return rateUpTo[rateUpTo.length - 1];
  }

  /** The time from one event to the next. */
  double gap(Draws draws) {
    return draws.hazard(meanGap, factor);
  }

  /** Draws an event, and returns how many members it fails, if they work. */
  int strike(Draws draws) {
    int number = events.length == 1 ? 0 : pick(draws.uniform());
    int[] members = events[number].members();
    int size = events[number].size();
    boolean all = size == members.length;
    if (!all) {
      chooseRanks(size, members.length, draws);
    }
    int count = 0;
    for (int hit = draws.nextHit(0, size, severities[number]);
        hit < size;
        hit = draws.nextHit(hit + 1, size, severities[number])) {
      victims[count++] = members[all ? hit : victims[hit]];
    }
    return count;
  }

  /** A leaf that the last event failed. They are in the order in which they were written. */
  int victim(int number) {
    return victims[number];
  }

  private int pick(double uniform) {
    int found = Arrays.binarySearch(rateUpTo, uniform * rate());
    return found < 0 ? -found - 1 : found;
  }

  /** A uniform subset, by Floyd's algorithm (Bentley and Floyd, Comm. ACM 30, 1987). */
  private void chooseRanks(int size, int of, Draws draws) {
    for (int i = 0; i < size; i++) {
      int last = of - size + i;
      int rank = draws.below(last + 1);
      victims[i] = chosen[rank] ? last : rank;
      chosen[victims[i]] = true;
    }
    for (int i = 0; i < size; i++) {
      chosen[victims[i]] = false;
    }
    Arrays.sort(victims, 0, size);
  }
}
