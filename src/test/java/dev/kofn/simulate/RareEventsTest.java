package dev.kofn.simulate;

import static dev.kofn.Fixtures.assertClose;
import static dev.kofn.Fixtures.kOfN;
import static dev.kofn.Fixtures.with;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kofn.Fixtures;
import dev.kofn.Kofn;
import dev.kofn.exact.ClosedForms;
import dev.kofn.model.Scenario;
import dev.kofn.result.Method;
import dev.kofn.result.Result;
import dev.kofn.result.Verdict;
import dev.kofn.simulate.rare.LikelyCut;
import dev.kofn.structure.Case;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each verdict's false alarms are about 1 in 10,000. */
class RareEventsTest {
  private static final String PAIRS =
      "parts: {x: {unreliability: 1e-6}}\n"
          + "blocks: {pair: {any_of: 2 x x}}\n"
          + "system: {all_of: 35 x pair}\n";
  private static final String GOOD = kOfN(2, 4, "{unreliability: 1e-5}");
  private static final String WITH_NOT =
      "parts: {a: {unreliability: 1e-7}, b: 1e-6, c: 0.5}\n"
          + "system: {any_of: [a, {not: b}, {exactly: 1, of: [a, c]}]}\n";

  static Stream<String> systems() {
    return Stream.of(
        PAIRS,
        kOfN(1, 4, "{unreliability: 1e-5}"),
        WITH_NOT,
        "parts: {many: 0.99, few: {unreliability: 1e-4}}\n"
            + "system: {all_of: [{fails_when: 40, of: 200 x many}, {any_of: 3 x few}]}\n",
        with(GOOD, "model: beta, parts: x, beta: 1e-9"),
        with(GOOD, "model: shock, parts: x, chance: 1e-6, fails: 0.001"),
        with(GOOD, "model: mgl, parts: x, factors: [0.001, 0.00001]"),
        with(GOOD, "model: correlated, parts: x, correlation: 0.3"),
        with(GOOD, "model: uncertain, parts: x, error_factor: 10"),
        with(GOOD, "model: uncertain, parts: x, evidence: 1000"));
  }

  @ParameterizedTest
  @MethodSource("systems")
  void autoChangesToRareAndComesWithinTenPercent(String system) {
    Result result = Fixtures.last(Kofn.create().trials(1_000_000).run(Kofn.parse(system)));
    assertThat(result.simulated().method()).isEqualTo("rare");
    assertThat(result.simulated().failures()).isNull();
    assertThat(result.verdict()).isEqualTo(Verdict.AGREES);
    assertThat(result.simulated().interval().high() / result.simulated().pFailure())
        .isLessThan(1.1);
    assertThat(result.notes()).anyMatch(note -> note.contains("rare-event"));
  }

  /** A true 95% gives fewer than 179 of 200 once in 2,000. */
  @ParameterizedTest
  @ValueSource(strings = {"parts: {x: 0.9999}\nsystem: {at_least: 2, of: 4 x x}", WITH_NOT})
  void intervalsHoldTheExactValueAtTheirStatedRate(String system) {
    assertThat(
            Kofn.create()
                .method(Method.RARE)
                .trials(10_000)
                .coverage(200, Kofn.parse(system))
                .first()
                .coverage()
                .covered())
        .isBetween(179, 199);
  }

  @Test
  void theResultDoesNotDependOnTheThreads() {
    Kofn kofn = Kofn.create().trials(100_000);
    assertThat(kofn.threads(1).run(Kofn.parse(PAIRS)))
        .isEqualTo(kofn.threads(5).run(Kofn.parse(PAIRS)));
  }

  @Test
  void aFailureThatIsNeverFoundIsInconclusive() {
    Result result =
        Kofn.create()
            .method(Method.RARE)
            .run(Kofn.parse("parts: {x: 0.5}\nsystem: {any_of: [x, {not: x}]}"))
            .first();
    assertThat(result.verdict()).isEqualTo(Verdict.INCONCLUSIVE);
  }

  @Test
  void aSystemThatCannotFailStaysDirect() {
    assertThat(Kofn.create().run(Kofn.parse(kOfN(0, 3, "0.9"))).first().simulated().failures())
        .isZero();
  }

  @Test
  void theLikeliestCutBoundsTheEstimateFromBelow() {
    Scenario scenario =
        Kofn.parse(
            "parts: {a: 0.9, b: 0.99, c: 0.999}\n"
                + "system: {any_of: [{all_of: [c, {any_of: [a, b]}, {any_of: 2 x a}]}, {at_least:"
                + " 2, of: [a, b, c]}]}");
    assertClose(
        LikelyCut.probability(EventCircuit.of(Case.independent(ClosedForms.layout(scenario)))),
        0.1 * 0.1 * 0.1 * 0.01);
  }

  @Test
  void manyFairPartsAreNotLostBehindAFewGoodOnes() {
    String system =
        "parts: {a: 0.9, b: {unreliability: 1e-7}}\n"
            + "blocks: {train: {all_of: [{any_of: 10 x a}, {fails_when: 2, of: 20 x b}]}}\n"
            + "system: {any_of: 2 x train}";
    assertClose(
        Kofn.create().withoutExact().run(Kofn.parse(system)).first().simulated().pFailure(),
        Math.pow(1e-10 + 190e-14, 2),
        0.1);
  }
}
