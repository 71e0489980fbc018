package dev.kofn.exact.cutsets;

import java.util.List;

/**
 * What failures do to a module: the minimal sets of them that change its state. A module that never
 * changes has no sets.
 *
 * @param effect the change
 * @param counts the number of sets of each order
 * @param ranking the sets, of which at least as many as are wanted come in their true order
 * @param singles the events that are sets by themselves
 */
record Trigger(Effect effect, OrderCounts counts, Ranking ranking, List<Integer> singles) {
  static final Trigger MIXED = never(Effect.MIXED);

  /** How a module answers to failures. */
  enum Effect {
    /** It works until enough has failed. */
    FAILS,
    /** It works only once enough has failed, as below a negation. */
    RESTORES,
    /** Failures can turn it either way. */
    MIXED
  }

  static Trigger never(Effect effect) {
    return new Trigger(effect, OrderCounts.NONE, Ranking.NONE, List.of());
  }

  static Trigger ofEvent(int event, double chance) {
    return new Trigger(Effect.FAILS, OrderCounts.SINGLE, Ranking.of(event, chance), List.of(event));
  }

  boolean isConstant() {
    return effect != Effect.MIXED && counts.counts().isEmpty();
  }
}
