package dev.kofn.simulate.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.kofn.Kofn;
import dev.kofn.result.Progress;
import dev.kofn.simulate.BlockRunner;
import dev.kofn.simulate.SampledStates;
import dev.kofn.simulate.Streams;
import dev.kofn.structure.Case;
import dev.kofn.structure.Cases;
import dev.kofn.structure.Timeline;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each comparison allows five standard errors, and raises a false alarm once in 1.7 million. */
class HistoriesTest {
  private static Histories histories(String text) {
    List<Case> cases = new Cases(List.of()).of(SampledStates.layout(Kofn.parse(text)));
    Case subject = cases.get(cases.size() - 1);
    return new Histories(
        subject.layout(),
        Objects.requireNonNullElse(subject.timeline(), Timeline.of(subject.layout().scenario())));
  }

  private static String scenario(String parts, String system, String question, String models) {
    return "parts: {%s}\nsystem: %s\n%s\n%s"
        .formatted(
            parts,
            system,
            question.replace(";", "\n"),
            models == null ? "" : "contrasts: {c: [" + models + "]}");
  }

  private static long failures(String text, int threads, int trials) {
    return new BlockRunner(threads, Progress.NONE)
        .run(histories(text), Streams.of(1), 0, trials)
        .failures();
  }

  private static void assertFails(String text, int trials, double expected) {
    assertThat((double) failures(text, 1, trials) / trials)
        .isCloseTo(expected, within(5 * Math.sqrt(expected * (1 - expected) / trials)));
  }

  /** From the matrix exponential of the full chain, by SciPy. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          time: 500             | beta, beta: 0.1                                 | 0.132149260538
          time: 500             | mgl, factors: [0.1, 0.3]                        | 0.147204530644
          time: 500             | shock, rate: 2e-4, fails: 0.5                   | 0.136262649074
          time: 500             | shock, rate: 2e-4, fails: 0.5, extra: true      | 0.15336316991
          time: 500             | uncertain, error_factor: 3                      | 0.120093163131
          measure: availability | beta, beta: 0.1, over_time: true                | 0.00973112897166
          measure: availability | mgl, factors: [0.1, 0.3], over_time: true       | 0.00959073100319
          measure: availability | shock, rate: 2e-4, fails: 0.5, over_time: true  | 0.00884155309925
          time: 500;measure: average_availability |                               | 0.00565268556845
          """)
  void twoOfThreeWithRepair(String question, String model, double expected) {
    String block = "{at_least: 2, of: 3 x x}";
    // A second gate makes it a case to be played part by part, and not by headcount.
    for (String system : List.of(block, "{all_of: [" + block + ", {not: spent}]}")) {
      assertFails(
          scenario(
              "x: {mttf: 1000, mttr: 50}, spent: "
                  + (question.contains("avail") ? "{availability: 0}" : "0"),
              system,
              question,
              model == null ? null : "{parts: x, model: " + model + "}"),
          100_000,
          expected);
    }
  }

  /** From the same chains, with the tests applied between their steps. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a                        |                    | false | 0.0108705007342
          {any_of: [a, b]}         |                    | true  | 1.22158982615e-3
          {any_of: [a, b]}         | , first_test: 4380 | false | 9.56676411437e-5
          {any_of: [a, b]}         | , first_test: 4380 | true  | 6.29851732737e-4
          {at_least: 2, of: 3 x b} | , mttr: 8          | false | 4.67246824877e-4
          """)
  void theAverageProbabilityOfFailureOnDemand(
      String system, String more, boolean beta, double expected) {
    String channel = "{failure_rate: 2.5e-6, test_interval: 8760";
    assertFails(
        scenario(
            "a: " + channel + "}, b: " + channel + Objects.toString(more, "") + "}",
            system,
            "time: 87600;measure: average_availability",
            beta ? "{parts: [a, b], model: beta, beta: 0.1}" : null),
        1_000_000,
        expected);
  }

  @ParameterizedTest
  @CsvSource({"next, 0.351872", "stop, 0.286911"})
  void aFailedStartMayEndTheCall(String rule, double reliability) {
    assertFails(
        scenario(
            "x: {mttf: 1}",
            "{any_of: 3 x x}",
            "time: 2",
            "{parts: x, model: standby, active: 1, switch: 0.4, on_switch_failure: " + rule + "}"),
        100_000,
        1 - reliability);
  }

  /**
   * A(t) = exp(-t) + (t - 1) exp(1 - t) for a repair of 1, and the long run has its share of the
   * cycle. A cold pair with one crew has A = 1 / (E exp(-R) + E R) for any repair time R. The
   * integrals over the random factor are mpmath's.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          fixed: 1                      | 1 | time: 1.5 |           | 0.473604509995
          fixed: 5                      | 1 |           |           | 0.833333333333
          fixed: 1                      | 2 |           | cold      | 0.268941421370
          weibull: {shape: 2, scale: 1} | 2 |           | cold      | 0.254057311714
          fixed: 1                      | 2 |           | uncertain | 0.224772888452
          """)
  void repairsThatAreNotExponential(
      String repair, int copies, String time, String tie, double expected) {
    Map<String, String> models =
        Map.of(
            "cold", "{parts: x, model: standby, active: 1}, {parts: x, model: crews, crews: 1}",
            "uncertain", "{parts: x, model: uncertain, error_factor: 3, over_time: true}");
    assertFails(
        scenario(
            "x: {mttf: 1, repair: {" + repair + "}}",
            "{any_of: " + copies + " x x}",
            "measure: availability;" + Objects.toString(time, ""),
            tie == null ? null : models.get(tie)),
        20_000,
        expected);
  }

  /** Binomial tails by mpmath, mixed over the shocks or the factor where there are any. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          weibull: {shape: 2, scale: 2}            | 6 of 8   | time: 1 | uncertain, error_factor: 3 | 0.249468152171
          weibull: {shape: 2, scale: 2}            | 5 of 8   | time: 1 | shock, rate: 0.5, fails: 0.3, extra: true | 0.287867162176
          weibull: {shape: 2, scale: 1}, mttr: 0.5 | 5 of 8   | measure: availability;time: 6 | | 0.316795371622
          mttf: 10, mttr: 1                        | 17 of 20 | measure: availability;time: 2 | | 0.0728186427267
          unreliability: 0.02                      | 48 of 50 | time: 1 | | 0.0784277483510
          """)
  void alikePartsUnderOneClock(
      String part, String rule, String question, String model, double expected) {
    assertFails(
        scenario(
            "x: {" + part + "}",
            "{not: {fewer_than: " + rule.replace(" of", ", of:") + " x x}}",
            question,
            model == null ? null : "{parts: x, model: " + model + "}"),
        30_000,
        expected);
  }

  /** From the matrix exponential of the chain of 2^n states, by mpmath. */
  @ParameterizedTest
  @CsvSource({"'[a, b]', 0.611230440402", "'[a, b, c, d]', 0.263622582517"})
  void unlikePartsShareALoadUnderCommonEvents(String members, double expected) {
    assertFails(
        scenario(
            "a: {mttf: 1, mttr: 1}, b: {mttf: 2, mttr: 1}, c: {mttf: 3, mttr: 1}, d: {mttf: 4,"
                + " mttr: 1}",
            "{any_of: " + members + "}",
            "time: 2",
            "{parts: M, model: load_sharing, exponent: 1}, {parts: M, model: beta, beta: 0.5}"
                .replace("M", members)),
        30_000,
        expected);
  }

  /** Each of 2,000 stripes lasts if no common event comes and at most one of its 4 parts fails. */
  @Test
  void manyStripesWithACommonEventInEach() {
    assertFails(
        scenario(
            "x: {mttf: 1000}",
            "{all_of: 2000 x stripe}",
            "time: 1;blocks: {stripe: {at_least: 3, of: 4 x x}}",
            "{parts: x, within: stripe, model: beta, beta: 0.1, over_time: true}"),
        30_000,
        0.189172246953);
  }

  /**
   * A test at the end comes too late, so 1 - exp(-0.5) is failed. A pair lasts if in none of four
   * intervals both fail. A formula's average is 1 - (1 - exp(-2)) / 2.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          mttf: 0.2, test_interval: 0.1  | 1 | time: 0.3;measure: availability       | 0.393469340287
          mttf: 2, test_interval: 1      | 2 | time: 4                               | 0.489729211840
          formula: "exponential(1, t)"   | 1 | time: 2;measure: average_availability | 0.567667641618
          """)
  void theMomentOfJudgement(String part, int copies, String question, double expected) {
    assertFails(
        scenario("x: {" + part + "}", "{any_of: " + copies + " x x}", question, null),
        30_000,
        expected);
  }

  @Test
  void partsThatOneTestRenewsComeBackTogether() {
    String part = "{failure_rate: 0, failed_at_start: 1, test_interval: 1}";
    String parts = "a: " + part + ", b: " + part;
    assertThat(failures(scenario(parts, "{not: {exactly: 1, of: [a, b]}}", "time: 2", null), 1, 99))
        .isZero();
  }

  @Test
  void aRepairTooShortForTheClockStillEndsTheMission() {
    assertFails(
        scenario("x: {mttf: 1, repair: {fixed: 1e-30}}", "x", "time: 1", null),
        10_000,
        1 - Math.exp(-1));
  }

  @Test
  void aTraceTellsTestsAndQueuesInWrittenOrderWithUnits() {
    String part =
        "{failure_rate: 0, failed_at_start: 1, test_interval: 2 days, repair: {fixed: 1 day}}";
    String text =
        scenario(
            "a: " + part + ", b: " + part,
            "{all_of: [a, b]}",
            "time: 5 days;measure: availability",
            "{parts: [a, b], model: crews, crews: 1}");
    assertThat(histories(text).trace(Streams.of(1).block(0), 1))
        .containsExactly(
            "at 0 days, a is failed from the start; at 0 days, b is failed from the start; the"
                + " system is down; at 2 days, a is found failed by its test; at 2 days, b is found"
                + " failed by its test; at 2 days, b queues for repair; at 3 days, a is repaired;"
                + " at 3 days, b goes into repair; at 4 days, b is repaired; the system is up"
                + " again. The system succeeds.");
  }

  @Test
  void aCommonEventTakesTheSparesBeforeAnyIsCalled() {
    String text =
        scenario(
            "a: {failure_rate: 0}, b: {failure_rate: 0}",
            "{any_of: [a, b]}",
            "time: 100",
            "{parts: [a, b], model: standby, active: 1},"
                + " {parts: [a, b], model: shock, rate: 1, fails: 1, extra: true}");
    assertThat(histories(text).trace(Streams.of(1).block(0), 1).get(0))
        .matches("at [^,]+, a common event fails a and b; the system is down. The system fails.");
  }

  @ParameterizedTest
  @ValueSource(strings = {"mttr: 1", "repair: {fixed: 1}"})
  void theCountsDependOnNeitherThreadsNorTelling(String repair) {
    String text =
        scenario(
            "x: {mttf: 10, " + repair + "}",
            "{at_least: 6, of: 8 x x}",
            "time: 2",
            "{parts: x, model: shock, rate: 0.1, fails: 0.3}, {parts: x, model: crews, crews: 1}");
    assertThat(failures(text, 3, 200_000)).isEqualTo(failures(text, 1, 200_000));
    assertThat(histories(text).trace(Streams.of(1).block(0), 300))
        .filteredOn(story -> story.endsWith("The system fails."))
        .hasSize((int) failures(text, 1, 300))
        .isNotEmpty();
  }
}
