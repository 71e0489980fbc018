package dev.kofn.study.estimate;

import dev.kofn.model.InputException;
import dev.kofn.result.Result;
import dev.kofn.result.Results;
import dev.kofn.result.Simulated;
import dev.kofn.result.Version;
import dev.kofn.simulate.BlockRunner;
import dev.kofn.simulate.Tally;
import dev.kofn.support.Decimals;
import dev.kofn.support.Spelling;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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

  private static List<String> key(
      String scenario, String caseName, @Nullable Map<String, BigDecimal> at) {
    return List.of(scenario, caseName, at == null ? "" : Decimals.point(at));
  }

  /** Whether the earlier run counted any direct trials of a case. */
  public boolean holds(CaseKey key) {
    Result result = earlier.get(key(key.scenario(), key.caseName(), key.at()));
    return result != null && result.simulated() != null && result.simulated().failures() != null;
  }

  /** What was counted of a case. The convergence points give back the failures of each stage. */
  Tally tally(CaseKey key, long trials) {
    Result result = earlier.get(key(key.scenario(), key.caseName(), key.at()));
    Simulated simulated = result == null ? null : result.simulated();
    if (result == null || simulated == null || simulated.failures() == null) {
      return Tally.empty();
    }
    if (simulated.trials() != trials
        && (simulated.trials() > trials
            || simulated.trials() < 1
            || simulated.trials() % BlockRunner.BLOCK_TRIALS != 0)) {
      throw new InputException(
          "the stored counts of " + Spelling.quote(key.label()) + " do not fit its options");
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
