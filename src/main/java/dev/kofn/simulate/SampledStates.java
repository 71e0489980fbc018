package dev.kofn.simulate;

import dev.kofn.model.Behaviour;
import dev.kofn.model.Lifetime;
import dev.kofn.model.Probability;
import dev.kofn.model.Repair;
import dev.kofn.model.Scenario;
import dev.kofn.structure.FinalState;
import dev.kofn.structure.Layout;

/**
 * The simulator's route to a part's probability. It reads only the samplers that histories play,
 * and none of the exact engine's formulas.
 */
public final class SampledStates extends FinalState {
  /** With so few changes of state expected in a step, a second one is below rounding. */
  private static final double ONE_CHANGE_AT_MOST = 0x1p-54;

  /** After so many expected changes, nothing of the start is left in a double. */
  private static final double FORGOTTEN = 800;

  /** A scenario written out with these probabilities. */
  public static Layout layout(Scenario scenario) {
    return Layout.of(scenario, new SampledStates());
  }

  @Override
  protected Probability survives(Lifetime lifetime, double age) {
    return new SampledDuration(lifetime::ageAt).reaches(age);
  }

  /** Takes a step in which at most one change happens, and doubles it by Chapman and Kolmogorov. */
  @Override
  protected Probability availableAt(Behaviour.WithLife part, double time) {
    Lifetime lifetime = part.lifetime();
    Repair repair = part.repair();
    double failing = 1 / new SampledDuration(lifetime::ageAt).mean();
    double mending = 1 / new SampledDuration(repair::durationAt).mean();
    double changing = failing + mending;
    // The chance of having left a state is its rate times the exposure.
    double exposure = Math.min(time, FORGOTTEN / changing);
    int doublings = 0;
    for (; changing * exposure > ONE_CHANGE_AT_MOST; doublings++) {
      exposure /= 2;
    }
    double up = 1;
    for (; doublings > 0; doublings--) {
      double upTwiceOrMended = up * up + (failing * exposure) * (mending * exposure);
      exposure *= 2 - changing * exposure;
      up = failing * exposure < 0.5 ? 1 - failing * exposure : upTwiceOrMended;
    }
    return new Probability(up, failing * exposure);
  }

  /** By the renewal-reward theorem, each state has its share of the mean cycle. */
  @Override
  protected Probability availableInLongRun(Lifetime lifetime, Repair repair) {
    double up = new SampledDuration(lifetime::ageAt).mean();
    double down = new SampledDuration(repair::durationAt).mean();
    return new Probability(1 / (1 + down / up), 1 / (1 + up / down));
  }
}
