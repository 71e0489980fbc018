package dev.kofn.exact;

import static dev.kofn.Fixtures.assertClose;
import static dev.kofn.Fixtures.failure;
import static dev.kofn.Fixtures.lastCase;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kofn.Fixtures;
import dev.kofn.exact.budget.UnsolvedException;
import dev.kofn.structure.Case;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The tabled values are from matrix exponentials of the full chains, by SciPy and mpmath. */
class DependenceOverTimeTest {
  private static final String PUMPS = vote(2, 3, "mttf: 1000, mttr: 50");
  private static final String AVERAGE = "measure: average_availability\n";
  private static final String STRIPES =
      """
      parts: {p: {failure_rate: %s/year, mttr: 6.5 days}}
      blocks: {stripe: {at_least: 17, of: 20 x p}}
      system: {all_of: %d x stripe}
      time: 1 year
      """;

  private static String vote(int k, int n, String part) {
    return "parts: {p: {%s}}\nsystem: {at_least: %d, of: %d x p}\n".formatted(part, k, n);
  }

  private static String with(String scenario, String model) {
    return Fixtures.with(scenario, "parts: p, model: " + model);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          beta, beta: 0.1                             | 0.132149260538  | 0.00973112897166
          mgl, factors: [0.1, 0.3]                    | 0.147204530644  | 0.00959073100319
          shock, rate: 2e-4, fails: 0.5               | 0.136262649074  | 0.00884155309925
          shock, rate: 2e-4, fails: 0.5, extra: true  | 0.15336316991   | 0.010067233134
          uncertain, error_factor: 3                  | 0.120093163131  |
          change, to: {mttr: 4}                       | 0.0116056272182 |
          """)
  void repairedPumps(String model, double mission, Double longRun) {
    assertClose(failure(with(PUMPS + "time: 500\n", model)), mission, 1e-9);
    if (longRun != null) {
      assertClose(
          failure(with(PUMPS + "measure: availability\n", model + ", over_time: true")),
          longRun,
          1e-9);
    }
  }

  @Test
  void theAverageOfRepairedParts() {
    assertClose(failure(PUMPS + AVERAGE + "time: 500\n"), 0.00565268556845, 1e-9);
  }

  @ParameterizedTest
  @CsvSource({"next, 0.351872", "stop, 0.286911"})
  void aSwitchThatFails(String then, double reliability) {
    String model = "standby, active: 1, switch: 0.4, on_switch_failure: " + then;
    assertClose(1 - failure(with(vote(1, 3, "mttf: 1") + "time: 2\n", model)), reliability, 3e-6);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1 | 1 | ''        | 0.0108705007342  |
          1 | 2 | ''        | 1.57270763039e-4 | 1.22158982615e-3
          1 | 2 | , mttr: 8 | 1.57455944566e-4 | 1.22256409907e-3
          2 | 3 | ''        | 4.66696499509e-4 | 1.47263465635e-3
          2 | 3 | , mttr: 8 | 4.67246824877e-4 | 1.47457499914e-3
          """)
  void pfdAvg(int k, int n, String repair, double independent, Double common) {
    String channels =
        vote(k, n, "failure_rate: 2.5e-6, test_interval: 8760" + repair)
            + AVERAGE
            + "time: 87600\n";
    assertClose(failure(channels), independent, 1e-9);
    if (common != null) {
      assertClose(failure(with(channels, "beta, beta: 0.1")), common, 1e-9);
    }
  }

  @Test
  void staggeredTests() {
    String channels =
        """
        parts:
          p: {failure_rate: 2.5e-6, test_interval: 8760}
          q: {failure_rate: 2.5e-6, test_interval: 8760, first_test: 4380}
        system: {any_of: [p, q]}
        time: 87600
        """
            + AVERAGE;
    assertClose(failure(channels), 9.56676411437e-5, 1e-9);
    assertClose(
        failure(Fixtures.with(channels, "parts: [p, q], model: beta, beta: 0.1")),
        6.29851732737e-4,
        1e-9);
  }

  /**
   * With beta 1 the pair is one channel, whose PFDavg is x/2 - x²/6 + ... for x = rate × interval.
   */
  @ParameterizedTest
  @CsvSource({"10", "0.1", "0.001"})
  void millionsOfTests(double interval) {
    String channels =
        vote(1, 2, "failure_rate: 2.5e-6, test_interval: " + interval) + AVERAGE + "time: 87600\n";
    double x = 2.5e-6 * interval;
    assertClose(failure(with(channels, "beta, beta: 1")), x / 2 - x * x / 6, 1e-7);
    assertClose(failure(channels), x * x / 3 - x * x * x / 4, 1e-7);
  }

  /** The tested part is down for x/2 of each short interval, while the other ages smoothly. */
  @Test
  void manyTestsBesideAPartThatAges() {
    String system =
        """
        parts: {p: {failure_rate: 1e-9, test_interval: 0.01}, q: {mttf: 1000}}
        system: {any_of: [p, q]}
        time: 10000
        """;
    assertClose(failure(system + AVERAGE), 5e-12 * (1 - (1 - Math.exp(-10)) / 10), 1e-6);
  }

  @Test
  void theSawToothOnBothSidesOfATest() {
    Case channel =
        lastCase(vote(1, 1, "failure_rate: 0.001, test_interval: 100") + AVERAGE + "time: 300\n");
    double[] times = {50, 100, 250};
    assertClose(OverTime.failureAt(channel, times)[1], -Math.expm1(-0.1));
    assertClose(OverTime.failureAt(channel, times)[2], -Math.expm1(-0.05));
    assertThat(OverTime.failureJustAfter(channel, times)[1]).isZero();
  }

  /**
   * Each interval starts anew, so the mean life is that within one, over the chance to end in it.
   */
  @Test
  void theMeanLifeOfTestedChannels() {
    double down = -Math.expm1(-0.1);
    double within = (2 * down + Math.expm1(-0.2) / 2) / 0.001;
    Case pair = lastCase(vote(1, 2, "failure_rate: 0.001, test_interval: 100") + "time: 300\n");
    assertClose(OverTime.meanLife(pair), within / (down * down), 1e-9);
  }

  /** A part in series that never fails leaves the mean life, but has it summed cycle by cycle. */
  @Test
  void theMeanLifeOfTestedPiecesInSeries() {
    String system =
        """
        parts: {p: {failure_rate: 1e-4, test_interval: 100, first_test: 30, mttr: 8}, sure: 1}
        blocks: {pair: {any_of: 2 x p}}
        time: 300
        system: %s
        """;
    assertClose(
        OverTime.meanLife(lastCase(system.formatted("{all_of: [pair, sure]}"))),
        OverTime.meanLife(lastCase(system.formatted("pair"))),
        1e-9);
  }

  @ParameterizedTest
  @CsvSource({"1", "8", "60", "10000"})
  void stripesInSeries(int stripes) {
    String pool = STRIPES.formatted("0.004", stripes);
    assertClose(failure(pool), -Math.expm1(stripes * Math.log1p(-2.70552055358e-11)), 1e-9);
    assertClose(
        failure(with(pool, "shock, within: stripe, rate: 0.01/year, fails: 0.05")),
        -Math.expm1(stripes * Math.log1p(-1.59954775551e-4)),
        1e-9);
  }

  @Test
  void backblazesFigure() {
    assertClose(failure(STRIPES.formatted("0.00405", 1)), 2.84328965771e-11, 1e-9);
    assertClose(failure(STRIPES.formatted("0.00405", 60)), 1.705974e-9, 1e-6);
  }

  /** More than a dozen parts are solved by the time since the last event that failed them all. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"availability|''", "availability|time: 30", "average_availability|time: 30"})
  void zonesApartAgreeWithOneChain(String measure, String time) {
    String zones =
        """
        parts: {p: {mttf: 100, mttr: 4}}
        blocks: {zone: {at_least: 4, of: 5 x p}}
        system: {at_least: 2, of: 3 x zone}
        measure: %s
        %s
        """
            .formatted(measure, time);
    String inZone = "parts: p, model: beta, beta: 0.1, within: zone, over_time: true";
    String across = "parts: p, model: beta, beta: 0.02, over_time: true";
    // Spares that all run change nothing, but keep the system in one chain.
    String allRun = "parts: p, model: standby, active: 5, within: zone";
    assertClose(
        failure(Fixtures.with(zones, inZone, across)),
        failure(Fixtures.with(zones, inZone, across, allRun)),
        1e-9);
  }

  /** By Simpson's rule, on the closed forms at each time or for each factor. */
  @Test
  void ageingPartsAndRandomFactors() {
    assertClose(
        failure(vote(1, 2, "weibull: {shape: 0.5, scale: 100}") + AVERAGE + "time: 50\n"),
        0.146831535862,
        1e-9);
    assertClose(
        failure(
            with(PUMPS + "measure: availability\n", "uncertain, error_factor: 3, over_time: true")),
        0.00885791883548,
        1e-9);
    String channels =
        vote(1, 2, "failure_rate: 2.5e-6, test_interval: 8760") + AVERAGE + "time: 17520\n";
    assertClose(
        failure(
            Fixtures.with(
                channels,
                "parts: p, model: uncertain, error_factor: 10",
                "parts: p, model: beta, beta: 0.1")),
        0.00169570636157,
        1e-9);
  }

  /**
   * The pool lasts if no common event comes, and each stripe lasts at its own share of the rate.
   */
  @Test
  void aCommonCauseAcrossAllStripes() {
    assertClose(
        failure(with(STRIPES.formatted("0.0045", 60), "beta, beta: 0.1")),
        1 - Math.exp(-0.00045) * (1 - 1.705974e-9),
        1e-9);
  }

  @Test
  void aFixedRepairTimeLeavesNoExactValue() {
    Case fixed = lastCase(vote(2, 3, "mttf: 1000, repair: {fixed: 50}") + "time: 500\n");
    assertThatThrownBy(() -> ExactEngine.solve(fixed))
        .isInstanceOf(UnsolvedException.class)
        .hasMessageContaining("exponential repair");
  }
}
