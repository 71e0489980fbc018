package dev.kofn.exact.workings;

import dev.kofn.exact.ExactEngine;
import dev.kofn.exact.budget.UnsolvedException;
import dev.kofn.exact.numeric.Rounding;
import dev.kofn.model.Probability;
import dev.kofn.result.DistributionRow;
import dev.kofn.structure.Case;
import dev.kofn.structure.Node;
import dev.kofn.support.Stop;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The exact distribution of how many of the top block's members work. */
public final class CountDistribution {
  /** Members that share parts cost one exact solution for each count. */
  private static final int MOST_SOLVED_APART = 200;

  private CountDistribution() {}

  /** The probability of each number of working members, from 0 up. */
  public static double[] masses(Case subject) {
    int[] members = subject.circuit().topMembers();
    IntFunction<Case> exactly =
        k -> subject.on(subject.circuit().toppedBy(new Node.Count(k, k, members)));
    Optional<double[]> atOnce =
        ExactEngine.attempt(
            exactly.apply(0), (modules, conditioning) -> conditioning.masses(members.length));
    if (atOnce.isEmpty() && members.length > MOST_SOLVED_APART) {
      throw new UnsolvedException("over " + MOST_SOLVED_APART + " members share parts");
    }
    return atOnce.orElseGet(
        () ->
            IntStream.rangeClosed(0, members.length)
                .mapToDouble(k -> ExactEngine.solve(exactly.apply(k)).works().value())
                .toArray());
  }

  /** All five relations for every k. Each is summed from its own end, so none loses its digits. */
  public static List<DistributionRow> rows(double[] masses) {
    int n = masses.length - 1;
    double[] below = new double[n + 2];
    double[] from = new double[n + 2];
    for (int k = 0; k <= n; k++) {
      Stop.check(k);
      below[k + 1] = below[k] + masses[k];
      from[n - k] = from[n - k + 1] + masses[n - k];
    }
    return IntStream.rangeClosed(0, n)
        .mapToObj(
            k -> {
              Probability fewer = Rounding.of(Probability.ofOdds(below[k], from[k]));
              Probability more = Rounding.of(Probability.ofOdds(from[k + 1], below[k + 1]));
              return new DistributionRow(
                  k,
                  fewer.value(),
                  more.complement(),
                  Rounding.of(masses[k]),
                  fewer.complement(),
                  more.value());
            })
        .toList();
  }
}
