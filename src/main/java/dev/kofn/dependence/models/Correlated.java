package dev.kofn.dependence.models;

import static java.util.Objects.requireNonNull;

import dev.kofn.dependence.DeclaredModel;
import dev.kofn.dependence.Group;
import dev.kofn.dependence.JointLaw;
import dev.kofn.dependence.JointLaw.Condition;
import dev.kofn.dependence.Key;
import dev.kofn.dependence.Mechanism;
import dev.kofn.model.Gauss;
import dev.kofn.model.Probability;
import dev.kofn.support.Decimals;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The one-factor Gaussian copula. A member fails when sqrt(r) Z + sqrt(1 - r) E lies below the
 * normal quantile of its q, where Z is common to the group and E is the member's own.
 */
public final class Correlated implements DeclaredModel {
  private static final Key CORRELATION = Key.probability("correlation").fitted();

  /** The thresholds that get knots of their own. Beyond so many, the curve is smooth without. */
  private static final int MOST_TURNS = 20;

  /** For ServiceLoader. */
  public Correlated() {}

  @Override
  public String name() {
    return "correlated";
  }

  @Override
  public List<Key> declaredKeys() {
    return List.of(CORRELATION);
  }

  @Override
  public Mechanism mechanism(Group group) {
    Probability correlation = group.probabilityOf(CORRELATION);
    if (correlation.value() == 0) {
      return Mechanism.independent(group);
    }
    double common = Math.sqrt(correlation.value());
    double own = Math.sqrt(correlation.complement());
    return new Mechanism.Severity(
        q -> {
          double threshold = Gauss.quantile(q);
          return own == 0 || q.smaller() == 0
              ? level -> q.value()
              : level ->
                  Gauss.below(
                          (threshold - own * Gauss.quantile(new Probability(level, 1 - level)))
                              / common)
                      .value();
        });
  }

  @Override
  public JointLaw law(Group group) {
    Probability correlation = group.probabilityOf(CORRELATION);
    if (correlation.smaller() == 0) {
      return correlation.value() == 0 ? JointLaw.independent() : inLockstep(group);
    }
    double common = Math.sqrt(correlation.value());
    double own = Math.sqrt(correlation.complement());
    Map<Probability, Double> thresholds = new LinkedHashMap<>();
    group.failures().forEach(q -> thresholds.computeIfAbsent(q, Gauss::quantile));
    DoubleStream turns =
        thresholds.values().stream()
            .limit(own < common ? MOST_TURNS : 0)
            .flatMapToDouble(
                threshold ->
                    DoubleStream.of(-40, -16, -8, -4, -2, -1, 0, 1, 2, 4, 8, 16, 40)
                        .map(widths -> (threshold + widths * own) / common));
    return NormalMixture.of(
        turns, z -> q -> Gauss.below((requireNonNull(thresholds.get(q)) - common * z) / own));
  }

  /** With full correlation, a member that fails takes every worse one with it. */
  private static JointLaw inLockstep(Group group) {
    List<Probability> steps =
        Stream.concat(group.failures().stream(), Stream.of(Probability.ZERO, Probability.ONE))
            .distinct()
            .sorted(Comparator.comparingDouble(Probability::hazard))
            .toList();
    return new JointLaw.Mixture(
        IntStream.range(1, steps.size())
            .mapToObj(
                i ->
                    new Condition(
                        Math.max(0, steps.get(i).minus(steps.get(i - 1))),
                        q ->
                            q.hazard() >= steps.get(i).hazard()
                                ? Probability.ONE
                                : Probability.ZERO))
            .toList());
  }

  @Override
  public boolean keepsMarginals(Group group) {
    return true;
  }

  @Override
  public String describe(Group group) {
    return "A common stress bears on all, with latent correlation "
        + Decimals.typed(group.probabilityOf(CORRELATION).toDecimal())
        + ". Each keeps its own failure probability.";
  }
}
