package dev.kofn.simulate.history;

import dev.kofn.model.Part;
import dev.kofn.structure.Layout;
import dev.kofn.structure.Question;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * The copies of a part that may be failed when a trial begins: one with no life, which then keeps
 * its state, or one that can start failed.
 *
 * @param hazard minus the logarithm of the chance that a copy works, by the moment of judgement
 */
record Coins(int[] leaves, DoubleUnaryOperator hazard) {
  static Coins[] of(Layout layout, Question question) {
    return layout.leavesByPart().values().stream()
        .filter(leaves -> mayStartFailed(layout.part(leaves.get(0))))
        .map(leaves -> of(layout, question, leaves))
        .toArray(Coins[]::new);
  }

  private static Coins of(Layout layout, Question question, List<Integer> leaves) {
    int first = leaves.get(0);
    DoubleUnaryOperator asLaidOut = always(layout.circuit().works(first).not().hazard());
    return new Coins(
        leaves.stream().mapToInt(Integer::intValue).toArray(),
        layout
            .part(first)
            .behaviour()
            .<DoubleUnaryOperator>match(
                fixed -> asLaidOut,
                life -> always(life.failedAtStart().hazard()),
                varying ->
                    question == Question.WORKS_ON_AVERAGE
                        ? moment -> varying.failure().apply(moment).hazard()
                        : asLaidOut));
  }

  private static boolean mayStartFailed(Part part) {
    return part.behaviour().life().map(life -> life.failedAtStart().value() > 0).orElse(true);
  }

  private static DoubleUnaryOperator always(double hazard) {
    return moment -> hazard;
  }
}
