package dev.kofn.study;

import dev.kofn.model.InputException;
import dev.kofn.model.Scenario;
import dev.kofn.read.ScenarioReader;
import dev.kofn.result.Result;
import dev.kofn.result.Results;
import dev.kofn.result.Simulated;
import dev.kofn.result.Subject;
import dev.kofn.result.Version;
import dev.kofn.simulate.BlockRunner;
import dev.kofn.simulate.Tally;
import dev.kofn.structure.Layout;
import dev.kofn.support.Decimals;
import dev.kofn.support.Spelling;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The counts of an earlier run, from which each direct simulation carries on. */
public final class Resumption {
  /** No earlier run. */
  public static final Resumption NONE = new Resumption(List.of());

  private final Map<List<String>, Result> earlier = new HashMap<>();

  private Resumption(List<Result> results) {
    results.forEach(
        result -> earlier.put(key(result.scenario(), result.caseName(), result.at()), result));
  }

  /** Carries on from stored results. A seed's counts are fixed only within a version. */
  public static Resumption from(Results stored) {
    return stored.version().equals(Version.current()) ? new Resumption(stored.results()) : NONE;
  }

  /** What the user should know of resuming these results. */
  public static List<String> warnings(Results stored) {
    return stored.version().equals(Version.current())
        ? List.of()
        : List.of(
            "the stored counts are from kofn "
                + stored.version()
                + ", so the same run was made afresh");
  }

  /** The scenarios as the results hold them. */
  public static List<Scenario> scenarios(Results stored) {
    return stored.scenarios().stream()
        .map(
            subject -> {
              if (subject.text() == null) {
                throw new InputException(
                    "the results do not hold the text of "
                        + Spelling.quote(subject.name())
                        + "; name its file too");
              }
              return ScenarioReader.read(
                  subject.text(), "the stored scenario " + subject.name(), subject.name());
            })
        .toList();
  }

  /** Refuses scenarios that are not those of the stored results. */
  public static void checkSame(Results stored, List<Scenario> scenarios) {
    List<Subject> given =
        Prepared.distinctlyNamed(scenarios).stream()
            .map(scenario -> new Prepared(Layout.of(scenario), List.of()).subject())
            .toList();
    Function<Subject, String> identity =
        subject -> subject.text() != null ? subject.text() : subject.name() + subject.outline();
    if (!given.stream()
        .map(identity)
        .toList()
        .equals(stored.scenarios().stream().map(identity).toList())) {
      throw new InputException(
          "the scenarios are not those of the stored results; leave them out to resume, or run"
              + " afresh");
    }
  }

  private static List<String> key(
      String scenario, String caseName, @Nullable Map<String, BigDecimal> at) {
    return List.of(scenario, caseName, at == null ? "" : Decimals.point(at));
  }

  /** Whether the earlier run counted any direct trials of a case. */
  boolean holds(Findings findings) {
    Result result = earlier.get(key(findings.scenario, findings.caseName, findings.at));
    return result != null && result.simulated() != null && result.simulated().failures() != null;
  }

  /** What was counted of a case. The convergence points give back the failures of each stage. */
  Tally tally(Findings findings, long trials) {
    Result result = earlier.get(key(findings.scenario, findings.caseName, findings.at));
    Simulated simulated = result == null ? null : result.simulated();
    if (result == null || simulated == null || simulated.failures() == null) {
      return Tally.empty();
    }
    if (simulated.trials() != trials
        && (simulated.trials() > trials
            || simulated.trials() < 1
            || simulated.trials() % BlockRunner.BLOCK_TRIALS != 0)) {
      throw new InputException(
          "the stored counts of " + Spelling.quote(findings.label()) + " do not fit its options");
    }
    long[] failuresByStage = new long[Tally.STAGES];
    long counted = 0;
    for (Simulated.Point point : simulated.convergence()) {
      long failures = Math.round(point.pFailure() * (double) point.trials());
      failuresByStage[Tally.stageOf(point.trials() - 1)] += failures - counted;
      counted = failures;
    }
    failuresByStage[Tally.stageOf(simulated.trials() - 1)] += simulated.failures() - counted;
    return new Tally(
        simulated.trials(),
        failuresByStage,
        result.histogram() == null
            ? new long[0]
            : result.histogram().counts().stream().mapToLong(count -> count).toArray());
  }
}
