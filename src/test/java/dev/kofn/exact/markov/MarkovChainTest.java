package dev.kofn.exact.markov;

import static dev.kofn.Fixtures.assertClose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kofn.Fixtures;
import dev.kofn.Kofn;
import dev.kofn.exact.ClosedForms;
import dev.kofn.exact.budget.Effort;
import dev.kofn.exact.budget.UnsolvedException;
import dev.kofn.structure.Case;
import dev.kofn.structure.Cases;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** States are counted by hand: n alike copies with s states each have C(s + n - 1, n). */
class MarkovChainTest {
  private static final String KIT =
      """
      measure: average_availability
      time: 1e6
      parts:
        a: {mttf: 1, mttr: 1}
        b: {mttf: 3, mttr: 1}
        power: {mttf: 1, mttr: 1, shared: true}
        tested: {mttf: 1, mttr: 1, test_interval: 1}
        slow: {mttf: 1000}
        renewed: {mttf: 1, test_interval: 1, first_test: 0.5}
      blocks:
        unlike: {any_of: [a, b]}
        alike: {any_of: 2 x a}
        other: {any_of: 2 x a}
        fed: {all_of: [a, b, power]}
        nested: {all_of: 2 x alike}
        watched: {any_of: 2 x tested}
      system: {any_of: [%s]}
      """;

  private static Subsystem system(String members, String model) {
    String text = KIT.formatted(members);
    List<Case> cases =
        new Cases(List.of())
            .of(ClosedForms.layout(Kofn.parse(model == null ? text : Fixtures.with(text, model))));
    Case last = cases.get(cases.size() - 1);
    return Subsystem.of(last.layout(), last.timeline());
  }

  private static MarkovChain chain(Subsystem system, Effort effort) {
    return new MarkovChain(
        system, new int[] {system.circuit().root()}, new Timetable(system.tests(), 1e6), effort);
  }

  private static Evolution evolution(String members, double steps) {
    Subsystem system = system(members, null);
    return new Evolution(
        chain(system, new Effort()), new Timetable(system.tests(), 1e6), new Effort(steps));
  }

  private static double down(Evolution evolution, double time) {
    double[] weights = evolution.outcomesAt(Moment.before(time));
    return weights[0] / (weights[0] + weights[1]);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          3 x a                  |                                                             | 4
          3 x unlike             |                                                             | 20
          2 x fed                |                                                             | 20
          2 x nested             |                                                             | 21
          3 x watched            |                                                             | 56
          alike, other           |                                                             | 6
          alike, {all_of: 2 x a} |                                                             | 9
          2 x unlike             | model: load_sharing, exponent: 1, parts: [a, b]             | 10
          2 x unlike             | model: beta, beta: 0.1, parts: a                            | 10
          2 x unlike             | model: beta, beta: 0.1, parts: [a, b], within: unlike       | 10
          2 x alike              | model: crews, crews: 1, parts: a, within: alike             | 6
          2 x unlike             | model: crews, crews: 1, parts: [a, b], within: unlike       | 25
          a, b, power            | model: crews, crews: 2, parts: [a, b, power]                | 7
          2 x alike              | model: standby, active: 1, parts: a, within: alike          | 6
          a, b                   | model: standby, active: 1, parts: [a, b]                    | 5
          """)
  void whatCanTradePlacesIsLumped(String members, String model, int states) {
    assertThat(chain(system(members, model), new Effort()).size() - 1).isEqualTo(states);
  }

  @Test
  void exploringCostsEffort() {
    Subsystem system = system("3 x unlike", null);
    assertThatThrownBy(() -> chain(system, new Effort(1e4))).isInstanceOf(UnsolvedException.class);
  }

  @Test
  void onlyCopiesHaveOneShape() {
    String crew = "model: crews, parts: [a, b], crews: ";
    assertThat(system("a, b", crew + 1).shape())
        .isEqualTo(system("a, b", crew + 1).shape())
        .isNotEqualTo(system("a, b", crew + 2).shape())
        .isNotEqualTo(system("b, a", crew + 1).shape());
    assertThat(system("a, b", crew + 1).queuesNeedNoOrder()).isFalse();
    assertThat(system("2 x a", "model: crews, parts: a, crews: 1").queuesNeedNoOrder()).isTrue();
    assertThat(system("a, b", null).queuesNeedNoOrder()).isTrue();
  }

  /** Alone, a is down with (1 - exp(-2 t)) / 2, and b with (1 - exp(-4 t / 3)) / 4. */
  @Test
  void anyTimeIsReachedInAnyOrderWithLittleArithmetic() {
    Evolution pairs = evolution("3 x unlike", 2e6);
    for (double time : new double[] {2, 1e-9, 0, 0.3, 1e5, 7, Double.POSITIVE_INFINITY}) {
      assertClose(
          down(pairs, time), Math.pow(Math.expm1(-2 * time) * Math.expm1(-time / 0.75) / 8, 3));
    }
  }

  @Test
  void aLongTimeTooDearForPowersIsTakenAsSettled() {
    assertClose(down(evolution("40 x a", 1e6), 9e5), 0x1p-40);
    assertThatThrownBy(() -> down(evolution("40 x a", 1e3), 1)).hasMessageContaining("arithmetic");
  }

  @Test
  void roundsOfTestsAreSkippedByPowers() {
    Evolution pair = evolution("2 x renewed", 1e5);
    for (double time : new double[] {900_000.75, 2.75, 500.75}) {
      assertClose(down(pair, time), Math.pow(Math.expm1(-0.25), 2));
    }
    pair.beginCycleWith(new double[] {0, 0, 0, 1});
    assertClose(down(pair, 0.75), 1);
  }

  /** A coin that is turned over with 1/4 a step shows its first face with (1 + 2^-n) / 2. */
  @Test
  void squaresAreKeptAndSoMakeLaterRepeatsCheaper() {
    Powers powers =
        new Powers(
            2,
            w -> new double[] {0.75 * w[0] + 0.25 * w[1], 0.25 * w[0] + 0.75 * w[1]},
            new Effort());
    double first = powers.cost(13);
    assertThat(powers.cost(1)).isPositive().isLessThan(first);
    assertClose(powers.repeat(new double[] {1, 0}, 13)[0], (1 + 0x1p-13) / 2, 1e-14);
    assertThat(powers.cost(13)).isPositive().isLessThan(first / 10).isLessThan(powers.cost(16));
    assertThat(powers.cost(Double.POSITIVE_INFINITY)).isInfinite();
    assertThat(new Powers(3000, w -> w, new Effort()).cost(8)).isInfinite();
    assertThat(new Powers(3000, w -> w, new Effort()).cost(7)).isFinite();
  }

  @Test
  void longRunWeightsMaySpanMoreThanADouble() {
    List<Map<Integer, Double>> rising =
        IntStream.range(0, 5)
            .mapToObj(i -> Map.of(Math.min(4, i + 1), 1e100, Math.max(0, i - 1), 1.0))
            .toList();
    double[] weights = Stationary.weights(rising, 0).orElseThrow();
    assertClose(weights[3] / weights[4], 1e-100);
    assertThat(Stationary.weights(List.of(Map.of(1, 1.0), Map.of()), 0)).isEmpty();
    assertThatThrownBy(() -> Stationary.weights(Collections.nCopies(3001, Map.of()), 0))
        .hasMessageContaining("too many states");
  }

  /** A queue of unlike parts keeps their order, so alike ones may be lumped only side by side. */
  @Test
  void partsThatFailTogetherJoinAQueueAsTheyWereWritten() {
    String oneCrew = "model: crews, crews: 1, parts: [a, b]";
    String shock = "}, {model: shock, rate: 0.1, fails: 1, parts: [a, b]";
    assertThat(SymmetryClass.of(system("2 x a, b, 2 x a", oneCrew))).hasSize(2);
    assertThat(SymmetryClass.of(system("2 x a, b, 2 x a", oneCrew + shock)))
        .map(SymmetryClass::size)
        .containsExactly(2, 1, 2);
    assertThat(SymmetryClass.of(system("a, tested, 2 x a", oneCrew.replace("b]", "tested]"))))
        .map(SymmetryClass::size)
        .containsExactly(1, 1, 2);
  }

  @Test
  void networksDifferByTheirLinks() {
    String network = "{from: s, to: t, links: [[s, m, a], [m, t, a], [%s, t, b]]}";
    assertThat(system(network.formatted("s"), null).shape())
        .isEqualTo(system(network.formatted("s"), null).shape())
        .isNotEqualTo(system(network.formatted("m"), null).shape());
  }

  /** Rounds fall at 0.5, 1, 1.5 and so on. Each time is asked of a fresh chain, and of one kept. */
  @Test
  void skippingCyclesOfSeveralRoundsStartsFromAnyRound() {
    Evolution kept = evolution("renewed, tested, slow", 1e7);
    for (double time : new double[] {1.25, 300.75, 600.25, 1200.25, 2400.75}) {
      double renewed = -Math.expm1(-((time + 0.5) % 1));
      // Just after a test, the tested part is up with p = p/e + (1 - p)/e, or 1/e.
      double since = time % 1;
      double tested = 1 - Math.exp(-since) * (1 / Math.E + since * (1 - 1 / Math.E));
      double all = renewed * tested * -Math.expm1(-time / 1000);
      assertClose(down(kept, time), all);
      assertClose(down(evolution("renewed, tested, slow", 1e7), time), all);
    }
  }

  @Test
  void theLongRunOfALargeChainIsFoundByJumpsOrElseByElimination() {
    for (double steps : new double[] {1e9, 1}) {
      double[] weights =
          evolution("{at_least: 501, of: 1001 x a}", steps)
              .outcomesAt(Moment.before(Double.POSITIVE_INFINITY));
      assertClose(weights[0], weights[1]);
    }
  }

  @Test
  void theCostOfPowersIsThatOfTheSquaresStillToMake() {
    Powers powers = new Powers(10, weights -> weights, new Effort());
    // 100 entries at half a step each: 4 products with a row, 4 squares of 10 rows, the first step.
    assertThat(powers.cost(13)).isEqualTo(50.0 * (4 + 40 + 300));
    powers.repeat(new double[] {1, 0, 0, 0, 0, 0, 0, 0, 0, 0}, 2);
    assertThat(powers.cost(13)).isEqualTo(50.0 * (4 + 20));
  }

  @Test
  void linksOfANetworkAndUnlikeSparesNeverTradePlaces() {
    assertThat(
            SymmetryClass.of(
                system("{from: s, to: t, links: [[s, m, 1 x a], [s, t, 1 x a]]}", null)))
        .hasSize(2);
    assertThat(SymmetryClass.of(system("2 x a, b", "model: standby, active: 1, parts: [a, b]")))
        .hasSize(3);
  }
}
