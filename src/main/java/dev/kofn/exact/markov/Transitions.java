package dev.kofn.exact.markov;

import dev.kofn.exact.logic.StructureFunction;
import dev.kofn.exact.numeric.CountLaw;
import dev.kofn.model.Behaviour;
import dev.kofn.model.Probability;
import dev.kofn.model.ProofTest;
import dev.kofn.structure.Circuit;
import dev.kofn.structure.Timeline;
import java.util.List;
import java.util.Set;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.IntStream;

/** The rules by which a system of exponential parts moves from state to state. */
final class Transitions {
  private final Circuit circuit;
  private final Timeline timeline;
  private final List<SymmetryClass> classes;
  private final Upkeep upkeep;
  private final List<Strike> strikes;

  Transitions(Subsystem system, List<SymmetryClass> classes) {
    this.circuit = system.circuit();
    this.timeline = system.timeline();
    this.classes = classes;
    this.upkeep = new Upkeep(timeline, classes);
    this.strikes =
        timeline.commonEvents().stream().map(event -> new Strike(event, classes, upkeep)).toList();
  }

  /** The states at time 0, with their probabilities. */
  void start(ObjDoubleConsumer<LumpedState> out) {
    LumpedState fresh =
        new LumpedState(
            new int[classes.size()],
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
      out.accept(state, chance);
      return;
    }
    SymmetryClass alike = classes.get(i);
    Probability down =
        alike
            .behaviour()
            .life()
            .map(Behaviour.WithLife::failedAtStart)
            .orElseGet(() -> circuit.works(alike.leaves()[0]).not());
    CountLaw failures = CountLaw.binomial(alike.size(), down);
    for (int failed = 0; failed <= alike.size(); failed++) {
      if (failures.mass(failed, failed) > 0) {
        LumpedState next = failed == 0 ? state : upkeep.failed(state, i, failed, 0);
        startFrom(i + 1, next, chance * failures.mass(failed, failed), out);
      }
    }
  }

  /** For each node, whether it works in a state. */
  boolean[] nodes(LumpedState state) {
    boolean[] works = new boolean[circuit.size()];
    for (int i = 0; i < classes.size(); i++) {
      int[] leaves = classes.get(i).leaves();
      for (int member = state.failed()[i]; member < leaves.length; member++) {
        works[leaves[member]] = true;
      }
    }
    StructureFunction.of(circuit, works);
    return works;
  }

  LumpedState tested(LumpedState state, Set<ProofTest> tests) {
    return upkeep.tested(state, tests);
  }

  /** The states that follow, with their rates. */
  void from(LumpedState state, ObjDoubleConsumer<LumpedState> out) {
    for (int i = 0; i < classes.size(); i++) {
      SymmetryClass alike = classes.get(i);
      Behaviour.WithLife life = alike.behaviour().life().orElse(null);
      if (life == null) {
        continue;
      }
      double own =
          life.lifetime().constantRate().orElseThrow() * timeline.ownShare(alike.leaves()[0]);
      int running = upkeep.running(state, i);
      if (running > 0) {
        upkeep.callSpares(
            upkeep.failed(state, i, 1, 0), running * own * load(state, alike.load()), out);
      }
      if (state.waiting()[i] > 0) {
        out.accept(
            upkeep.failed(state, i, 1, 1),
            state.waiting()[i] * own * timeline.spares().get(alike.spares()).dormant());
      }
      int inRepair = upkeep.inRepair(state, i);
      if (inRepair > 0) {
        out.accept(
            upkeep.repaired(state, i), inRepair * life.repair().constantRate().orElseThrow());
      }
    }
    strikes.forEach(strike -> strike.from(state, out));
  }

  private double load(LumpedState state, int group) {
    if (group < 0) {
      return 1;
    }
    int working =
        IntStream.range(0, classes.size())
            .filter(i -> classes.get(i).load() == group)
            .map(i -> upkeep.running(state, i))
            .sum();
    return timeline.loads().get(group).multipliers()[working];
  }
}
