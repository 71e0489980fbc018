package dev.kofn.exact.markov;

import dev.kofn.exact.budget.UnsolvedException;
import dev.kofn.exact.logic.StructureFunction;
import dev.kofn.exact.numeric.CountLaw;
import dev.kofn.model.Behaviour;
import dev.kofn.model.Probability;
import dev.kofn.structure.Circuit;
import dev.kofn.structure.Layout;
import dev.kofn.structure.Question;
import dev.kofn.structure.Timeline;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.IntStream;

/** The rules by which a system of exponential parts moves from state to state. */
final class Transitions {
  private final Circuit circuit;
  private final Timeline timeline;
  private final List<SymmetryClass> classes;
  private final boolean longRun;

  Transitions(Layout layout, Timeline timeline) {
    this.circuit = layout.circuit();
    this.timeline = timeline;
    this.classes = SymmetryClass.of(layout, timeline);
    this.longRun = timeline.question() == Question.WORKS_IN_LONG_RUN;
    if (classes.stream()
        .flatMap(alike -> alike.behaviour().life().stream())
        .anyMatch(life -> life.lifetime().constantRate().isEmpty())) {
      throw new UnsolvedException(
          "the order of events matters here, and only exponential lives give a Markov chain");
    }
  }

  /** The states at time 0, with their probabilities. Only parts with no lifetime may be failed. */
  void start(ObjDoubleConsumer<LumpedState> out) {
    LumpedState fresh =
        new LumpedState(
            new int[classes.size()],
            new int[classes.size()],
            timeline.queues().stream().<List<Integer>>map(group -> List.of()).toList());
    int[] places = timeline.spares().stream().mapToInt(Timeline.Spares::active).toArray();
    for (int i = 0; i < classes.size(); i++) {
      SymmetryClass alike = classes.get(i);
      if (alike.spares() >= 0) {
        fresh.waiting()[i] = Math.max(0, alike.size() - places[alike.spares()]);
        places[alike.spares()] -= alike.size() - fresh.waiting()[i];
      }
    }
    startFrom(0, fresh, 1, out);
  }

  private void startFrom(
      int i, LumpedState state, double chance, ObjDoubleConsumer<LumpedState> out) {
    if (i == classes.size()) {
      out.accept(state.copy(), chance);
      return;
    }
    SymmetryClass alike = classes.get(i);
    CountLaw failures =
        CountLaw.binomial(
            alike.size(),
            alike.behaviour().life().isPresent()
                ? Probability.ZERO
                : circuit.works(alike.leaves()[0]).not());
    for (int failed = 0; failed <= alike.size(); failed++) {
      state.failed()[i] = failed;
      if (failures.mass(failed, failed) > 0) {
        startFrom(i + 1, state, chance * failures.mass(failed, failed), out);
      }
    }
  }

  boolean works(LumpedState state) {
    boolean[] works = new boolean[circuit.size()];
    for (int i = 0; i < classes.size(); i++) {
      Arrays.stream(classes.get(i).leaves())
          .skip(state.failed()[i])
          .forEach(leaf -> works[leaf] = true);
    }
    return StructureFunction.of(circuit, works);
  }

  /** The states that follow, with their rates. */
  void from(LumpedState state, ObjDoubleConsumer<LumpedState> out) {
    for (int i = 0; i < classes.size(); i++) {
      SymmetryClass alike = classes.get(i);
      double failureRate = 0;
      double repairRate = 0;
      Behaviour.WithLife life = alike.behaviour().life().orElse(null);
      if (life != null) {
        failureRate = life.lifetime().constantRate().orElseThrow();
        repairRate = life.repair().constantRate().orElseThrow();
      } else if (longRun) {
        // Any rates in this proportion give a part with no lifetime its availability.
        failureRate = circuit.works(alike.leaves()[0]).complement();
        repairRate = circuit.works(alike.leaves()[0]).value();
      }
      if (running(state, i) > 0 && failureRate > 0) {
        callSpares(
            failed(state, i, false),
            alike.spares(),
            running(state, i) * failureRate * load(state, alike.load()),
            out);
      }
      if (state.waiting()[i] > 0) {
        out.accept(
            failed(state, i, true),
            state.waiting()[i] * failureRate * timeline.spares().get(alike.spares()).dormant());
      }
      int inRepair =
          alike.queue() < 0
              ? state.failed()[i]
              : Collections.frequency(served(state, alike.queue()), i);
      if (inRepair > 0) {
        out.accept(repaired(state, i), inRepair * repairRate);
      }
    }
  }

  private int running(LumpedState state, int alike) {
    return classes.get(alike).size() - state.failed()[alike] - state.waiting()[alike];
  }

  private double load(LumpedState state, int group) {
    if (group < 0) {
      return 1;
    }
    int working =
        IntStream.range(0, classes.size())
            .filter(i -> classes.get(i).load() == group)
            .map(i -> running(state, i))
            .sum();
    return timeline.loads().get(group).multipliers()[working];
  }

  private List<Integer> served(LumpedState state, int group) {
    List<Integer> queue = state.queues().get(group);
    return queue.subList(0, Math.min(queue.size(), timeline.queues().get(group).repairers()));
  }

  private LumpedState failed(LumpedState state, int alike, boolean wasWaiting) {
    LumpedState next = state.copy();
    next.failed()[alike]++;
    next.waiting()[alike] -= wasWaiting ? 1 : 0;
    int group = classes.get(alike).queue();
    if (group >= 0) {
      next.queues().get(group).add(alike);
      // The order of those under repair no longer matters.
      Collections.sort(served(next, group));
    }
    return next;
  }

  private void callSpares(
      LumpedState state, int group, double rate, ObjDoubleConsumer<LumpedState> out) {
    int spare =
        group < 0
            ? -1
            : IntStream.range(0, classes.size())
                .filter(i -> classes.get(i).spares() == group && state.waiting()[i] > 0)
                .findFirst()
                .orElse(-1);
    if (spare < 0 || rate == 0) {
      out.accept(state, rate);
      return;
    }
    Probability starts = timeline.spares().get(group).starts();
    LumpedState started = state.copy();
    started.waiting()[spare]--;
    out.accept(started, rate * starts.value());
    callSpares(failed(state, spare, true), group, rate * starts.complement(), out);
  }

  private LumpedState repaired(LumpedState state, int i) {
    SymmetryClass alike = classes.get(i);
    LumpedState next = state.copy();
    next.failed()[i]--;
    if (alike.spares() >= 0
        && IntStream.range(0, classes.size())
                .filter(other -> classes.get(other).spares() == alike.spares())
                .map(other -> running(state, other))
                .sum()
            == timeline.spares().get(alike.spares()).active()) {
      next.waiting()[i]++;
    }
    if (alike.queue() >= 0) {
      next.queues().get(alike.queue()).remove(Integer.valueOf(i));
      Collections.sort(served(next, alike.queue()));
    }
    return next;
  }
}
