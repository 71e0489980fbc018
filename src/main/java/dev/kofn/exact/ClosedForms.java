package dev.kofn.exact;

import dev.kofn.exact.markov.Moment;
import dev.kofn.exact.timed.LonePart;
import dev.kofn.model.Behaviour;
import dev.kofn.model.Lifetime;
import dev.kofn.model.Probability;
import dev.kofn.model.Repair;
import dev.kofn.model.Scenario;
import dev.kofn.structure.FinalState;
import dev.kofn.structure.Layout;

/** The exact engine's route to a part's probability: its hazard function and its mean. */
public final class ClosedForms extends FinalState {
  /** A scenario written out with these probabilities. */
  public static Layout layout(Scenario scenario) {
    return Layout.of(scenario, new ClosedForms());
  }

  @Override
  protected Probability survives(Lifetime lifetime, double age) {
    return Probability.ofHazard(lifetime.hazardBy(age)).not();
  }

  @Override
  protected Probability availableAt(Behaviour.WithLife part, double time) {
    return LonePart.at(part, 1, Moment.before(time));
  }

  @Override
  protected Probability availableInLongRun(Lifetime lifetime, Repair repair) {
    return Probability.ofOdds(repair.mean() / lifetime.mean(), 1).not();
  }
}
