package dev.kofn.model;

import dev.kofn.support.Decimals;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * What was seen in past missions.
 *
 * @param name a name for the report
 * @param outcomes how many missions had each outcome
 * @param failuresByPart how often each part failed, if every mission had the same named parts; else
 *     empty
 * @param warnings what was accepted in the table, but may not mean what its author thinks
 * @since 0.1.0
 */
public record Observations(
    String name, List<Outcome> outcomes, Map<String, Long> failuresByPart, List<String> warnings) {
  private static final long MOST_MISSIONS = 1_000_000_000;
  private static final int MOST_PARTS = 10_000;

  /**
   * Merges equal outcomes, and checks that there is a mission and that the totals match.
   *
   * @throws InputException if not
   */
  public Observations {
    Map<List<Integer>, Long> merged =
        outcomes.stream()
            .collect(
                Collectors.groupingBy(
                    outcome -> List.of(outcome.failed(), outcome.of()),
                    Collectors.summingLong(Outcome::missions)));
    long missions = merged.values().stream().mapToLong(count -> count).sum();
    if (missions < 1 || missions > MOST_MISSIONS) {
      throw new InputException("the number of missions must lie from 1 to the limit of 1e9");
    }
    outcomes =
        merged.entrySet().stream()
            .filter(entry -> entry.getValue() > 0)
            .map(
                entry ->
                    new Outcome(entry.getKey().get(0), entry.getKey().get(1), entry.getValue()))
            .sorted(Comparator.comparingInt(Outcome::of).thenComparingInt(Outcome::failed))
            .toList();
    failuresByPart = Collections.unmodifiableMap(new LinkedHashMap<>(failuresByPart));
    warnings = List.copyOf(warnings);
    int parts = failuresByPart.size();
    if (parts > 0
        && (outcomes.stream().anyMatch(outcome -> outcome.of() != parts)
            || failuresByPart.values().stream().mapToLong(count -> count).sum()
                != failures(outcomes))) {
      throw new InputException("the failures by part do not match the outcomes");
    }
  }

  /** Observations with no warnings. */
  public Observations(String name, List<Outcome> outcomes, Map<String, Long> failuresByPart) {
    this(name, outcomes, failuresByPart, List.of());
  }

  /**
   * The same observations with these warnings in place of their own.
   *
   * @since 0.2.0
   */
  public Observations withWarnings(List<String> replacing) {
    return new Observations(name, outcomes, failuresByPart, replacing);
  }

  /** Missions of alike parts, of which so many had 0, 1, 2 and so on fail, up to all of them. */
  public static Observations ofCounts(String name, long... missionsByFailed) {
    return new Observations(
        name,
        IntStream.range(0, missionsByFailed.length)
            .mapToObj(
                failed ->
                    new Outcome(failed, missionsByFailed.length - 1, missionsByFailed[failed]))
            .toList(),
        Map.of());
  }

  /** The number of missions. */
  public long missions() {
    return outcomes.stream().mapToLong(Outcome::missions).sum();
  }

  /** The number of parts, summed over the missions. */
  public long exposures() {
    return outcomes.stream().mapToLong(outcome -> outcome.missions() * outcome.of()).sum();
  }

  /** The number of parts that failed, summed over the missions. */
  public long failures() {
    return failures(outcomes);
  }

  private static long failures(List<Outcome> outcomes) {
    return outcomes.stream().mapToLong(outcome -> outcome.missions() * outcome.failed()).sum();
  }

  /** The number of missions of each size. */
  public NavigableMap<Integer, Long> missionsBySize() {
    return outcomes.stream()
        .collect(
            Collectors.groupingBy(
                Outcome::of, TreeMap::new, Collectors.summingLong(Outcome::missions)));
  }

  /** So many missions in which {@code failed} of {@code of} parts failed. */
  public record Outcome(int failed, int of, long missions) {
    /** Checks that the numbers make sense together. */
    public Outcome {
      if (of < 1 || of > MOST_PARTS || missions < 0 || missions > MOST_MISSIONS) {
        throw new InputException(
            "a row takes 1 to " + Decimals.grouped(MOST_PARTS) + " parts and up to 1e9 missions");
      }
      if (failed < 0 || failed > of) {
        throw new InputException(failed + " of " + of + " parts cannot fail");
      }
    }
  }
}
