package dev.kofn.dependence.models;

import dev.kofn.dependence.DynamicModel;
import dev.kofn.dependence.Dynamics;
import dev.kofn.dependence.Group;
import dev.kofn.dependence.JointLaw;
import dev.kofn.dependence.Key;
import dev.kofn.dependence.Mechanism;
import dev.kofn.model.Probability;
import dev.kofn.support.Decimals;
import java.util.List;

/** All members share one unknown q, drawn anew in each trial: state-of-knowledge correlation. */
public final class Uncertain implements DynamicModel {
  private static final Key EVIDENCE = Key.number("evidence", 1e-6, 1e12).fitted();
  private static final Key ERROR_FACTOR = Key.number("error_factor", 1, 1e6);

  /** The share of the mean whose loss would show in a result's third digit. */
  private static final double NOTABLE_LOSS = 0.001;

  /** For ServiceLoader. */
  public Uncertain() {}

  @Override
  public String name() {
    return "uncertain";
  }

  @Override
  public List<Key> declaredKeys() {
    return List.of(EVIDENCE, ERROR_FACTOR, OVER_TIME);
  }

  @Override
  public void act(Group group, Dynamics dynamics) {
    if (group.has(EVIDENCE.name())) {
      throw group.invalid(
          "takes 'error_factor' in place of 'evidence' where the order of events matters");
    }
    double sigma = LognormalBelief.sigma(group.numberOf(ERROR_FACTOR));
    dynamics.drawHazardFactor(normal -> StrictMath.exp(sigma * normal - sigma * sigma / 2));
  }

  private static Belief belief(Group group) {
    if (group.has(EVIDENCE.name()) == group.has(ERROR_FACTOR.name())) {
      throw group.invalid("needs either 'evidence' or 'error_factor'");
    }
    Probability q = group.equalFailure();
    if (q.smaller() > 0 && q.smaller() < 1e-280) {
      throw group.invalid("needs a failure probability of 1e-280 or more");
    }
    return group.has(EVIDENCE.name())
        ? new BetaBelief(q, group.numberOf(EVIDENCE))
        : new LognormalBelief(q, group.numberOf(ERROR_FACTOR));
  }

  @Override
  public Mechanism mechanism(Group group) {
    Belief belief = belief(group);
    return belief.isCertain()
        ? Mechanism.independent(group)
        : new Mechanism.Severity(q -> belief::above);
  }

  @Override
  public JointLaw law(Group group) {
    Belief belief = belief(group);
    return belief.isCertain() ? JointLaw.independent() : belief.law();
  }

  @Override
  public boolean keepsMarginals(Group group) {
    return belief(group).lossToCap() < 1e-10;
  }

  @Override
  public String describe(Group group) {
    if (group.isOverTime()) {
      return "This acts over time: each history draws one lognormal factor of mean 1 and error"
          + " factor "
          + Decimals.plain(group.numberOf(ERROR_FACTOR))
          + ", which multiplies the hazard of all.";
    }
    return "All share one uncertain failure probability, "
        + belief(group).describe()
        + ", drawn anew in each trial.";
  }

  @Override
  public List<String> warnings(Group group) {
    double loss = group.isOverTime() ? 0 : belief(group).lossToCap();
    return loss > NOTABLE_LOSS
        ? List.of(
            "The lognormal is capped at 1, which lowers each part's mean failure"
                + " probability by "
                + Decimals.significant(100 * loss, 3)
                + "%.")
        : List.of();
  }
}
