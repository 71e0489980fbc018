package dev.kofn.simulate;

import static dev.kofn.Fixtures.kOfN;
import static dev.kofn.Fixtures.last;
import static dev.kofn.Fixtures.with;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.kofn.Kofn;
import dev.kofn.model.InputException;
import dev.kofn.result.Method;
import dev.kofn.result.Result;
import dev.kofn.result.Simulated;
import dev.kofn.result.Verdict;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A comparison within 5 standard errors of 32 replicates raises a false alarm once in 46,000. */
class RareHistoriesTest {
  private static final String YEAR = "time: 1 year\n";
  private static final String STRIPE =
      kOfN(17, 20, "{failure_rate: 0.4%/year, mttr: 6.5 days}") + YEAR;
  private static final String REPAIRED = kOfN(2, 3, "{mttf: 1000, mttr: 50}");
  private static final String UNREPAIRED = kOfN(2, 3, "{mttf: 1000}") + "time: 500\n";
  private static final String MISSION = REPAIRED + "time: 500\n";
  private static final String TESTED =
      kOfN(2, 3, "{failure_rate: 2.5e-6, mttr: 8, test_interval: 8760}")
          + "measure: average_availability\ntime: 87600\n";
  private final Kofn rareRuns = Kofn.create().method(Method.RARE).trials(1000).withoutExact();

  /**
   * From matrix exponentials of the full chains, by SciPy and mpmath, unless a formula is given.
   */
  static Stream<Arguments> references() {
    return Stream.of(
        arguments(
            with(STRIPE, "model: shock, parts: x, rate: 0.01/year, fails: 0.05"), 1.599548e-4),
        arguments(
            "parts: {x: {failure_rate: 0.405%/year, mttr: 6.5 days}}\n"
                + "blocks: {stripe: {at_least: 17, of: 20 x x}}\nsystem: {all_of: 60 x stripe}\n"
                + YEAR,
            1.705974e-9),
        // Copies that often fail together: 1 - (1 - F)^5.
        arguments(
            "parts: {x: {mttf: 1000, mttr: 50}}\nblocks: {trio: {at_least: 2, of: 3 x x}}\n"
                + "system: {all_of: 5 x trio}\ntime: 500\n",
            1 - Math.pow(1 - 0.105363347835, 5)),
        arguments(with(MISSION, "model: mgl, parts: x, factors: [0.1, 0.3]"), 0.147204530644),
        arguments(with(MISSION, "model: uncertain, parts: x, error_factor: 3"), 0.120093163131),
        arguments(with(UNREPAIRED, "model: load_sharing, parts: x, exponent: 2"), 0.541407968678),
        arguments(
            with(UNREPAIRED, "model: standby, parts: x, active: 2, dormant: 0.2, switch: 0.95"),
            0.299541162832),
        arguments(
            with(
                kOfN(1, 3, "{mttf: 1}") + "time: 2\n",
                "model: standby, parts: x, active: 1, switch: 0.4, on_switch_failure: stop"),
            1 - 0.286911),
        // Four cold units last a gamma time: x^4 / 24 at x = 1e-5, to five digits.
        arguments(
            with(kOfN(1, 4, "{mttf: 1e5}") + "time: 1\n", "model: standby, parts: x, active: 1"),
            1e-20 / 24),
        arguments(
            with(REPAIRED + "measure: availability\n", "model: crews, parts: x, crews: 1"),
            0.0135106154836),
        arguments(REPAIRED + "measure: average_availability\ntime: 500\n", 0.00565268556845),
        arguments(TESTED, 4.67246824877e-4),
        arguments(with(TESTED, "model: beta, parts: x, beta: 0.1"), 1.47457499914e-3),
        // 19380 rate^4 d^3 (T - 0.75 d), which is good to 0.5%.
        arguments(
            kOfN(17, 20, "{failure_rate: 0.4%/year, repair: {fixed: 6.5 days}}") + YEAR,
            2.7645e-11),
        // With rare failures, 2 mttr times the integral of the squared hazard rate 2 t / 1e12.
        arguments(
            kOfN(1, 2, "{weibull: {shape: 2, scale: 1e6}, mttr: 1}") + "time: 1000\n",
            2 * 4e9 / 3 / 1e24));
  }

  @ParameterizedTest
  @MethodSource("references")
  void estimatesFitValuesFromOutside(String system, double failure) {
    Result result = last(rareRuns.run(Kofn.parse(system)));
    Simulated found = result.simulated();
    assertThat(found.method()).isEqualTo("rare");
    assertThat(result.verdict()).isEqualTo(Verdict.UNCHECKED);
    assertThat(found.pFailure()).isCloseTo(failure, within(5 * error(found)));
    assertThat(error(found)).isLessThan(0.04 * failure);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        """
        parts: {a: {weibull: {shape: 2, scale: 300}, repair: {lognormal: {mu: 3, sigma: 1}}}}
        system: {at_least: 2, of: 4 x a}
        time: 400
        contrasts:
          c: [{model: standby, parts: a, active: 2, dormant: 0.5, switch: 0.9},
              {model: shock, parts: a, rate: 0.001, fails: 0.4, extra: true},
              {model: crews, parts: a, crews: 1}]
        """,
        """
        parts:
          a: {lognormal: {mu: 5, sigma: 1}, repair: {fixed: 20}, test_interval: 100}
          b: {mttf: 400, mttr: 30, failed_at_start: 0.3}
          c: {unavailability: 0.2}
        system: {from: s, to: t, links: [[s, x, a], [s, y, b], [x, y, c], [x, t, b], [y, t, a]]}
        measure: average_availability
        time: 350
        """
      })
  void whatHasNoChainFitsDirectHistories(String system) {
    Simulated rare = last(rareRuns.run(Kofn.parse(system))).simulated();
    Simulated direct =
        last(rareRuns.method(Method.DIRECT).trials(40_000).run(Kofn.parse(system))).simulated();
    assertThat(rare.pFailure())
        .isCloseTo(direct.pFailure(), within(5 * Math.hypot(error(rare), error(direct))));
  }

  @Test
  void autoTakesTheStripeToAPrecisionWithATraceOnAnyThreads() {
    Kofn kofn = Kofn.create().precision(0.005).trace(2);
    Result result = kofn.threads(1).run(Kofn.parse(STRIPE)).first();
    assertThat(result.verdict()).isEqualTo(Verdict.AGREES);
    assertThat(result.simulated().pFailure())
        .isCloseTo(2.70552055358e-11, within(5 * error(result.simulated())));
    assertThat(result.simulated().interval().high() / result.simulated().pFailure())
        .isLessThan(1.005);
    assertThat(result.trace()).hasSize(2);
    assertThat(kofn.threads(3).run(Kofn.parse(STRIPE)).first()).isEqualTo(result);
  }

  @Test
  void autoKeepsCommonFailuresDirect() {
    assertThat(Kofn.create().trials(10_000).run(Kofn.parse(MISSION)).first().simulated().method())
        .isEqualTo("direct");
  }

  /** A true 95% gives fewer than 87 of 100 once in 2,000. */
  @Test
  void intervalsHoldTheExactValueAtTheirStatedRate() {
    Kofn kofn = Kofn.create().method(Method.RARE).trials(1000);
    assertThat(kofn.coverage(100, Kofn.parse(STRIPE)).first().coverage().covered())
        .isGreaterThanOrEqualTo(87);
  }

  @Test
  void whatItCannotTakeIsRefusedByNameAndAutoStaysDirect() {
    String system =
        "parts: {x: {mttf: 1e9, mttr: 1}}\nsystem: {any_of: [x, {not: x}]}\n"
            + "measure: average_availability\ntime: 10\n";
    assertThatThrownBy(() -> rareRuns.run(Kofn.parse(system)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("logic in which a failure can help");
    Result result = Kofn.create().trials(1000).run(Kofn.parse(system)).first();
    assertThat(result.simulated().method()).isEqualTo("direct");
    assertThat(result.notes()).anyMatch(note -> note.contains("a failure can help"));
  }

  private static double error(Simulated found) {
    return (found.interval().high() - found.interval().low()) / 4;
  }
}
