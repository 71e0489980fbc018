package dev.kofn.dependence.models;

import dev.kofn.dependence.Group;
import dev.kofn.dependence.Key;
import dev.kofn.support.Decimals;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** The kth factor is the share of failure events that involve k members. */
public final class AlphaFactor extends SubsetModel {
  private static final Key TESTING = Key.choice("testing", "non-staggered", "staggered");

  /** Published factors are rounded to three places. The rest forgives the rounding of their sum. */
  private static final double TOLERANCE = 0.001 + 1e-12;

  /** For ServiceLoader. */
  public AlphaFactor() {}

  @Override
  public String name() {
    return "alpha";
  }

  @Override
  public List<Key> declaredKeys() {
    return List.of(FACTORS, TESTING, Split.KEY, EXTRA, OVER_TIME);
  }

  @Override
  double[] shares(Group group) {
    double[] alphas = factors(group, group.size());
    double sum = Arrays.stream(alphas).sum();
    if (Math.abs(sum - 1) > TOLERANCE) {
      throw group.invalid(
          "needs factors that sum to 1 within 0.001, but these sum to "
              + Decimals.significant(sum, 6));
    }
    boolean staggered = testing(group).equals("staggered");
    IntToDoubleFunction weight = k -> (staggered ? 1 : k) * alphas[k - 1];
    double total = IntStream.rangeClosed(1, alphas.length).mapToDouble(weight).sum();
    return IntStream.rangeClosed(1, alphas.length)
        .mapToDouble(k -> weight.applyAsDouble(k) / total / subsetsWithMember(group, k))
        .toArray();
  }

  private static String testing(Group group) {
    return group.choiceOf(TESTING);
  }

  @Override
  String title(Group group) {
    return "the alpha factors " + listed(group) + " under " + testing(group) + " testing";
  }
}
