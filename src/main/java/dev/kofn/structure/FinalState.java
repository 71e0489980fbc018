package dev.kofn.structure;

import dev.kofn.model.Behaviour;
import dev.kofn.model.Part;
import dev.kofn.model.Probability;
import dev.kofn.model.Scenario;
import dev.kofn.support.Spelling;

/** The probability that a part, left to itself, works when the scenario is judged. */
final class FinalState {
  private FinalState() {}

  /** Where the case needs histories, the engines read the part's behaviour and not this. */
  static Probability of(Part part, Scenario scenario) {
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

  private static Probability of(Behaviour.WithLife life, Part part, Scenario scenario) {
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
      return Probability.ofHazard(life.lifetime().hazardBy(time)).not();
    }
    double mttf = life.lifetime().mean();
    double mttr = life.repair().mean();
    Probability down = Probability.ofOdds(mttr / mttf, 1);
    return (question == Question.WORKS_IN_LONG_RUN
            ? down
            : down.and(Probability.ofHazard((1 / mttf + 1 / mttr) * scenario.time().orElseThrow())))
        .not();
  }

  private static double time(Part part, Scenario scenario, String otherwise) {
    return scenario
        .time()
        .orElseThrow(() -> part.location().error(Spelling.quote(part.name()) + " " + otherwise));
  }
}
