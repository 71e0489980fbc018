package dev.kofn.dependence.models;

import dev.kofn.dependence.DeclaredModel;
import dev.kofn.dependence.Group;
import dev.kofn.dependence.JointLaw;
import dev.kofn.dependence.JointLaw.Condition;
import dev.kofn.dependence.Key;
import dev.kofn.dependence.Mechanism;
import dev.kofn.model.Probability;
import dev.kofn.support.Decimals;
import java.util.List;

/** A shock comes with some chance, and then fails each member independently. */
public final class Shock implements DeclaredModel {
  private static final Key CHANCE = Key.probability("chance").fitted();
  private static final Key FAILS = Key.probability("fails").fitted();
  private static final Key EXTRA = Key.flag("extra");

  /** For ServiceLoader. */
  public Shock() {}

  @Override
  public String name() {
    return "shock";
  }

  @Override
  public List<Key> declaredKeys() {
    return List.of(CHANCE, FAILS, EXTRA);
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
