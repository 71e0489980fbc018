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
  private final List<SymmetryClass> lumps;
  private final boolean longRun;

  Transitions(Layout layout, Timeline timeline) {
    this.circuit = layout.circuit();
    this.timeline = timeline;
    this.lumps = SymmetryClass.of(layout, timeline);
    this.longRun = timeline.question() == Question.WORKS_IN_LONG_RUN;
    if (lumps.stream()
        .flatMap(lump -> lump.behaviour().life().stream())
        .anyMatch(life -> life.lifetime().constantRate().isEmpty())) {
      throw new UnsolvedException(
          "the order of events matters here, and only exponential lives give a Markov chain");
    }
  }

  /** The states at time 0, with their probabilities. Only parts with no lifetime may be failed. */
  void start(ObjDoubleConsumer<LumpedState> out) {
    LumpedState fresh =
        new LumpedState(
            new int[lumps.size()],
            new int[lumps.size()],
            timeline.queues().stream().<List<Integer>>map(group -> List.of()).toList());
    int[] places = timeline.spares().stream().mapToInt(Timeline.Spares::active).toArray();
    for (int i = 0; i < lumps.size(); i++) {
      SymmetryClass lump = lumps.get(i);
      if (lump.spares() >= 0) {
        fresh.waiting()[i] = Math.max(0, lump.size() - places[lump.spares()]);
        places[lump.spares()] -= lump.size() - fresh.waiting()[i];
      }
    }
    startFrom(0, fresh, 1, out);
  }

  private void startFrom(
      int i, LumpedState state, double chance, ObjDoubleConsumer<LumpedState> out) {
    if (i == lumps.size()) {
      out.accept(state.copy(), chance);
      return;
    }
    SymmetryClass lump = lumps.get(i);
    CountLaw failures =
        CountLaw.binomial(
            lump.size(),
            lump.behaviour().life().isPresent()
                ? Probability.ZERO
                : circuit.works(lump.leaves()[0]).not());
    for (int failed = 0; failed <= lump.size(); failed++) {
      state.failed()[i] = failed;
      if (failures.mass(failed, failed) > 0) {
        startFrom(i + 1, state, chance * failures.mass(failed, failed), out);
      }
    }
  }

  boolean works(LumpedState state) {
    boolean[] works = new boolean[circuit.size()];
    for (int i = 0; i < lumps.size(); i++) {
      Arrays.stream(lumps.get(i).leaves())
          .skip(state.failed()[i])
          .forEach(leaf -> works[leaf] = true);
    }
    return StructureFunction.of(circuit, works);
  }

  /** The states that follow, with their rates. */
  void from(LumpedState state, ObjDoubleConsumer<LumpedState> out) {
    for (int i = 0; i < lumps.size(); i++) {
      SymmetryClass lump = lumps.get(i);
      double failureRate = 0;
      double repairRate = 0;
      Behaviour.WithLife life = lump.behaviour().life().orElse(null);
      if (life != null) {
        failureRate = life.lifetime().constantRate().orElseThrow();
        repairRate = life.repair().constantRate().orElseThrow();
      } else if (longRun) {
        // Any rates in this proportion give a part with no lifetime its availability.
        failureRate = circuit.works(lump.leaves()[0]).complement();
        repairRate = circuit.works(lump.leaves()[0]).value();
      }
      if (running(state, i) > 0 && failureRate > 0) {
        callSpares(
            failed(state, i, false),
            lump.spares(),
            running(state, i) * failureRate * load(state, lump.load()),
            out);
      }
      if (state.waiting()[i] > 0) {
        out.accept(
            failed(state, i, true),
            state.waiting()[i] * failureRate * timeline.spares().get(lump.spares()).dormant());
      }
      int inRepair =
          lump.queue() < 0
              ? state.failed()[i]
              : Collections.frequency(served(state, lump.queue()), i);
      if (inRepair > 0) {
        out.accept(repaired(state, i), inRepair * repairRate);
      }
    }
  }

  private int running(LumpedState state, int lump) {
    return lumps.get(lump).size() - state.failed()[lump] - state.waiting()[lump];
  }

  private double load(LumpedState state, int group) {
    if (group < 0) {
      return 1;
    }
    int working =
        IntStream.range(0, lumps.size())
            .filter(i -> lumps.get(i).load() == group)
            .map(i -> running(state, i))
            .sum();
    return timeline.loads().get(group).multipliers()[working];
  }

  private List<Integer> served(LumpedState state, int group) {
    List<Integer> queue = state.queues().get(group);
    return queue.subList(0, Math.min(queue.size(), timeline.queues().get(group).repairers()));
  }

  private LumpedState failed(LumpedState state, int lump, boolean wasWaiting) {
    LumpedState next = state.copy();
    next.failed()[lump]++;
    next.waiting()[lump] -= wasWaiting ? 1 : 0;
    int group = lumps.get(lump).queue();
    if (group >= 0) {
      next.queues().get(group).add(lump);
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
            : IntStream.range(0, lumps.size())
                .filter(i -> lumps.get(i).spares() == group && state.waiting()[i] > 0)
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
    SymmetryClass lump = lumps.get(i);
    LumpedState next = state.copy();
    next.failed()[i]--;
    if (lump.spares() >= 0
        && IntStream.range(0, lumps.size())
                .filter(other -> lumps.get(other).spares() == lump.spares())
                .map(other -> running(state, other))
                .sum()
            == timeline.spares().get(lump.spares()).active()) {
      next.waiting()[i]++;
    }
    if (lump.queue() >= 0) {
      next.queues().get(lump.queue()).remove(Integer.valueOf(i));
      Collections.sort(served(next, lump.queue()));
    }
    return next;
  }
}
