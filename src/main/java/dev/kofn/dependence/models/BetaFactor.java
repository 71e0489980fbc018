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
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The beta-factor model: one common event fails the whole group. */
public final class BetaFactor implements CommonCauseModel {
  private static final Key BETA = Key.probability("beta").fitted();

  /** For ServiceLoader. */
  public BetaFactor() {}

  @Override
  public String name() {
    return "beta";
  }

  @Override
  public List<Key> declaredKeys() {
    return List.of(BETA, Split.KEY, EXTRA, OVER_TIME);
  }

  @Override
  public void act(Group group, Dynamics dynamics) {
    dynamics.strike(group.size(), commonRate(group), Probability.ONE, group.flag(EXTRA.name()));
  }

  private static double commonRate(Group group) {
    return Shares.of(group).beta().value() * Collections.min(group.failureRates());
  }

  @Override
  public Optional<CommonEvents> commonEvents(Group group) {
    Shares shares = Shares.of(group);
    Probability common = shares.common();
    Mechanism mechanism =
        new Mechanism.Events(
            wiring -> {
              int event = wiring.event(common);
              IntStream.range(0, group.size()).forEach(member -> wiring.fails(member, event));
            });
    JointLaw law =
        JointLaw.Mixture.of(
            new Condition(common.value(), q -> Probability.ONE),
            new Condition(common.complement(), q -> Probability.ZERO));
    return Optional.of(
        shares
            .split()
            .taking(shares.extra() ? 0 : shares.beta().value(), shares.least(), mechanism, law));
  }

  @Override
  public Mechanism mechanism(Group group) {
    Shares shares = Shares.of(group);
    return new Mechanism.Events(
        wiring -> {
          int common = wiring.event(shares.common());
          for (int member = 0; member < group.size(); member++) {
            wiring.fails(member, wiring.event(shares.own(group.failures().get(member))));
            wiring.fails(member, common);
          }
        });
  }

  @Override
  public JointLaw law(Group group) {
    Shares shares = Shares.of(group);
    return JointLaw.Mixture.of(
        new Condition(shares.common().value(), q -> Probability.ONE),
        new Condition(shares.common().complement(), shares::own));
  }

  @Override
  public String describe(Group group) {
    Shares shares = Shares.of(group);
    return (group.isOverTime()
            ? "A common event, at the rate " + group.spellRate(commonRate(group))
            : "One common event, with probability "
                + Decimals.significant(shares.common().value(), 3))
        + " (beta "
        + Decimals.typed(shares.beta().toDecimal())
        + "), fails "
        + (group.size() == 2 ? "both" : "all " + group.size())
        + " at once. "
        + shares.split().describe(group);
  }

  @Override
  public boolean keepsMarginals(Group group) {
    return Split.of(group) == Split.HAZARD && !group.flag(EXTRA.name());
  }

  /** The common event takes its share from the member that fails least. */
  private record Shares(Probability beta, Split split, Probability least, boolean extra) {
    static Shares of(Group group) {
      Probability least =
          Collections.min(group.failures(), Comparator.comparingDouble(Probability::hazard));
      // A member alone has nobody to share a cause with, so all of its failures are its own.
      Probability beta = group.probabilityOf(BETA);
      return new Shares(
          group.size() == 1 ? Probability.ZERO : beta,
          Split.of(group),
          least,
          group.flag(EXTRA.name()));
    }

    Probability common() {
      return split.event(least, beta);
    }

    Probability own(Probability q) {
      return extra ? q : split.rest(q, least, beta);
    }
  }
}
