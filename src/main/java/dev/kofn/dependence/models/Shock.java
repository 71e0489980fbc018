package dev.kofn.dependence.models;

import dev.kofn.dependence.CommonCauseModel;
import dev.kofn.dependence.Dynamics;
import dev.kofn.dependence.Group;
import dev.kofn.dependence.JointLaw;
import dev.kofn.dependence.JointLaw.Condition;
import dev.kofn.dependence.Key;
import dev.kofn.dependence.Mechanism;
import dev.kofn.model.Probability;
import dev.kofn.support.Decimals;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** A shock comes with some chance, and then fails each member independently. */
public final class Shock implements CommonCauseModel {
  private static final Key CHANCE = Key.probability("chance").fitted();
  private static final Key FAILS = Key.probability("fails").fitted();
  private static final Key RATE = Key.rate("rate");

  /** For ServiceLoader. */
  public Shock() {}

  @Override
  public String name() {
    return "shock";
  }

  @Override
  public List<Key> declaredKeys() {
    return List.of(CHANCE, RATE, FAILS, EXTRA, OVER_TIME);
  }

  @Override
  public boolean needsHistories(Group keys) {
    return keys.has(RATE.name()) || keys.flag(OVER_TIME.name());
  }

  @Override
  public void act(Group group, Dynamics dynamics) {
    if (group.has(CHANCE.name())) {
      throw group.invalid(
          "takes 'rate' in place of 'chance' where the order of events matters, such as rate:"
              + " 0.01/year");
    }
    dynamics.strike(
        group.size(), group.rateOf(RATE), group.probabilityOf(FAILS), group.flag(EXTRA.name()));
  }

  /**
   * Without 'extra' a member's own failure is not a share of its hazard, but what the shock leaves.
   */
  @Override
  public Optional<CommonEvents> commonEvents(Group group) {
    if (!group.flag(EXTRA.name())) {
      return Optional.empty();
    }
    Group struck = group.withFailures(Collections.nCopies(group.size(), Probability.ZERO));
    return Optional.of(new CommonEvents(mechanism(struck), law(struck), 0, 0));
  }

  /** A shock cannot fail parts more often than they fail. */
  @Override
  public double mostFittedProduct(double q) {
    return q;
  }

  @Override
  public Mechanism mechanism(Group group) {
    Hazard hazard = Hazard.of(group);
    return new Mechanism.Events(
        wiring -> {
          int shock = wiring.event(hazard.chance());
          for (int member = 0; member < group.size(); member++) {
            wiring.fails(member, wiring.event(hazard.own(group.failures().get(member))));
            wiring.fails(member, shock, wiring.event(hazard.fails()));
          }
        });
  }

  @Override
  public JointLaw law(Group group) {
    Hazard hazard = Hazard.of(group);
    return JointLaw.Mixture.of(
        new Condition(hazard.chance().value(), q -> hazard.own(q).or(hazard.fails())),
        new Condition(hazard.chance().complement(), hazard::own));
  }

  @Override
  public String describe(Group group) {
    if (group.isOverTime()) {
      return "Shocks come over time, at the rate "
          + group.spellRate(group.rateOf(RATE))
          + ", and fail each with probability "
          + Decimals.typed(group.probabilityOf(FAILS).toDecimal())
          + (group.flag(EXTRA.name())
              ? ", on top of its own failures."
              : ". Each keeps its total failure rate, the shocks included.");
    }
    Hazard hazard = Hazard.of(group);
    return "A shock comes with probability "
        + Decimals.typed(hazard.chance().toDecimal())
        + " and then fails each with probability "
        + Decimals.typed(hazard.fails().toDecimal())
        + (hazard.extra()
            ? ", on top of its own failures."
            : ". Each keeps its own failure probability, the shock included.");
  }

  @Override
  public boolean keepsMarginals(Group group) {
    return !group.flag(EXTRA.name());
  }

  private record Hazard(Probability chance, Probability fails, boolean extra) {
    static Hazard of(Group group) {
      Hazard hazard =
          new Hazard(
              group.probabilityOf(CHANCE), group.probabilityOf(FAILS), group.flag(EXTRA.name()));
      Probability struck = hazard.chance.and(hazard.fails);
      for (Probability q : group.failures()) {
        // The margin forgives the rounding of chance times fails when it equals q.
        if (!hazard.extra && struck.minus(q) > 1e-14 * q.smaller()) {
          throw group.invalid(
              "alone fails a member with "
                  + Decimals.significant(struck.value(), 6)
                  + ", more than its whole failure probability "
                  + q
                  + "; lower 'chance' or 'fails', or add 'extra: true'");
        }
      }
      return hazard;
    }

    Probability own(Probability q) {
      return extra || q.complement() == 0
          ? q
          : Probability.ofOdds(Math.max(0, q.minus(chance.and(fails))), q.complement());
    }
  }
}
