package dev.kofn.structure;

import dev.kofn.formula.FormulaText;
import dev.kofn.formula.Rhythm;
import dev.kofn.model.InputException;
import dev.kofn.model.Part;
import dev.kofn.model.Scenario;
import dev.kofn.model.TimeFormula;
import java.util.stream.Stream;

/** Finds when a case's curve against time jumps or repeats. */
public final class Rhythms {
  private Rhythms() {}

  /** The rhythm, in hours, of all in a case that depends on time. */
  public static Rhythm of(Scenario scenario, String caseName) {
    Stream<String> ofParts =
        scenario.parts().values().stream()
            .map(Part::behaviour)
            // A life changes smoothly and never repeats, just like time itself.
            .flatMap(
                behaviour ->
                    behaviour.match(
                        fixed -> Stream.empty(),
                        life -> Stream.of("t"),
                        varying ->
                            Stream.of(
                                varying.failure() instanceof TimeFormula formula
                                    ? formula.toString()
                                    : "t")));
    Stream<String> ofModels =
        scenario.contrasts().stream()
            .filter(contrast -> contrast.name().equals(caseName))
            .flatMap(contrast -> contrast.models().stream())
            .flatMap(model -> model.settings().values().stream())
            .flatMap(setting -> setting.formulas().stream());
    return new Rhythm(
        Stream.concat(ofParts, ofModels)
            .distinct()
            .map(text -> FormulaText.read(text, InputException::new))
            .toList());
  }
}
