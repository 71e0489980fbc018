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
import java.util.Objects;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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
    assertFails(
        scenario(
            "x: {mttf: 1000, mttr: 50}",
            "{at_least: 2, of: 3 x x}",
            question,
            model == null ? null : "{parts: x, model: " + model + "}"),
        200_000,
        expected);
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
}
