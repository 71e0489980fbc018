package dev.kofn.read.mef;

import dev.kofn.formula.Formula;
import dev.kofn.formula.FormulaText;
import dev.kofn.model.Behaviour;
import dev.kofn.model.Figures;
import dev.kofn.model.Lifetime;
import dev.kofn.model.Location;
import dev.kofn.model.Measure;
import dev.kofn.model.Part;
import dev.kofn.model.Probability;
import dev.kofn.model.ProofTest;
import dev.kofn.model.Repair;
import dev.kofn.model.Scenario;
import dev.kofn.support.Decimals;
import java.util.Optional;

/**
 * Makes parts of basic events. Where a formula is exactly a life, with or without repair, the part
 * gets that life, and any measure can be asked of it. Any other formula stays one.
 */
final class BasicEvents {
  private BasicEvents() {}

  static void add(String name, Formula failure, Location at, Scenario.Builder scenario) {
    if (failure.repair().isPresent()) {
      scenario.measure(Measure.AVAILABILITY);
    }
    if (!failure.readsTime()) {
      constant(name, failure, at, scenario);
      return;
    }
    at.attempt(() -> life(failure))
        .ifPresentOrElse(
            behaviour -> scenario.part(new Part(name, behaviour, false, at)),
            () ->
                scenario.part(
                    name, Figures.of("formula", FormulaText.write(failure), at), false, at));
  }

  /** A file gives the probability of failure, and so the report shows that. */
  private static void constant(
      String name, Formula failure, Location at, Scenario.Builder scenario) {
    String key = failure.repair().isPresent() ? "unavailability" : "unreliability";
    Probability value = at.attempt(() -> Expressions.constant(failure));
    if (value.smaller() >= Double.MIN_NORMAL) {
      scenario.part(name, Figures.of(key, value.toString(), at), false, at);
    } else {
      scenario.part(new Part(name, Behaviour.fixed(key, value), false, at));
    }
  }

  private static Optional<Behaviour> life(Formula failure) {
    return failure.at(0).isDefined()
        ? exponential(failure)
            .or(() -> weibull(failure))
            .or(() -> repaired(failure))
            .or(() -> tested(failure))
        : Optional.empty();
  }

  private static Optional<Behaviour> exponential(Formula failure) {
    return failure
        .constantsOf("exponential")
        .map(a -> new Behaviour.Timed(new Lifetime.Exponential(a[0]), null));
  }

  /** Only a Weibull life with no shift. */
  private static Optional<Behaviour> weibull(Formula failure) {
    return failure
        .constantsOf("Weibull")
        .filter(a -> a[2] == 0)
        .map(a -> new Behaviour.Timed(new Lifetime.Weibull(a[1], a[0]), null));
  }

  /** GLM's first argument is the probability of being failed at time 0. */
  private static Optional<Behaviour> repaired(Formula failure) {
    return failure
        .constantsOf("GLM")
        .map(
            a ->
                a[0] == 0
                    ? new Behaviour.Timed(
                        new Lifetime.Exponential(a[1]), a[2] == 0 ? null : 1 / a[2])
                    : new Behaviour.Maintained(
                        new Lifetime.Exponential(a[1]),
                        a[2] == 0 ? new Repair.Never() : new Repair.Exponential(1 / a[2]),
                        Optional.empty(),
                        Probability.parse(Decimals.plain(a[0]))));
  }

  /**
   * The forms of 4 and 5 arguments: the failure rate, any repair rate, the interval, the first
   * test.
   */
  private static Optional<Behaviour> tested(Formula failure) {
    return failure
        .constantsOf("periodic-test")
        .filter(a -> a.length <= 4)
        .map(
            a -> {
              Lifetime life = new Lifetime.Exponential(a[0]);
              boolean atOnce = a.length == 3;
              return !atOnce && a[1] == 0
                  ? new Behaviour.Timed(life, null)
                  : new Behaviour.Maintained(
                      life,
                      atOnce ? new Repair.Fixed(0) : new Repair.Exponential(1 / a[1]),
                      Optional.of(new ProofTest(a[a.length - 2], a[a.length - 1])),
                      Probability.ZERO);
            });
  }
}
