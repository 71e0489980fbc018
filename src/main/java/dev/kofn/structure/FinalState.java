package dev.kofn.structure;

import dev.kofn.model.Behaviour;
import dev.kofn.model.Measure;
import dev.kofn.model.Part;
import dev.kofn.model.Probability;
import dev.kofn.model.Scenario;
import dev.kofn.support.Spelling;

/** The probability that a part, left to itself, works when the scenario is judged. */
final class FinalState {
  private FinalState() {}

  /** Where the case needs histories, the engines read the part's behaviour and not this. */
  static Probability of(Part part, Scenario scenario) {
    if (part.behaviour() instanceof Behaviour.Fixed fixed) {
      return fixed.success();
    }
    boolean longRun = scenario.time().isEmpty();
    if (part.behaviour() instanceof Behaviour.Varying varying) {
      if (longRun) {
        throw part.location()
            .error(
                Spelling.quote(part.name())
                    + " is given by a formula, so the scenario needs a 'time'");
      }
      return varying.failure().apply(scenario.time().getAsDouble()).not();
    }
    if (part.behaviour() instanceof Behaviour.Timed timed) {
      Double mttr = scenario.measure() == Measure.AVAILABILITY ? timed.mttr() : null;
      if (mttr != null) {
        Probability down = Probability.ofOdds(mttr / timed.lifetime().mean(), 1);
        return (longRun
                ? down
                : down.and(
                    Probability.ofHazard(
                        (1 / timed.lifetime().mean() + 1 / mttr) * scenario.time().getAsDouble())))
            .not();
      }
      if (!longRun) {
        return Probability.ofHazard(timed.lifetime().hazardBy(scenario.time().getAsDouble())).not();
      }
    }
    throw part.location()
        .error(
            Spelling.quote(part.name())
                + (scenario.measure() == Measure.AVAILABILITY
                    ? " is never repaired, so it has no long-run availability; give it an mttr, or"
                        + " the scenario a 'time'"
                    : " has a lifetime, so the scenario needs a 'time' (or, with repair, 'measure:"
                        + " availability')"));
  }
}
