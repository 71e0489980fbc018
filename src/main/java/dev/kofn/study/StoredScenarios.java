package dev.kofn.study;

import dev.kofn.exact.ClosedForms;
import dev.kofn.model.InputException;
import dev.kofn.model.Scenario;
import dev.kofn.read.ScenarioReader;
import dev.kofn.read.mef.OpenPsaReader;
import dev.kofn.result.Outline;
import dev.kofn.result.Results;
import dev.kofn.result.Subject;
import dev.kofn.support.Spelling;
import java.util.List;
import java.util.Optional;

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
    Scenario scenario =
        ScenarioReader.read(
            subject.text(), "the stored scenario " + subject.name(), subject.name());
    // In the first release, only its description told that a scenario was a fault tree.
    return isOfFirstRelease(subject) && subject.about().equals(OpenPsaReader.ABOUT)
        ? scenario.toBuilder().faultTree(true).build()
        : scenario;
  }

  /** The outline to draw. Those of the first release lack gates and wiring, and are made anew. */
  public static Optional<Outline> outline(Subject subject) {
    if (!isOfFirstRelease(subject) || subject.text() == null) {
      return Optional.ofNullable(subject.outline());
    }
    try {
      return Optional.of(new Outliner(read(subject)).outline());
    } catch (InputException noLongerAccepted) {
      return Optional.ofNullable(subject.outline());
    }
  }

  private static boolean isOfFirstRelease(Subject subject) {
    return subject.parts() == null;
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
    return subject.text() != null
        ? subject.text().replace("\nview: fault_tree\n", "\n")
        : subject.name() + subject.outline();
  }
}
