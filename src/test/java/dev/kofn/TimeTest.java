package dev.kofn;

import static dev.kofn.Fixtures.assertClose;
import static dev.kofn.Fixtures.assertFits;
import static dev.kofn.Fixtures.kOfN;
import static dev.kofn.Fixtures.with;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.kofn.model.InputException;
import dev.kofn.model.Scenario;
import dev.kofn.result.MeanLife;
import dev.kofn.result.Method;
import dev.kofn.result.Result;
import dev.kofn.result.Results;
import dev.kofn.result.Verdict;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Simulations are held to five sigma: false alarms below 1 in 10,000 in all. */
class TimeTest {
  private static Result run(String scenario) {
    return Fixtures.last(
        Kofn.create().method(Method.DIRECT).trials(300_000).run(Kofn.parse(scenario)));
  }

  private static String twoOfThree(String part, String question, String model) {
    String scenario = kOfN(2, 3, "{" + part + "}") + question.replace(", ", "\n") + "\n";
    return model == null ? scenario : with(scenario, "parts: x, model: " + model);
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/references/time.csv", delimiter = '|')
  void bothEnginesGiveTheReferenceValue(
      String part, String question, String model, double expected) {
    Result result = run(twoOfThree(part, question, model));
    assertClose(result.exact().pFailure(), expected);
    assertFits(result.simulated(), expected);
  }

  @Test
  void ageingPartsKeepTheirAgeWhenTheirLoadChanges() {
    // With exponent 1 the group's hazard stays 3 h(t), so its failures are Poisson with mean 3 H.
    Result result =
        run(
            twoOfThree(
                "weibull: {shape: 2, scale: 1000}", "time: 500", "load_sharing, exponent: 1"));
    assertThat(result.verdict()).isEqualTo(Verdict.UNCHECKED);
    assertFits(result.simulated(), 1 - Math.exp(-0.75) * 1.75);
  }

  @Test
  void repairedAgeingPartsSettleToTheRenewalValue() {
    double down = 200 / (200 + 1000 * Math.sqrt(Math.PI) / 2);
    assertFits(
        run(twoOfThree(
                "weibull: {shape: 2, scale: 1000}, mttr: 200",
                "measure: availability",
                "load_sharing, exponent: 0"))
            .simulated(),
        3 * down * down - 2 * down * down * down);
  }

  @ParameterizedTest
  @ValueSource(strings = {"time: 150", "time: 150\nmeasure: availability", "measure: availability"})
  void theChainAndTheHistoriesAgreeOnATangledSystem(String question) {
    String system =
        "parts: {a: {mttf: 100, mttr: 30}, b: {mttf: 60, mttr: 10}, c: {mttf: 200, mttr: 40}, d:"
            + " 0.9}\n"
            + "system: {any_of: [{at_least: 2, of: [a, 2 x b]}, {all_of: [d, {any_of: 2 x c}]}]}\n"
            + question
            + "\n";
    Result result =
        run(
            with(
                system,
                "model: standby, parts: [a, b], active: 2, dormant: 0.3, switch: 0.8",
                "model: load_sharing, parts: c, exponent: 1.5",
                "model: crews, parts: [a, b, c], crews: 2"));
    assertFits(result.simulated(), result.exact().pFailure());
  }

  @Test
  void theChainStaysAccurateWhenRepairIsAMillionTimesFaster() {
    // Two in parallel fail as 1 - (s1 exp(s2 t) - s2 exp(s1 t)) / (s1 - s2).
    double sum = 3 + 1e6;
    double fast = -(sum + Math.sqrt(sum * sum - 8)) / 2;
    double slow = 2 / fast;
    assertClose(
        Fixtures.failure(kOfN(1, 2, "{mttf: 1, mttr: 1e-6}") + "time: 1000"),
        (-fast * Math.expm1(slow * 1000) - slow) / (fast - slow));
  }

  @Test
  void ninetyOfAHundredWithThreeCrewsIsABirthAndDeathChain() {
    double[] weights = new double[101];
    Arrays.setAll(weights, j -> j == 0 ? 1 : weights[j - 1] * (101 - j) * 0.01 / Math.min(j, 3));
    assertClose(
        Fixtures.failure(
            with(
                kOfN(90, 100, "{mttf: 1000, mttr: 10}") + "measure: availability\n",
                "model: crews, parts: x, crews: 3")),
        Arrays.stream(weights).skip(11).sum() / Arrays.stream(weights).sum());
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/references/mean-lives.csv", delimiter = '|')
  void meanLivesMatchTheirClosedForms(String part, String model, double expected) {
    MeanLife life = run(twoOfThree(part, "time: 1", model)).mttf();
    assertClose(life.exact(), expected);
    assertThat(life.simulated())
        .isCloseTo(expected, within(1.3 * (life.interval().high() - life.interval().low())));
  }

  @Test
  void tripleModularRedundancyFallsBelowOneModuleAtLnTwoMeanLives() {
    Results sweep =
        Kofn.create()
            .trials(1000)
            .sweep(
                List.of("time=0:2000:11"),
                Kofn.loadAll(Path.of("scenarios/ageing")).toArray(Scenario[]::new));
    assertThat(sweep.crossings())
        .singleElement()
        .satisfies(
            crossing -> assertClose(crossing.at().get("time").doubleValue(), 1000 * Math.log(2)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "scenarios/helicopters.yaml",
        "scenarios/helicopters.yaml --engine plain",
        "scenarios/load-sharing-pumps.yaml",
        "scenarios/cooling-tree.xml --time 1e5"
      })
  void aTraceTellsTheTrialsThatAreCounted(String input) throws IOException {
    for (JsonNode result :
        Fixtures.kofn("run --method direct --trials 300 --trace 300 --format json " + input)
            .json()
            .get("results")) {
      assertThat(
              result
                  .get("trace")
                  .valueStream()
                  .filter(story -> story.asText().endsWith("The system fails.")))
          .hasSize(result.at("/simulated/failures").asInt())
          .isNotEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          mttf: 1000 | about: x | | needs a 'time'
          mttf: 1000 | measure: availability | | never repaired
          reliability: 0.9, mttr: 5 | time: 1 | | mttr
          reliability: 0.9 | time: 1 | standby, active: 2 | needs parts with a lifetime
          mttf: 1000 | time: 1 | crews, crews: 1 | needs parts with an mttr
          mttf: 0 | time: 1 | | above 0
          """)
  void whatHasNoMeaningIsRefusedByName(String part, String question, String model, String cause) {
    assertThatThrownBy(() -> run(twoOfThree(part, question, model)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void theWarmUpWaitsForAlikeSparesInUnlikePlacesToTakeTurns() {
    Result result =
        run(
            with(
                "measure: availability\n"
                    + "parts: {a: {mttf: 1000, mttr: 10}, b: {mttf: 1000, mttr: 10}, c: 0.999}\n"
                    + "system: {all_of: [a, {any_of: [b, c]}]}\n",
                "model: standby, parts: [a, b], active: 1"));
    assertFits(result.simulated(), result.exact().pFailure());
  }

  @Test
  void aSharpWearOutDoesNotSlipBetweenTheIntegralsPoints() {
    // From mpmath.
    assertClose(
        Kofn.create()
            .exact(
                Kofn.parse(
                    "time: 1\n"
                        + "parts: {a: {weibull: {shape: 2000, scale: 1742}}, b: {mttf: 1000}}\n"
                        + "system: {all_of: [a, b]}"))
            .first()
            .mttf()
            .exact(),
        824.742166,
        1e-8);
  }

  @Test
  void designQuestionsReachLifetimes() {
    assertThat(
            Kofn.create()
                .solve(
                    "x.copies",
                    Kofn.parse(
                        kOfN(1, 2, "{mttf: 1000, mttr: 10}") + "time: 1000\ntarget: 0.999999"))
                .first()
                .solution()
                .value())
        .isEqualTo("5");
    assertClose(
        Kofn.create()
            .solve(
                "x.mu",
                Kofn.parse(
                    kOfN(1, 1, "{lognormal: {mu: 1, sigma: 0.5}}") + "time: 1\ntarget: 0.01"))
            .first()
            .solution()
            .value()
            .doubleValue(),
        -2.326347874 / 2);
  }
}
