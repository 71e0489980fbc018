package dev.kofn.vary;

import static dev.kofn.Fixtures.assertClose;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kofn.Fixtures;
import dev.kofn.Kofn;
import dev.kofn.model.Probability;
import dev.kofn.read.Trees;
import dev.kofn.result.Solved;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TimeSearchTest {
  private static final String TESTED = "periodic-test(2e-6, 4380, 4380, t)";

  @TempDir Path folder;

  private Solved solve(String target, String tree) {
    return Fixtures.last(
            Kofn.create()
                .solve(
                    "time",
                    Kofn.load(Trees.write(folder, tree)).toBuilder()
                        .target(Probability.parse(target))
                        .build()))
        .solution();
  }

  @Test
  void aCurveThatRepeatsIsToldByItsPeriod() {
    Solved solved = solve("0.99999", Trees.gate("and", TESTED, TESTED));
    assertClose(solved.value().doubleValue(), -Math.log1p(-Math.sqrt(1e-5)) / 2e-6);
    assertThat(solved.reason())
        .isEqualTo("The target is met for the first 1583.644113 hours of every 4380 hours.");
  }

  @Test
  void staggeredTestsRepeatOnlyAfterTheFirst() {
    // The hazard is 2e-6 times the sum of the two ages, which a test cuts from 6570 to 2190.
    Solved solved = solve("0.99", Trees.gate("or", TESTED, "periodic-test(2e-6, 4380, 2190, t)"));
    assertClose(solved.value().doubleValue(), (-Math.log(0.99) / 2e-6 + 2190) / 2);
    assertThat(solved.reason())
        .contains(
            "from just after 4380 up to", "After 2190 hours the curve repeats every 4380 hours.");
  }

  @Test
  void aSlowDriftIsFollowedToTheToothThatFirstCrosses() {
    // The hazard 2e-6 age + 1e-8 t first reaches -ln 0.99 in the thirtieth interval.
    Solved solved = solve("0.99", Trees.gate("or", TESTED, "exponential(1e-8, t)"));
    assertClose(solved.value().doubleValue(), (-Math.log(0.99) + 2e-6 * 29 * 4380) / 2.01e-6);
    assertThat(solved.others()).isSorted().hasSize(6);
    assertThat(solved.reason()).contains("no further than 144540 hours").doesNotContain("upwards");
  }

  @Test
  void aSwingWithNoKnownJumpsIsToldWithItsStep() {
    Solved solved = solve("0.9", Trees.gate("or", "mul(0.1, sub(1, cos(div(t, 1000))))"));
    assertClose(solved.value().doubleValue(), 500 * Math.PI);
    assertClose(solved.others().get(0).doubleValue(), 1500 * Math.PI);
    assertThat(solved.reason()).contains("a shorter spell may have been missed");
  }

  @Test
  void aRangeEndsWhereTheFormulaStopsBeingAProbability() {
    assertThat(solve("0.5", Trees.gate("or", "sub(1, mul(1e-4, t))")).reason())
        .contains("from 5000 up to 10000 (no exact value");
  }

  @Test
  void aCommonCauseFactorFollowsTheTime() {
    double common = 0.01 * 1e-5 * solve("0.999", Trees.pair("mul(1e-5, t)")).value().doubleValue();
    assertClose(common + (1 - common) * Math.pow(0.01 - common, 2), 0.001);
  }
}
