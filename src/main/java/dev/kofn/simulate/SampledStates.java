package dev.kofn.simulate;

import dev.kofn.model.Behaviour;
import dev.kofn.model.Lifetime;
import dev.kofn.model.Probability;
import dev.kofn.model.ProofTest;
import dev.kofn.model.Repair;
import dev.kofn.model.Scenario;
import dev.kofn.structure.FinalState;
import dev.kofn.structure.Layout;
import java.util.function.DoubleFunction;
import java.util.function.IntToDoubleFunction;

/**
 * The simulator's route to a part's probability. It reads only the samplers that histories play,
 * and none of the exact engine's formulas.
 */
public final class SampledStates extends FinalState {
  /** The states of a repaired part. */
  private static final int UP = 0;

  private static final int HIDDEN = 1;
  private static final int IN_REPAIR = 2;

  /** A scenario written out with these probabilities. */
  public static Layout layout(Scenario scenario) {
    return Layout.of(scenario, new SampledStates());
  }

  @Override
  protected Probability survives(Lifetime lifetime, double age) {
    return new SampledDuration(lifetime::ageAt).reaches(age);
  }

  /** Follows the chances of the three states to the first test, through the rest, and on. */
  @Override
  protected Probability availableAt(Behaviour.WithLife part, double time) {
    boolean instant = part.repair().durationAt(1) == 0;
    double[] rates = {
      1 / new SampledDuration(part.lifetime()::ageAt).mean(),
      0,
      instant ? 0 : 1 / new SampledDuration(part.repair()::durationAt).mean()
    };
    int failed = part.proofTest().isPresent() ? HIDDEN : IN_REPAIR;
    DoubleFunction<Transitions> waiting =
        span -> Transitions.during(span, rates, failed, HIDDEN, UP);
    Transitions finding = Transitions.certain(UP, instant ? UP : IN_REPAIR, IN_REPAIR);
    double[][] chances =
        part.proofTest()
            .filter(test -> test.countBefore(time) > 0)
            .map(test -> throughTests(test, time, waiting, finding))
            .orElseGet(() -> waiting.apply(time))
            .chances();
    Probability atStart = part.failedAtStart();
    IntToDoubleFunction chanceOf =
        state ->
            atStart.complement() * chances[UP][state] + atStart.value() * chances[failed][state];
    return Probability.ofOdds(
        chanceOf.applyAsDouble(UP),
        chanceOf.applyAsDouble(HIDDEN) + chanceOf.applyAsDouble(IN_REPAIR));
  }

  private static Transitions throughTests(
      ProofTest test, double time, DoubleFunction<Transitions> waiting, Transitions finding) {
    double intervals = test.countBefore(time) - 1;
    double sinceLast = Math.fma(-intervals, test.interval(), time - test.first());
    return waiting
        .apply(test.first())
        .then(finding)
        .then(waiting.apply(test.interval()).then(finding).repeated(intervals))
        .then(waiting.apply(Math.max(0, Math.min(test.interval(), sinceLast))));
  }

  /** By the renewal-reward theorem, each state has its share of the mean cycle. */
  @Override
  protected Probability availableInLongRun(Lifetime lifetime, Repair repair) {
    double up = new SampledDuration(lifetime::ageAt).mean();
    double down = new SampledDuration(repair::durationAt).mean();
    return new Probability(1 / (1 + down / up), 1 / (1 + up / down));
  }
}
