package dev.kofn.exact.groups;

import dev.kofn.dependence.JointLaw;
import dev.kofn.dependence.JointLaw.Condition;
import dev.kofn.model.Probability;
import dev.kofn.structure.Circuit;
import dev.kofn.support.Stop;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Writes a joint law as logic on independent leaves. */
record LawAsLogic(Circuit.Builder builder) {
  /** Larger groups make diagrams that cost more than conditioning does. */
  private static final int MOST_IN_MIXTURE = 64;

  /** The logic for a continuum grows with the square of the group's size. */
  private static final int MOST_IN_CONTINUUM = 16;

  /** Whether the group is small and regular enough for a diagram to be the better way. */
  static boolean suits(JointLaw law, List<Probability> failures) {
    return law instanceof JointLaw.Continuum
        ? failures.size() <= MOST_IN_CONTINUUM && failures.stream().distinct().count() == 1
        : failures.size() <= MOST_IN_MIXTURE;
  }

  /** The node of each member. */
  int[] members(JointLaw law, List<Probability> failures) {
    if (law instanceof JointLaw.Mixture mixture) {
      return mixture(mixture.conditions(), failures);
    }
    return chain(
        prefixes(
            law instanceof JointLaw.Exchangeable exchangeable
                ? exchangeable.patterns()
                : patterns(law, failures.get(0), failures.size())));
  }

  private static List<Double> patterns(JointLaw law, Probability q, int size) {
    double[] patterns =
        Averaging.mean(
            law,
            condition -> {
              Probability fails = condition.failure().apply(q);
              return IntStream.rangeClosed(0, size)
                  .mapToDouble(
                      j -> Math.pow(fails.value(), j) * Math.pow(fails.complement(), size - j))
                  .toArray();
            });
    return Arrays.stream(patterns).boxed().toList();
  }

  /** At [i][j], the probability that of the first i members a given j fail and the rest work. */
  static double[][] prefixes(List<Double> patterns) {
    double[][] prefixes = new double[patterns.size()][];
    prefixes[patterns.size() - 1] = patterns.stream().mapToDouble(pattern -> pattern).toArray();
    for (int i = prefixes.length - 2; i >= 0; i--) {
      double[] longer = prefixes[i + 1];
      prefixes[i] =
          IntStream.rangeClosed(0, i).mapToDouble(j -> longer[j] + longer[j + 1]).toArray();
    }
    return prefixes;
  }

  /** A member has one leaf for each number of earlier members that may have failed. */
  private int[] chain(double[][] prefixes) {
    int[] members = new int[prefixes.length - 1];
    int[] failedSoFar = {builder.all()};
    for (int i = 0; i < members.length; i++) {
      Stop.check();
      int[] works = new int[i + 1];
      int[] next = new int[i + 2];
      int failsBefore = builder.any();
      for (int j = 0; j <= i; j++) {
        int leaf =
            works(
                prefixes[i][j] == 0
                    ? Probability.ZERO
                    : Probability.ofOdds(prefixes[i + 1][j + 1], prefixes[i + 1][j]));
        works[j] = builder.all(failedSoFar[j], leaf);
        next[j] = builder.any(works[j], failsBefore);
        failsBefore = builder.all(failedSoFar[j], builder.not(leaf));
      }
      next[i + 1] = failsBefore;
      members[i] = builder.any(works);
      failedSoFar = next;
    }
    return members;
  }

  /** One leaf for each condition says whether it holds, given that no earlier one does. */
  private int[] mixture(List<Condition> conditions, List<Probability> failures) {
    Condition last = conditions.get(conditions.size() - 1);
    int[] members = failures.stream().mapToInt(q -> works(last.failure().apply(q))).toArray();
    double later = last.weight();
    for (int i = conditions.size() - 2; i >= 0; i--) {
      Condition condition = conditions.get(i);
      int holds = builder.leaf(Probability.ofOdds(condition.weight(), later));
      int passes = builder.not(holds);
      Arrays.setAll(
          members,
          member ->
              builder.any(
                  builder.all(holds, works(condition.failure().apply(failures.get(member)))),
                  builder.all(passes, members[member])));
      later += condition.weight();
    }
    return members;
  }

  private int works(Probability failure) {
    if (failure.smaller() == 0) {
      return failure.value() == 0 ? builder.all() : builder.any();
    }
    return builder.leaf(failure.not());
  }
}
