package dev.kofn.exact.timed;

import static dev.kofn.Fixtures.assertClose;
import static dev.kofn.Fixtures.failure;
import static dev.kofn.Fixtures.kOfN;
import static dev.kofn.Fixtures.lastCase;
import static dev.kofn.Fixtures.with;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kofn.Fixtures;
import dev.kofn.Kofn;
import dev.kofn.UnlumpedChain;
import dev.kofn.exact.ExactEngine;
import dev.kofn.exact.OverTime;
import dev.kofn.model.Scenario;
import dev.kofn.structure.Case;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each way of taking a system apart over time, against values by hand or by an unlumped chain. */
class CoursesTest {
  /** With one crew, both work 2 times in 5, and a alone, b alone and neither 1 time in 5. */
  private static final String TIED =
      """
      measure: availability
      parts: {a: {mttf: 1, mttr: 0.5}, b: {mttf: 1, mttr: 0.5}, c: 0.9, d: 0.8}
      blocks: {crossed: {any_of: [{all_of: [a, c]}, {all_of: [b, d]}]}}
      system: %s
      """;

  private static final String ONE_CREW = "model: crews, crews: 1, parts: [a, b]";
  private static final String BETA = "model: beta, beta: 0.25, parts: x, over_time: true";
  private static final String PUMP = "{mttf: 1, mttr: 0.25}";
  private static final String AT_TWO = "measure: availability\ntime: 2\n";

  private static String method(String scenario) {
    return Fixtures.last(Kofn.create().exact(Kofn.parse(scenario))).exact().method();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          crossed                                                    | 0.268
          {all_of: [{any_of: [a, c]}, {any_of: [b, d]}]}             | 0.116
          {any_of: [{all_of: [a, b, c]}, {all_of: [a, d]}]}          | 0.448
          {from: s, to: t, links: [[s, m, a], [m, t, c], [s, t, b]]} | 0.22
          {from: s, to: t, links: [[s, t, a], [s, m, c], [m, t, b]]} | 0.22
          """)
  void tiedPartsThatTheLogicReadsApartKeepTheirJointLaw(String system, double expected) {
    assertClose(failure(with(TIED.formatted(system), ONE_CREW)), expected);
  }

  @Test
  void copiesOfSuchAClusterAreIndependent() {
    String copies = TIED.formatted("{any_of: 3 x crossed}");
    assertClose(failure(with(copies, ONE_CREW + ", within: crossed")), Math.pow(0.268, 3));
  }

  /** The number that are down among 13 pumps under {@link #BETA}, which stops beyond a limit. */
  private static UnlumpedChain<Integer> pumpsDown(int crews, int limit) {
    return new UnlumpedChain<>(
        Map.of(0, 1.0),
        down -> {
          Map<Integer, Double> moves = new HashMap<>();
          if (down <= limit) {
            moves.merge(13, 0.25, Double::sum);
            moves.merge(Math.min(13, down + 1), 0.75 * (13 - down), Double::sum);
            moves.merge(Math.max(0, down - 1), 4.0 * Math.min(down, crews), Double::sum);
          }
          return moves;
        });
  }

  private static double beyondFour(Map<Integer, Double> chances) {
    return chances.keySet().stream().filter(down -> down > 4).mapToDouble(chances::get).sum();
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 13})
  void manyPartsUnderACommonCauseAreFollowedFromTheLastOne(int crews) {
    String[] models =
        crews < 13 ? new String[] {BETA, "model: crews, parts: x, crews: 3"} : new String[] {BETA};
    String pumps = kOfN(9, 13, PUMP);
    UnlumpedChain<Integer> chain = pumpsDown(crews, 13);
    assertClose(failure(with(pumps + AT_TWO, models)), beyondFour(chain.chancesAt(2)));
    assertClose(
        failure(with(pumps + "measure: availability\n", models)),
        chain.chanceInTheLongRun(down -> down > 4));
    assertClose(
        failure(with(pumps + "measure: average_availability\ntime: 2\n", models)),
        chain.timeSpent(2, down -> down > 4) / 2);
    assertClose(
        failure(with(pumps + "time: 2\n", models)), beyondFour(pumpsDown(crews, 4).chancesAt(2)));
  }

  @Test
  void onlyOverADozenPartsWithoutTestsOrSparesAreTakenApart() {
    String thirteen = kOfN(9, 13, PUMP) + AT_TWO;
    assertThat(method(with(thirteen, BETA))).isEqualTo("closed forms over time");
    assertThat(
            List.of(
                with(kOfN(9, 12, PUMP) + AT_TWO, BETA),
                with(kOfN(9, 13, "{mttf: 1, test_interval: 1.5}") + AT_TWO, BETA),
                with(thirteen, BETA, "model: standby, parts: x, active: 12"),
                with(thirteen, "model: shock, parts: x, rate: 0.25, fails: 0.5")))
        .map(CoursesTest::method)
        .containsOnly("Markov chain");
  }

  @Test
  void aCommonCauseDoesNotMakeAgeingPartsForgetTheirAge() {
    String ageing = kOfN(9, 13, "{weibull: {shape: 2, scale: 1}, mttr: 0.25}") + AT_TWO;
    Case shocked = lastCase(with(ageing, "model: shock, parts: x, rate: 1, fails: 1, extra: true"));
    assertThatThrownBy(() -> ExactEngine.solve(shocked)).hasMessageContaining("exponential lives");
  }

  /** A Weibull life of shape 1/2 has twice its scale as its mean. */
  @Test
  void inTheLongRunOnlyAPartsMeansCount() {
    String part = "{weibull: {shape: 0.5, scale: 3}, repair: {fixed: 2}}";
    assertClose(failure(kOfN(1, 1, part) + "measure: availability\n"), 0.25);
  }

  /** The mean of a function of a lognormal factor of mean 1, by the midpoint rule. */
  private static double overFactor(double errorFactor, DoubleUnaryOperator function) {
    double sigma = Math.log(errorFactor) / 1.6448536269514722;
    return IntStream.range(-1000, 1000)
            .mapToDouble(i -> (i + 0.5) / 100)
            .map(
                z ->
                    Math.exp(-z * z / 2)
                        * function.applyAsDouble(Math.exp(sigma * z - sigma * sigma / 2)))
            .sum()
        / (100 * Math.sqrt(2 * Math.PI));
  }

  private static String uncertain(String part, double errorFactor) {
    return "model: uncertain, over_time: true, parts: %s, error_factor: %s"
        .formatted(part, errorFactor);
  }

  /** An exponent of 0 ties the parts without changing them. The common cause takes a quarter. */
  @Test
  void eachOfTwoRandomFactorsScalesItsOwnPartsAndTheirCommonCause() {
    String series =
        "parts: {p: {mttf: 9}, x: {mttf: 4}, r: {mttf: 1}}\ntime: 1\nsystem: {all_of: [%s]}\n";
    String tie = "model: load_sharing, exponent: 0, parts: [p, x]";
    double lasts =
        overFactor(1.5, factor -> Math.exp(-factor * 3 / 9))
            * overFactor(2, factor -> Math.exp(-factor * 1.75 / 4));
    String two = series.formatted("3 x p, 2 x x");
    assertClose(failure(with(two, uncertain("p", 1.5), uncertain("x", 2), BETA, tie)), 1 - lasts);
    Case three =
        lastCase(
            with(
                series.formatted("2 x p, 2 x x, 2 x r"),
                uncertain("p", 2),
                uncertain("x", 2),
                uncertain("r", 2),
                tie.replace("]", ", r]")));
    assertThatThrownBy(() -> ExactEngine.solve(three)).hasMessageContaining("too many random");
  }

  /** A pair lasts 1.5 times a part's mean life. */
  @Test
  void aRandomFactorIsAveragedOverInEveryQuestion() {
    String pair = kOfN(1, 2, "{mttf: 4}") + "time: 1\n";
    assertClose(
        OverTime.meanLife(lastCase(with(pair, uncertain("x", 3)))),
        overFactor(3, factor -> 6 / factor));
    assertClose(
        failure(with(TIED.formatted("{any_of: [{all_of: [a, c]}, b]}"), uncertain("[a, b]", 3))),
        overFactor(3, factor -> (1 - 0.9 * 2 / (2 + factor)) * factor / (2 + factor)));
  }

  @Test
  void veryManyCopiesInSeriesAreFollowedOnceAndAVoteAmongThemIsNot() {
    String pairs =
        "parts: {x: {mttf: 1, mttr: 1}}\nblocks: {pair: {any_of: 2 x x}}\ntime: 1e-4\nsystem: %s\n";
    double each =
        new UnlumpedChain<Integer>(
                Map.of(0, 1.0),
                down -> down == 2 ? Map.of() : down == 1 ? Map.of(0, 1.0, 2, 1.0) : Map.of(1, 2.0))
            .chancesAt(1e-4)
            .get(2);
    assertClose(
        failure(pairs.formatted("{all_of: 5000000 x pair}")), -Math.expm1(5e6 * Math.log1p(-each)));
    Scenario vote = Kofn.parse(pairs.formatted("{fails_when: 2, of: 5000000 x pair}"));
    assertThat(Kofn.create().exact(vote).first().exact()).isNull();
  }

  @Test
  void aChainIsQuickUnlessItIsLarge() {
    assertThat(OverTime.isQuick(lastCase(kOfN(2, 3, "0.9")))).isTrue();
    assertThat(OverTime.isQuick(lastCase(kOfN(2, 3, PUMP) + "time: 2\n"))).isTrue();
    assertThat(OverTime.isQuick(lastCase(kOfN(500, 1000, PUMP) + "time: 2000\n"))).isFalse();
  }

  @Test
  void aCurveNeedsNoModelThatHoldsAtOneMomentOnly() {
    String pair = kOfN(1, 2, "{mttf: 1}") + "time: 1\n";
    assertClose(
        OverTime.failureAt(lastCase(pair), new double[] {2})[0], Math.pow(Math.expm1(-2), 2));
    Case correlated = lastCase(with(pair, "model: correlated, parts: x, correlation: 0.1"));
    assertThatThrownBy(() -> OverTime.failureAt(correlated, new double[] {2}))
        .hasMessageContaining("one moment only");
  }

  @Test
  void aMeanLifeWithoutRepairIsTheIntegralOfReliability() {
    String parts = "parts: {a: {mttf: 2}, half: 0.5, dead: 0}\ntime: 1\nsystem: ";
    assertClose(OverTime.meanLife(lastCase(parts + "{all_of: [half, {any_of: 2 x a}]}")), 1.5);
    assertThat(OverTime.meanLife(lastCase(parts + "{any_of: [half, a]}"))).isInfinite();
    assertThat(OverTime.meanLife(lastCase(parts + "{all_of: [dead, a]}"))).isZero();
  }

  /** A part that is down at one test is up at the next if it is repaired and then lasts. */
  @ParameterizedTest
  @ValueSource(ints = {2, 3, 6, 7})
  void aSlowRepairOutlastsSeveralTests(int tests) {
    double repairedAndLasting = 0.1 * (Math.exp(-0.1) - Math.exp(-1)) / 0.9;
    double up = 1 / Math.E;
    for (int test = 1; test < tests; test++) {
      up = up / Math.E + (1 - up) * repairedAndLasting;
    }
    String part = kOfN(1, 1, "{mttf: 1, mttr: 10, test_interval: 1}");
    assertClose(failure(part + "measure: availability\ntime: " + tests), 1 - up);
  }

  @Test
  void piecesInSeriesThatShareNothingAreFollowedApart() {
    String series =
        "parts: {a: {mttf: 2, mttr: 1}, b: {mttf: 4, mttr: 1}, c: {mttf: 8, mttr: 1}}\n"
            + "time: 1\nsystem: {all_of: [c, a, b]}\n";
    assertClose(failure(with(series, ONE_CREW)), -Math.expm1(-0.875));
  }

  /** With one crew, a and b both work 2 times in 5, and one given part alone 1 time in 5. */
  @Test
  void alikeTiedPartsMayNotTradePlacesIfTheirReadersDiffer() {
    String system = "{any_of: [{all_of: [a, c]}, {all_of: [b, d]}, {all_of: [a, d]}]}";
    assertClose(failure(with(TIED.formatted(system), ONE_CREW)), 0.6 * 0.02 + 0.2 * 0.2 + 0.2);
  }

  @Test
  void aTestedSystemThatMayNeverFailHasNoFiniteMeanLife() {
    String parts = "parts: {x: {mttf: 1, test_interval: 1}, half: 0.5}\ntime: 3\n";
    assertThat(OverTime.meanLife(lastCase(parts + "system: {any_of: [x, half]}"))).isInfinite();
  }

  /** Any two of the three are struck at 1/8 and each alone at 3/4; a cold spare only by a pair. */
  @Test
  void aCommonEventStrikesSparesAsOftenAsRunningParts() {
    String spared =
        with(
            kOfN(2, 3, "{mttf: 1}") + "time: 1\n",
            "model: mgl, parts: x, factors: [0.25, 0], over_time: true",
            "model: standby, parts: x, active: 2");
    // Both states are left at 15/8, and the first leads to the second at 3/2.
    assertClose(failure(spared), 1 - Math.exp(-1.875) * (1 + 1.5));
  }
}
