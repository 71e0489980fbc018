package dev.kofn.exact.markov;

import dev.kofn.model.Probability;
import dev.kofn.model.ProofTest;
import dev.kofn.structure.Timeline;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.IntStream;

/** What follows when parts fail, are found by a test, or are repaired. */
final class Upkeep {
  private final Timeline timeline;
  private final List<SymmetryClass> classes;

  Upkeep(Timeline timeline, List<SymmetryClass> classes) {
    this.timeline = timeline;
    this.classes = classes;
  }

  int running(LumpedState state, int i) {
    return classes.get(i).size() - state.failed()[i] - state.waiting()[i];
  }

  /** A copy in which so many more of a class have failed, of which some were waiting spares. */
  LumpedState failed(LumpedState state, int i, int count, int spares) {
    LumpedState next = state.copy();
    next.failed()[i] += count;
    next.waiting()[i] -= spares;
    if (classes.get(i).test().isPresent()) {
      next.hidden()[i] += count;
    } else {
      joinQueue(next, i, count);
    }
    return next;
  }

  /** A copy in which these tests have found what they can. */
  LumpedState tested(LumpedState state, Set<ProofTest> tests) {
    LumpedState next = state.copy();
    for (int i = 0; i < classes.size(); i++) {
      SymmetryClass alike = classes.get(i);
      if (alike.test().filter(tests::contains).isPresent()) {
        next.hidden()[i] = 0;
        if (alike.behaviour().life().orElseThrow().repair().mean() == 0) {
          next.failed()[i] -= state.hidden()[i];
        } else {
          joinQueue(next, i, state.hidden()[i]);
        }
      }
    }
    return next;
  }

  private void joinQueue(LumpedState state, int i, int count) {
    if (sharesQueue(i)) {
      int group = classes.get(i).queue();
      state.queues().get(group).addAll(Collections.nCopies(count, i));
      // The order of those under repair no longer matters.
      Collections.sort(served(state, group));
    }
  }

  /** A queue of one class needs no order, and so the state keeps none. */
  private boolean sharesQueue(int i) {
    SymmetryClass alike = classes.get(i);
    return alike.queue() >= 0
        && timeline.queues().get(alike.queue()).members().length > alike.size();
  }

  private List<Integer> served(LumpedState state, int group) {
    List<Integer> queue = state.queues().get(group);
    return queue.subList(0, Math.min(queue.size(), timeline.queues().get(group).repairers()));
  }

  int inRepair(LumpedState state, int i) {
    int group = classes.get(i).queue();
    int found = state.failed()[i] - state.hidden()[i];
    if (sharesQueue(i)) {
      return Collections.frequency(served(state, group), i);
    }
    return group < 0 ? found : Math.min(found, timeline.queues().get(group).repairers());
  }

  LumpedState repaired(LumpedState state, int i) {
    SymmetryClass alike = classes.get(i);
    LumpedState next = state.copy();
    next.failed()[i]--;
    if (alike.spares() >= 0 && !hasFreePlace(state, alike.spares())) {
      next.waiting()[i]++;
    }
    if (sharesQueue(i)) {
      next.queues().get(alike.queue()).remove(Integer.valueOf(i));
      Collections.sort(served(next, alike.queue()));
    }
    return next;
  }

  private IntStream classesOfSpares(int group) {
    return IntStream.range(0, classes.size()).filter(i -> classes.get(i).spares() == group);
  }

  private boolean hasFreePlace(LumpedState state, int group) {
    return classesOfSpares(group).map(i -> running(state, i)).sum()
        < timeline.spares().get(group).active();
  }

  /** The states in which every free place has been filled, as far as spares start. */
  void callSpares(LumpedState state, double rate, ObjDoubleConsumer<LumpedState> out) {
    if (rate == 0) {
      return;
    }
    int spare = 0;
    while (spare < classes.size()
        && !(state.waiting()[spare] > 0 && hasFreePlace(state, classes.get(spare).spares()))) {
      spare++;
    }
    if (spare == classes.size()) {
      out.accept(state, rate);
      return;
    }
    int group = classes.get(spare).spares();
    Probability starts = timeline.spares().get(group).starts();
    LumpedState started = state.copy();
    started.waiting()[spare]--;
    callSpares(started, rate * starts.value(), out);
    LumpedState refused = failed(state, spare, 1, 1);
    if (timeline.spares().get(group).stops()) {
      for (int i : classesOfSpares(group).toArray()) {
        refused = failed(refused, i, refused.waiting()[i], refused.waiting()[i]);
      }
    }
    callSpares(refused, rate * starts.complement(), out);
  }
}
