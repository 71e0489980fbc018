package dev.kofn.structure;

import dev.kofn.formula.Formula;
import dev.kofn.formula.FormulaText;
import dev.kofn.formula.Rhythm;
import dev.kofn.model.Behaviour;
import dev.kofn.model.DurationUnit;
import dev.kofn.model.InputException;
import dev.kofn.model.Part;
import dev.kofn.model.Scenario;
import dev.kofn.model.TimeFormula;
import java.util.List;
import java.util.stream.Stream;

/** Finds when a case's curve against time jumps or repeats. */
public final class Rhythms {
  private Rhythms() {}

  /** The rhythm, in hours, of all in a case that depends on time. */
  public static Rhythm of(Case subject) {
    Scenario scenario = subject.layout().scenario();
    DurationUnit unit = scenario.timeUnit().orElse(DurationUnit.HOURS);
    List<Behaviour.WithLife> lives =
        scenario.parts().values().stream()
            .flatMap(part -> part.behaviour().life().stream())
            .toList();
    return new Rhythm(
        formulas(subject),
        lives.stream()
            .flatMap(life -> life.proofTest().stream())
            .map(
                test ->
                    new Rhythm.Beat(
                        unit.convert(test.first(), DurationUnit.HOURS),
                        unit.convert(test.interval(), DurationUnit.HOURS)))
            .toList(),
        subject.timeline() != null || !lives.stream().allMatch(Rhythms::isRenewedByEachTest));
  }

  /** The rhythm of a case's formulas alone. */
  public static Rhythm ofFormulas(Case subject) {
    return new Rhythm(formulas(subject), List.of(), false);
  }

  private static boolean isRenewedByEachTest(Behaviour.WithLife life) {
    return life.proofTest().isPresent()
        && life.repair().mean() == 0
        && life.lifetime().constantRate().isPresent()
        && life.failedAtStart().value() == 0;
  }

  private static List<Formula> formulas(Case subject) {
    Scenario scenario = subject.layout().scenario();
    Stream<String> ofParts =
        scenario.parts().values().stream()
            .map(Part::behaviour)
            .flatMap(
                behaviour ->
                    behaviour.match(
                        fixed -> Stream.empty(),
                        life -> Stream.empty(),
                        // An unknown function is taken to change smoothly, like time itself.
                        varying ->
                            Stream.of(
                                varying.failure() instanceof TimeFormula formula
                                    ? formula.toString()
                                    : "t")));
    Stream<String> ofModels =
        scenario.contrasts().stream()
            .filter(contrast -> contrast.name().equals(subject.name()))
            .flatMap(contrast -> contrast.models().stream())
            .flatMap(model -> model.settings().values().stream())
            .flatMap(setting -> setting.formulas().stream());
    return Stream.concat(ofParts, ofModels)
        .distinct()
        .map(text -> FormulaText.read(text, InputException::new))
        .toList();
  }
}
