package dev.kofn.exact.cutsets;

import dev.kofn.exact.budget.Budget;
import dev.kofn.exact.cutsets.Trigger.Effect;
import dev.kofn.exact.logic.ModuleFormula;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BinaryOperator;

/** The minimal sets of a vote among independent modules: one set each from just enough of them. */
final class VoteSets {
  private VoteSets() {}

  static Trigger of(ModuleFormula.Counting gate, List<Trigger> all, int wanted, Budget budget) {
    List<Trigger> inputs = all.stream().filter(input -> !input.isConstant()).toList();
    int alwaysWorking =
        (int) all.stream().filter(in -> in.isConstant() && in.effect() == Effect.FAILS).count();
    int n = inputs.size();
    int fewest = Math.max(0, gate.fewest() - alwaysWorking);
    int most = Math.min(n, gate.most() - alwaysWorking);
    if (fewest > most || (fewest == 0 && most == n)) {
      return Trigger.never(fewest > most ? Effect.RESTORES : Effect.FAILS);
    }
    Effect below = inputs.get(0).effect();
    if (below == Effect.MIXED
        || (fewest > 0 && most < n)
        || inputs.stream().anyMatch(input -> input.effect() != below)) {
      return Trigger.MIXED;
    }
    // The gate works while from `low` to `high` of its inputs have changed their state.
    int low = below == Effect.FAILS ? n - most : fewest;
    int high = below == Effect.FAILS ? n - fewest : most;
    int needed = low == 0 ? high + 1 : low;
    return new Trigger(
        low == 0 ? Effect.FAILS : Effect.RESTORES,
        counts(inputs.stream().map(Trigger::counts).toList(), needed, budget),
        ranking(inputs, needed, wanted, budget),
        needed == 1 ? inputs.stream().flatMap(in -> in.singles().stream()).toList() : List.of());
  }

  private static OrderCounts counts(List<OrderCounts> inputs, int needed, Budget budget) {
    if (inputs.stream().allMatch(inputs.get(0)::equals)) {
      return inputs.get(0).choose(needed, inputs.size(), budget);
    }
    OrderCounts[] chosen = new OrderCounts[needed + 1];
    Arrays.fill(chosen, OrderCounts.NONE);
    chosen[0] = OrderCounts.UNIT;
    return choose(inputs, chosen, (a, b) -> a.plus(b, budget), (a, b) -> a.times(b, budget));
  }

  /**
   * With the inputs in order of their best sets, to swap one that lies more than {@code wanted}
   * places from the cut-off is no better than that many nearer swaps. So only the nearer ones vary.
   */
  private static Ranking ranking(List<Trigger> inputs, int needed, int wanted, Budget budget) {
    List<Ranking> sorted =
        inputs.stream()
            .map(Trigger::ranking)
            .sorted(Comparator.comparingDouble(input -> -input.bestLogChance()))
            .limit((long) needed + wanted)
            .toList();
    if (needed == 1 || needed == sorted.size()) {
      return Ranking.balanced(sorted, needed == 1 ? Ranking::or : Ranking::and);
    }
    int fixed = Math.max(0, needed - wanted);
    Ranking[] chosen = new Ranking[needed - fixed + 1];
    Arrays.fill(chosen, Ranking.NONE);
    chosen[0] =
        fixed == 0 ? Ranking.UNIT : Ranking.balanced(sorted.subList(0, fixed), Ranking::and);
    return choose(
        sorted.subList(fixed, sorted.size()),
        chosen,
        Ranking::or,
        (a, b) -> {
          budget.step();
          return a.and(b);
        });
  }

  /** The last elementary symmetric sum. {@code chosen[j]} holds the ways to choose j so far. */
  private static <T> T choose(
      List<T> inputs, T[] chosen, BinaryOperator<T> plus, BinaryOperator<T> times) {
    int needed = chosen.length - 1;
    for (int i = 0; i < inputs.size(); i++) {
      int fewestOfUse = Math.max(1, needed - (inputs.size() - 1 - i));
      for (int j = Math.min(needed, i + 1); j >= fewestOfUse; j--) {
        chosen[j] = plus.apply(chosen[j], times.apply(inputs.get(i), chosen[j - 1]));
      }
    }
    return chosen[needed];
  }
}
