package dev.kofn.dependence;

import static dev.kofn.Fixtures.DISPLAYS;
import static dev.kofn.Fixtures.GYROS;
import static dev.kofn.Fixtures.HELICOPTERS;
import static dev.kofn.Fixtures.UNEQUAL;
import static dev.kofn.Fixtures.assertClose;
import static dev.kofn.Fixtures.failure;
import static dev.kofn.Fixtures.kOfN;
import static dev.kofn.Fixtures.with;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kofn.Fixtures;
import dev.kofn.Kofn;
import dev.kofn.model.Scenario;
import dev.kofn.result.Engine;
import dev.kofn.result.Method;
import dev.kofn.result.Result;
import dev.kofn.result.Working;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

/** Values from state enumeration and closed forms. False alarms: below 1 in 10,000 in all. */
class ReferenceValuesTest {
  private static final Map<String, String> SYSTEMS =
      Map.of(
          "helicopters",
          HELICOPTERS,
          "displays",
          DISPLAYS,
          "gyros",
          GYROS,
          "unequal",
          UNEQUAL,
          "triplex",
          kOfN(2, 3, "0.999"));

  @ParameterizedTest
  @CsvFileSource(resources = "/references/dependence.csv", delimiter = '|')
  void theExactEngineGivesTheReferenceValue(String system, String model, double expected) {
    assertClose(failure(scenario(system, model)), expected);
  }

  private static String scenario(String system, String model) {
    String parts = system.equals("unequal") ? "[a, b, c, d]" : "x";
    return with(SYSTEMS.get(system), "parts: " + parts + ", model: " + model);
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/references/dependence.csv", delimiter = '|')
  @Tag("slow")
  void bothSimulatorsGiveTheReferenceValue(String system, String model, double expected) {
    Scenario scenario = Kofn.parse(scenario(system, model));
    Result sliced = Kofn.create().method(Method.DIRECT).trials(20_000_000).run(scenario).get("c");
    Fixtures.assertFits(sliced.simulated(), expected);
    Fixtures.assertFits(
        Kofn.create()
            .method(Method.DIRECT)
            .trials(200_000)
            .engine(Engine.PLAIN)
            .run(scenario)
            .get("c")
            .simulated(),
        expected);
  }

  @Test
  void groupsInsideCopiesThatShareAPartAreStillSolved() {
    // Forty groups meet at the top, which is too many to sum over one by one.
    String trains =
        "parts: {x: 0.999, power: {reliability: 0.99, shared: true}}\n"
            + "blocks: {train: {at_least: 3, of: [3 x x, power]}}\n"
            + "system: {all_of: [20 x train, 20 x train]}\n";
    double common = 1 - Math.pow(0.999, 0.05);
    double own = Math.pow(0.999, 0.95);
    double powered = (1 - common) * (3 * own * own - 2 * own * own * own);
    double unpowered = (1 - common) * own * own * own;
    assertClose(
        failure(with(trains, "model: beta, parts: x, within: train, beta: 0.05")),
        1 - 0.99 * Math.pow(powered, 40) - 0.01 * Math.pow(unpowered, 40));
  }

  @Test
  void manyGroupsUnderOneGateAreSolvedByADiagram() {
    String parts = IntStream.range(0, 40).mapToObj(i -> "p" + i + ": 0.9").collect(joining(", "));
    String members = IntStream.range(0, 40).mapToObj(i -> "2 x p" + i).collect(joining(", "));
    String[] groups =
        IntStream.range(0, 40)
            .mapToObj(i -> "model: beta, beta: 1, parts: p" + i)
            .toArray(String[]::new);
    // Each pair fails as one, so the system survives at most one of 40 such failures.
    assertClose(
        failure(
            with(
                "parts: {%s}\nsystem: {at_least: 78, of: [%s]}\n".formatted(parts, members),
                groups)),
        1 - Math.pow(0.9, 40) - 4 * Math.pow(0.9, 39));
  }

  /** One part alone keeps its q, and two of them have a closed form. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1 | 1e-12 | correlated, correlation: 0.999 | 1e-12
          1 | 1e-12 | correlated, correlation: 0.001 | 1e-12
          2 | 1e-12 | correlated, correlation: 0 | 1e-24
          2 | 1e-12 | correlated, correlation: 1 | 1e-12
          2 | 0.5 | correlated, correlation: 0.999 | 0.4928817812968802
          1 | 1e-12 | uncertain, error_factor: 10 | 1e-12
          2 | 1e-12 | uncertain, evidence: 9 | 1.000000000009e-13
          2 | 1e-12 | uncertain, evidence: 1e12 | 2e-24
          2 | 0.9 | uncertain, evidence: 0.25 | 0.882
          """)
  void integralsKeepTheirAccuracyAtTheExtremes(int parts, String q, String model, double expected) {
    assertClose(
        failure(with(kOfN(1, parts, "{unreliability: " + q + "}"), "parts: x, model: " + model)),
        expected,
        1e-8);
  }

  @Test
  void momentsReplaceThePowersOfQ() {
    Result result =
        Kofn.create()
            .show(Working.POLYNOMIAL)
            .exact(Kofn.parse(with(kOfN(2, 3, "0.9"), "model: uncertain, parts: x, evidence: 10")))
            .get("c");
    assertClose(result.workings().polynomial().moments().get(3), 1 / 10.0 * 2 / 11 * 3 / 12);
  }

  @Test
  void aCappedLognormalWarns() {
    assertThat(
            Kofn.create()
                .exact(
                    Kofn.parse(with(HELICOPTERS, "model: uncertain, parts: x, error_factor: 10")))
                .get("c")
                .notes())
        .anyMatch(note -> note.contains("capped at 1"));
  }

  @Test
  void severalModelsInOneContrastMultiplyAcrossASeries() {
    String system =
        "parts: {a: 0.8, b: 0.8, c: 0.9, d: 0.8}\n"
            + "system: {all_of: [{at_least: 6, of: 8 x a}, {at_least: 6, of: 8 x b}, {at_least: 3,"
            + " of: 4 x c}]}\n";
    Result result =
        Kofn.create()
            .run(
                Kofn.parse(
                    with(
                        system,
                        "model: correlated, parts: a, correlation: 0.3",
                        "model: uncertain, parts: b, evidence: 20",
                        "model: mgl, parts: c, factors: [0.1, 0.3, 0.5]")))
            .get("c");
    double expected = 1 - (1 - 0.250229755511) * (1 - 0.227445018749) * (1 - 0.0608603043576);
    assertClose(result.exact().pFailure(), expected);
    Fixtures.assertFits(result.simulated(), expected);
  }

  @Test
  @Tag("slow")
  void aSharpStepBesideAKnotIsFound() {
    // At q = 1/2 and correlation 1/2, every number of working parts is equally likely.
    assertClose(
        failure(
            with(kOfN(501_200, 1_000_000, "0.5"), "model: correlated, parts: x, correlation: 0.5")),
        501_200 / 1_000_001.0,
        1e-8);
  }
}
