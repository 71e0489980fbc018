package dev.kofn.study;

import dev.kofn.exact.ClosedForms;
import dev.kofn.model.InputException;
import dev.kofn.model.Scenario;
import dev.kofn.read.ScenarioReader;
import dev.kofn.result.Results;
import dev.kofn.result.Subject;
import dev.kofn.support.Spelling;
import java.util.List;

/** The scenarios of stored results, for a run that carries on from them. */
public final class StoredScenarios {
  private StoredScenarios() {}

  /** The scenarios as the results hold them. */
  public static List<Scenario> of(Results stored) {
    return stored.scenarios().stream().map(StoredScenarios::read).toList();
  }

  private static Scenario read(Subject subject) {
    if (subject.text() == null) {
      throw new InputException(
          "the results do not hold the text of "
              + Spelling.quote(subject.name())
              + "; name its file too");
    }
    return ScenarioReader.read(
        subject.text(), "the stored scenario " + subject.name(), subject.name());
  }

  /** Refuses scenarios that are not those of the stored results. */
  public static void checkSame(Results stored, List<Scenario> scenarios) {
    List<String> given =
        Prepared.distinctlyNamed(scenarios).stream()
            .map(
                scenario ->
                    identity(new Prepared(ClosedForms.layout(scenario), List.of()).subject()))
            .toList();
    if (!given.equals(stored.scenarios().stream().map(StoredScenarios::identity).toList())) {
      throw new InputException(
          "the scenarios are not those of the stored results; leave them out to resume, or run"
              + " afresh");
    }
  }

  private static String identity(Subject subject) {
    return subject.text() != null ? subject.text() : subject.name() + subject.outline();
  }
}
