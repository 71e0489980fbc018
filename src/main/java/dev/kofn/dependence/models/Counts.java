package dev.kofn.dependence.models;

import dev.kofn.dependence.DeclaredModel;
import dev.kofn.dependence.Group;
import dev.kofn.dependence.JointLaw;
import dev.kofn.dependence.Key;
import dev.kofn.dependence.Mechanism;
import dev.kofn.model.Probability;
import dev.kofn.support.Decimals;
import java.math.BigDecimal;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** So many members fail with a given probability, and every set of that size is as likely. */
public final class Counts implements DeclaredModel {
  private static final Key COUNTS = Key.distribution("counts");

  /** Counts typed to seven digits keep q to this share of it. */
  private static final double SAME_FIGURE = 1e-6;

  /** Enough to show any change of q beyond {@link #SAME_FIGURE}. */
  private static final int DIGITS = 7;

  /** For ServiceLoader. */
  public Counts() {}

  @Override
  public String name() {
    return "counts";
  }

  @Override
  public List<Key> declaredKeys() {
    return List.of(COUNTS);
  }

  private static List<Double> masses(Group group) {
    List<Double> masses = group.distributionOf(COUNTS);
    if (masses.size() != group.size() + 1) {
      throw group.invalid(
          "needs "
              + (group.size() + 1)
              + " counts for a group of "
              + group.size()
              + ", one for each number of failures from 0 to "
              + group.size()
              + ", but has "
              + masses.size());
    }
    return masses;
  }

  /** The probability with which the counts make each member fail. */
  private static Probability impliedFailure(Group group) {
    List<Double> masses = masses(group);
    double failed = 0;
    double working = 0;
    for (int j = 0; j <= group.size(); j++) {
      failed += j * masses.get(j);
      working += (group.size() - j) * masses.get(j);
    }
    return Probability.ofOdds(failed, working);
  }

  @Override
  public Mechanism mechanism(Group group) {
    return new Mechanism.RandomSubset(masses(group));
  }

  @Override
  public JointLaw law(Group group) {
    return new JointLaw.Counted(masses(group));
  }

  @Override
  public boolean keepsMarginals(Group group) {
    Probability implied = impliedFailure(group);
    return group.failures().stream()
        .allMatch(q -> Math.abs(implied.minus(q)) <= SAME_FIGURE * q.smaller());
  }

  @Override
  public String describe(Group group) {
    return "The number that fail follows the given counts, and every set of that size is equally"
        + " likely. "
        + (keepsMarginals(group) ? "Each keeps its own failure probability." : change(group));
  }

  private static String change(Group group) {
    DoubleSummaryStatistics stated =
        group.failures().stream().mapToDouble(Probability::value).summaryStatistics();
    return "That changes each one's failure probability from "
        + (stated.getMin() == stated.getMax()
            ? brief(stated.getMin())
            : "between " + brief(stated.getMin()) + " and " + brief(stated.getMax()))
        + " to "
        + brief(impliedFailure(group).value())
        + ".";
  }

  private static String brief(double probability) {
    return Decimals.brief(BigDecimal.valueOf(probability), DIGITS);
  }
}
