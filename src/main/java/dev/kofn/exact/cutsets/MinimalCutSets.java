package dev.kofn.exact.cutsets;

import dev.kofn.exact.ExactEngine;
import dev.kofn.exact.budget.Budget;
import dev.kofn.exact.budget.UnsolvedException;
import dev.kofn.exact.logic.Diagram;
import dev.kofn.exact.logic.ModuleFormula;
import dev.kofn.exact.logic.Modules;
import dev.kofn.exact.logic.Simplifier;
import dev.kofn.exact.numeric.Rounding;
import dev.kofn.result.CutSet;
import dev.kofn.result.CutSets;
import dev.kofn.structure.Circuit;
import dev.kofn.structure.EventLogic;
import dev.kofn.support.Stop;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Finds the minimal cut sets of coherent logic, module by module. */
public final class MinimalCutSets {
  /** Bounds the size of the table, whose rows name each of their events. */
  private static final int MOST_NAMES = 5_000_000;

  /** Each step of the search keeps a set, so these stay within a few hundred megabytes. */
  private static final long MOST_SEARCH_STEPS = 10_000_000;

  private final List<EventLogic.Event> events;
  private final Circuit circuit;
  private final int wanted;

  private MinimalCutSets(EventLogic logic, int wanted) {
    this.events = logic.events();
    this.circuit = logic.circuit();
    this.wanted = wanted;
  }

  /**
   * Counts them all, and lists the {@code wanted} most probable, or as many as the budget allows.
   *
   * @throws UnsolvedException if the logic is not coherent, or too large to count its cut sets
   */
  public static CutSets of(EventLogic logic, int wanted) {
    return ExactEngine.guarded(new MinimalCutSets(logic, wanted)::find);
  }

  private CutSets find() {
    Trigger top = ofSystem();
    if (top.effect() != Trigger.Effect.FAILS) {
      throw new UnsolvedException(
          top.isConstant()
              ? "the system fails even if every part works"
              : "the logic is not coherent, since a failure can make the system work");
    }
    return new CutSets(
        top.counts().total(),
        top.counts().fromOrderOne(),
        top.singles().stream().sorted().map(event -> events.get(event).name()).toList(),
        mostProbable(top.ranking()));
  }

  private Trigger ofSystem() {
    Simplifier simplified = Simplifier.of(circuit);
    Modules modules = new Modules(simplified.circuit());
    boolean monotone = circuit.isMonotone();
    Budget budget = new Budget();
    Trigger[] triggers = new Trigger[simplified.circuit().size()];
    for (int event = 0; event < events.size(); event++) {
      Stop.check(event);
      triggers[simplified.numbers()[events.get(event).leaf()]] =
          Trigger.ofEvent(event, chance(event));
    }
    for (int id : modules.all().toArray()) {
      Stop.check();
      Modules.Rule rule = modules.rule(id);
      if (rule != null) {
        List<Trigger> inputs = Arrays.stream(rule.inputs()).mapToObj(in -> triggers[in]).toList();
        triggers[id] =
            rule.formula() instanceof Diagram diagram
                ? new DiagramSets(diagram, inputs, monotone, budget).trigger()
                : VoteSets.of((ModuleFormula.Counting) rule.formula(), inputs, wanted, budget);
      }
    }
    return triggers[simplified.circuit().root()];
  }

  private List<CutSet> mostProbable(Ranking ranking) {
    List<CutSet> rows = new ArrayList<>();
    Budget budget = new Budget().part(MOST_SEARCH_STEPS);
    try {
      int names = 0;
      while (rows.size() < wanted && names < MOST_NAMES) {
        Stop.check();
        Ranking.EventSet set = ranking.get(rows.size(), budget);
        if (set == null) {
          break;
        }
        CutSet row = row(set);
        rows.add(row);
        names += row.parts().size();
      }
    } catch (UnsolvedException outOfBudget) {
      // The rows so far are still the most probable, and the count tells how many are missing.
    }
    // The search compares sums of logarithms, which may differ from the products in the last digit.
    rows.sort(Comparator.comparingDouble(row -> -row.probability()));
    return rows;
  }

  private CutSet row(Ranking.EventSet set) {
    IntStream.Builder found = IntStream.builder();
    set.forEach(found);
    int[] members = found.build().sorted().toArray();
    return new CutSet(
        Arrays.stream(members).mapToObj(event -> events.get(event).name()).toList(),
        Rounding.of(Arrays.stream(members).mapToDouble(this::chance).reduce(1, (a, b) -> a * b)));
  }

  private double chance(int event) {
    return circuit.works(events.get(event).leaf()).complement();
  }
}
