package dev.kofn.stress.bounds;

import static dev.kofn.Fixtures.assertClose;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kofn.Fixtures;
import dev.kofn.Kofn;
import dev.kofn.RandomScenarios;
import dev.kofn.exact.ClosedForms;
import dev.kofn.model.Scenario;
import dev.kofn.structure.Circuit;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The expected ranges are from SciPy's HiGHS over all states, or worked out by hand. */
class BoundsTest {
  private static final String BRIDGE =
      "parts: {a: 0.9, b: 0.8, c: 0.7, d: 0.6, e: 0.5}\n"
          + "system: {from: s, to: t, links: [[s, x, a], [s, y, b], [x, y, c], [x, t, d], [y, t,"
          + " e]]}";

  private static Circuit circuit(Scenario scenario) {
    return ClosedForms.layout(scenario).circuit();
  }

  private static Bounds bounds(String scenario) {
    return new Bounds(circuit(Kofn.parse(scenario)));
  }

  static Stream<Arguments> references() {
    return Stream.of(
        Arguments.of(Fixtures.HELICOPTERS, 0, 0.533333333, 0.0133333333, 0.373333333),
        Arguments.of(Fixtures.DISPLAYS, 0, 0.2, 0.01, 0.06),
        Arguments.of(Fixtures.kOfN(2, 3, "0.999"), 0, 0.0015, 1e-6, 3e-6),
        Arguments.of(Fixtures.kOfN(2, 3, "{unreliability: 1e-100}"), 0, 1.5e-100, 1e-200, 3e-200),
        Arguments.of(Fixtures.GYROS, 0, 0.632666667, 0, 0.285367833),
        Arguments.of(
            "parts: {m: 0.9, v: 0.99}\nsystem: {all_of: [v, {at_least: 2, of: 3 x m}]}",
            0.01,
            0.16,
            0.019,
            0.04),
        Arguments.of(Fixtures.UNEQUAL, 0, 0.275, 0, 0.08),
        Arguments.of(
            "parts: {a: {unreliability: 1e-9}, b: {unreliability: 3e-12}}\n"
                + "system: {any_of: [a, b]}",
            0,
            3e-12,
            3e-21,
            3e-21),
        Arguments.of(BRIDGE, 0, 0.5, 0.2, 0.31));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("references")
  void theReferenceRangesHold(
      String scenario, double low, double high, double pairsLow, double pairsHigh) {
    Bounds bounds = bounds(scenario);
    assertSharp(bounds.assumingNothing(), low, high);
    assertSharp(bounds.assumingNothingInDetail(), low, high);
    assertSharp(bounds.assumingPairs().orElseThrow(), pairsLow, pairsHigh);
  }

  private static void assertSharp(FailureRange range, double low, double high) {
    assertThat(range.sharp()).isTrue();
    assertClose(range.low().value(), low, 1e-8);
    assertClose(range.high().value(), high, 1e-8);
  }

  @Test
  void aLargeBlockIsSolvedOverItsCounts() {
    Bounds bounds = bounds(Fixtures.kOfN(900, 1000, "0.95"));
    assertSharp(bounds.assumingNothingInDetail(), 0, 50.0 / 101);
    assertThat(bounds.assumingNothingInDetail().worstCounts()).containsOnlyKeys(0, 101);
    // The quadratic (j - 49)(j - 50) / (52 x 51) is 1 or more from 101 on, and has the mean 47.5 /
    // 2652.
    assertSharp(bounds.assumingPairs().orElseThrow(), 0, 47.5 / 2652);
  }

  @Test
  void aLargeSystemWithASharedPartHasOnlyOuterBounds() {
    Bounds bounds =
        bounds(
            "parts: {x: 0.9, power: {reliability: 0.99, shared: true}}\n"
                + "blocks: {b: {all_of: [x, power]}}\n"
                + "system: {at_least: 9, of: 12 x b}");
    assertThat(bounds.assumingNothing().sharp()).isFalse();
    assertThat(bounds.assumingPairs()).isEmpty();
  }

  /** Two routes that share no code: the gates' formulas, and the programme over all states. */
  @Property(tries = 300, seed = "5")
  void theGatesBoundsHoldTheProgrammesAndEqualThemWhereCalledSharp(@ForAll long seed) {
    Circuit circuit = circuit(RandomScenarios.of(seed));
    FailureRange gates = GateBounds.of(circuit);
    FailureRange programme = new Bounds(circuit).assumingNothingInDetail();
    double slack = gates.sharp() ? 1e-12 : 1;
    assertThat(programme.low().minus(gates.low())).isBetween(-1e-12, slack);
    assertThat(gates.high().minus(programme.high())).isBetween(-1e-12, slack);
  }
}
