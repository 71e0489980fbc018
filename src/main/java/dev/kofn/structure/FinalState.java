package dev.kofn.structure;

import dev.kofn.model.Behaviour;
import dev.kofn.model.Lifetime;
import dev.kofn.model.Part;
import dev.kofn.model.Probability;
import dev.kofn.model.Repair;
import dev.kofn.model.Scenario;
import dev.kofn.support.Spelling;
import java.util.function.Function;

/**
 * The probability that a part, left to itself, works when the scenario is judged. This class picks
 * the question, and each engine answers it by a route of its own, so that each checks the other.
 */
public abstract class FinalState {
  /** That a new part lives to an age. */
  protected abstract Probability survives(Lifetime lifetime, double age);

  /**
   * That a repaired part is up at a time. Its life has a constant rate, and its repair has one too
   * or takes no time. It may be tested, and may start failed.
   */
  protected abstract Probability availableAt(Behaviour.WithLife part, double time);

  /** That a repaired part is up at a moment in the long run. */
  protected abstract Probability availableInLongRun(Lifetime lifetime, Repair repair);

  /** Where the case needs histories, the engines read the part's behaviour and not this. */
  public final Probability of(Part part, Scenario scenario) {
    return part.behaviour()
        .match(
            Behaviour.Fixed::success,
            life -> of(life, part, scenario),
            varying ->
                varying
                    .failure()
                    .apply(
                        time(
                            part,
                            scenario,
                            "is given by a formula, so the scenario needs a 'time'"))
                    .not());
  }

  final Function<Part, Probability> in(Scenario scenario) {
    return part -> of(part, scenario);
  }

  private Probability of(Behaviour.WithLife life, Part part, Scenario scenario) {
    Question question = Question.of(scenario);
    if (question == Question.LASTS || !life.repair().happens()) {
      double time =
          time(
              part,
              scenario,
              question == Question.LASTS
                  ? "has a lifetime, so the scenario needs a 'time' (or, with repair, 'measure:"
                      + " availability')"
                  : "is never repaired, so it has no long-run availability; give it an mttr, or the"
                      + " scenario a 'time'");
      return survives(life.lifetime(), time).and(life.failedAtStart().not());
    }
    if (question == Question.WORKS_IN_LONG_RUN && life.proofTest().isPresent()) {
      throw part.location()
          .error(
              Spelling.quote(part.name())
                  + " is tested at intervals, so its availability never settles; give the scenario"
                  + " a 'time' and 'measure: average_availability'");
    }
    if (question == Question.WORKS_AT_END && !EventOrder.needsHistory(life, question)) {
      return availableAt(life, scenario.time().orElseThrow());
    }
    // With tests, the case has histories, and this only ranks the part: it waits half an interval.
    return availableInLongRun(
        life.lifetime(),
        life.proofTest()
            .<Repair>map(test -> new Repair.Fixed(test.interval() / 2 + life.repair().mean()))
            .orElse(life.repair()));
  }

  private static double time(Part part, Scenario scenario, String otherwise) {
    return scenario
        .time()
        .orElseThrow(() -> part.location().error(Spelling.quote(part.name()) + " " + otherwise));
  }
}
