package dev.kofn.structure;

import dev.kofn.model.Behaviour;
import dev.kofn.model.Part;
import dev.kofn.model.Probability;
import dev.kofn.model.Repair;
import dev.kofn.model.Scenario;
import dev.kofn.model.TimeFormula;
import dev.kofn.support.Spelling;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;

/** Whether the parts' final states answer a scenario's question, or it takes their histories. */
final class EventOrder {
  private EventOrder() {}

  /** Whether even independent parts need their histories. */
  static boolean matters(Layout layout) {
    Question question = Question.of(layout.scenario());
    Predicate<Part> needsHistory =
        part ->
            part.behaviour()
                .match(
                    fixed -> false,
                    life -> needsHistory(life, question),
                    varying -> question == Question.WORKS_ON_AVERAGE);
    return layout.scenario().parts().values().stream().anyMatch(needsHistory)
        && Arrays.stream(layout.leaves()).mapToObj(layout::part).anyMatch(needsHistory);
  }

  static boolean needsHistory(Behaviour.WithLife life, Question question) {
    Repair repair = life.repair();
    boolean constantRates =
        life.lifetime().constantRate().isPresent()
            && (repair.constantRate().isPresent() || repair.mean() == 0);
    return switch (question) {
      case LASTS -> repair.happens();
      case WORKS_AT_END -> repair.happens() && !constantRates;
      case WORKS_IN_LONG_RUN -> false;
      case WORKS_ON_AVERAGE -> true;
    };
  }

  /** A formula says how a part stands at one moment, which need not tell whether it lasted. */
  static void checkFormulas(Layout layout) {
    Scenario scenario = layout.scenario();
    if (Question.of(scenario) != Question.LASTS
        || scenario.parts().values().stream().allMatch(part -> formula(part).isEmpty())) {
      return;
    }
    boolean othersRepaired = matters(layout);
    for (int leaf : layout.leaves()) {
      Part part = layout.part(leaf);
      Optional<String> repair =
          formula(part)
              .flatMap(
                  failure ->
                      failure instanceof TimeFormula text ? text.repair() : Optional.empty());
      if (repair.isPresent() || (othersRepaired && formula(part).isPresent())) {
        throw part.location()
            .error(
                Spelling.quote(part.name())
                    + repair
                        .map(name -> " is given by " + name + ", an unavailability at one moment")
                        .orElse(
                            " is given by a formula for one moment, while other parts are repaired")
                    + ", so the reliability over a mission does not follow; measure availability");
      }
    }
  }

  private static Optional<DoubleFunction<Probability>> formula(Part part) {
    return part.behaviour()
        .match(
            fixed -> Optional.empty(),
            life -> Optional.empty(),
            varying -> Optional.of(varying.failure()));
  }
}
