package dev.kofn.dependence;

import static dev.kofn.Fixtures.assertClose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.kofn.Fixtures;
import dev.kofn.Kofn;
import dev.kofn.result.Marginal;
import dev.kofn.result.Method;
import dev.kofn.result.Result;
import dev.kofn.result.Results;
import dev.kofn.result.Verdict;
import dev.kofn.result.Versus;
import dev.kofn.result.Working;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * What every model promises. Simulations are held to five sigma: false alarms under 1 in 10,000.
 */
class ModelContractTest {
  private static final String NESTED =
      "parts: {x: 0.85, y: 0.95}\n"
          + "blocks: {b: {all_of: [y, {at_least: 3, of: 5 x x}]}}\n"
          + "system: {at_least: 2, of: 3 x b}\n";

  /** Each model's keys at a typical value, and at the value that means independence. */
  private static final Map<String, List<String>> SETTINGS =
      Map.of(
          "beta",
          List.of("beta: 0.2", "beta: 0"),
          "shock",
          List.of("chance: 0.2, fails: 0.5", "chance: 0, fails: 0.5"),
          "mgl",
          List.of("factors: [0.2, 0.4, 0.6]", "factors: [0]"),
          "alpha",
          List.of("factors: [0.9, 0.05, 0.03, 0.02]", "factors: [1]"),
          "phi",
          List.of("factors: [0.9, 0.1]", "factors: [1]"),
          "counts",
          List.of(
              "counts: [60, 20, 10, 6, 3, 1]",
              "counts: [0.4437053125, 0.3915046875, 0.138178125, 0.024384375, 0.0021515625,"
                  + " 0.0000759375]"),
          "correlated",
          List.of("correlation: 0.6", "correlation: 0"),
          "uncertain",
          List.of("evidence: 3", "error_factor: 1"));

  static Stream<String> models() {
    return ServiceLoader.load(DependenceModel.class).stream()
        .map(ServiceLoader.Provider::get)
        .filter(
            model -> !Set.of("load_sharing", "standby", "crews", "change").contains(model.name()))
        .map(DependenceModel::name);
  }

  private static Results run(String model, int setting) {
    return Kofn.create()
        .method(Method.DIRECT)
        .trials(3_000_000)
        .show(Working.DISTRIBUTION)
        .run(
            Kofn.parse(
                Fixtures.with(
                    NESTED,
                    "parts: x, within: b, model: "
                        + model
                        + ", "
                        + SETTINGS.get(model).get(setting))));
  }

  @ParameterizedTest
  @MethodSource("models")
  @Tag("slow")
  void itsTwoRoutesAgreeAndItKeepsTheMarginalsWhereItSaysSo(String model) {
    Result result = run(model, 0).get("c");
    Fixtures.assertFits(result.simulated(), result.exact().pFailure());
    assertThat(result.histogram().verdict()).isEqualTo(Verdict.AGREES);
    assertThat(result.versusIndependent().verdict()).isEqualTo(Versus.Difference.DIFFERS);
    Marginal part = result.parts().get(0);
    assertThat(Math.abs(part.exact() - 0.15) < 1e-9)
        .isEqualTo(result.versusIndependent().keepsMarginals());
    assertThat(part.simulated()).isCloseTo(part.exact(), within(0.0013));
    assertThat(part.simulatedCorrelation())
        .isCloseTo(part.exactCorrelation(), within(0.006))
        .isGreaterThan(0.01);
  }

  @ParameterizedTest
  @MethodSource("models")
  @Tag("slow")
  void itReducesToIndependenceAtItsNeutralValue(String model) {
    Results results = run(model, 1);
    assertClose(results.get("c").exact().pFailure(), results.first().exact().pFailure());
    Fixtures.assertFits(results.get("c").simulated(), results.first().exact().pFailure());
    assertThat(results.get("c").parts().get(0).exactCorrelation()).isZero();
  }
}
