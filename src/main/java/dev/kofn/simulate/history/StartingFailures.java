package dev.kofn.simulate.history;

import dev.kofn.structure.Layout;
import dev.kofn.structure.Question;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * Draws the parts that are failed when a trial begins: those with no life, which then keep their
 * state, and those that can start failed.
 */
final class StartingFailures {
  /**
   * The copies of one part.
   *
   * @param hazard minus the logarithm of the chance that a copy works, by the moment of judgement
   */
  private record Kind(int[] leaves, DoubleUnaryOperator hazard) {}

  private final Kind[] kinds;
  private final int[] failed;

  StartingFailures(Layout layout, Question question) {
    this.kinds =
        layout.leavesByPart().values().stream()
            .filter(leaves -> mayStartFailed(layout, leaves.get(0)))
            .map(leaves -> kind(layout, question, leaves))
            .toArray(Kind[]::new);
    this.failed = new int[Arrays.stream(kinds).mapToInt(kind -> kind.leaves().length).sum()];
  }

  /** Draws them for a trial that is judged at that time, and returns how many there are. */
  int draw(Draws draws, double end) {
    int count = 0;
    for (Kind kind : kinds) {
      int[] leaves = kind.leaves();
      double hazard = kind.hazard().applyAsDouble(end);
      for (int hit = draws.nextHit(0, leaves.length, hazard);
          hit < leaves.length;
          hit = draws.nextHit(hit + 1, leaves.length, hazard)) {
        failed[count++] = leaves[hit];
      }
    }
    if (count > 1) {
      Arrays.sort(failed, 0, count);
    }
    return count;
  }

  /** One of those last drawn, which are in the order in which they were written. */
  int leaf(int number) {
    return failed[number];
  }

  private static Kind kind(Layout layout, Question question, List<Integer> leaves) {
    int first = leaves.get(0);
    DoubleUnaryOperator asLaidOut = always(layout.circuit().works(first).not().hazard());
    return new Kind(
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

  private static boolean mayStartFailed(Layout layout, int leaf) {
    return layout
        .part(leaf)
        .behaviour()
        .life()
        .map(life -> life.failedAtStart().value() > 0)
        .orElse(true);
  }

  private static DoubleUnaryOperator always(double hazard) {
    return moment -> hazard;
  }
}
