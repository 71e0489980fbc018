package dev.kofn.exact.timed;

import static dev.kofn.Fixtures.assertClose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kofn.exact.markov.Timetable;
import dev.kofn.model.Probability;
import dev.kofn.model.ProofTest;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

/** Expected values are integrals by hand. */
class TimeIntegralTest {
  private int values;

  private Course failing(DoubleUnaryOperator byAge, int mostValues) {
    return moment -> {
      if (++values > mostValues) {
        throw new AssertionError("more than " + mostValues + " values");
      }
      return Probability.of(byAge.applyAsDouble(moment.age())).not();
    };
  }

  private static TimeIntegral testedEachUnit(double end, Double... jumps) {
    return new TimeIntegral(new Timetable(List.of(new ProofTest(1, 1)), end), List.of(jumps));
  }

  private static TimeIntegral untested(Double... jumps) {
    return new TimeIntegral(new Timetable(List.of(), Double.POSITIVE_INFINITY), List.of(jumps));
  }

  /** One run of 2^20 cycles is sampled at 17, between a first piece with 9 panels and a last. */
  @Test
  void aMillionCyclesThatChangeSmoothlyNeedFewValues() {
    double end = (1 << 20) + 1.5;
    Course cubic = failing(age -> Math.pow(age / end, 3) / 2, 30 * (17 + 9 + 1));
    assertClose(testedEachUnit(end).average(cubic, end).complement(), 0.125, 1e-12);
  }

  @Test
  void aRunThatDoesNotExtrapolateIsHalved() {
    Course fading = failing(age -> Math.exp(-age / 20), 30 * 5000 / 4);
    assertClose(testedEachUnit(5000).average(fading, 5000).complement(), 20 / 5000.0);
  }

  @Test
  void aStepIsReadOnEachSideOfItsJump() {
    Course step = failing(age -> age > 0.25 && age < 2.5 ? 0.5 : 0.25, 30 * 6);
    assertClose(testedEachUnit(4, 0.25, 1.0, 2.5).average(step, 4).complement(), 0.390625, 1e-13);
    assertThatThrownBy(() -> testedEachUnit(4e4, 0.5).average(moment -> Probability.ONE, 4e4))
        .hasMessageContaining("too many proof tests");
  }

  @Test
  void aBriefTransientAtTheStartIsNotMissed() {
    Course brief = failing(age -> age * 1e9 * Math.exp(-age * 1e9), 5000);
    assertClose(untested().average(brief, 1).complement(), 1e-9);
  }

  @Test
  void aMeanLifeIsFoundAtAnyScale() {
    for (double mean : new double[] {1e-30, 1, 1e30}) {
      assertClose(untested().toInfinity(at -> Probability.ofHazard(at.age() / mean).not()), mean);
    }
    assertThat(untested().toInfinity(at -> Probability.of(0.5))).isInfinite();
    assertThat(untested().toInfinity(at -> Probability.ZERO)).isZero();
    assertThatThrownBy(() -> untested().toInfinity(at -> Probability.ofOdds(1, at.age())))
        .hasMessageContaining("too long");
  }
}
