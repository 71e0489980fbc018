package dev.kofn.stats;

import static dev.kofn.Fixtures.assertClose;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kofn.model.Probability;
import dev.kofn.result.Interval;
import dev.kofn.result.IntervalMethod;
import dev.kofn.study.estimate.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.EnumSource;

class IntervalsTest {
  @ParameterizedTest
  @CsvFileSource(resources = "/references/intervals.csv", delimiter = '|')
  void matchesOutsideValues(
      IntervalMethod method, long failures, long trials, double low, double high) {
    Interval interval = Intervals.of(method, failures, trials, 0.95);
    assertClose(interval.low(), low, 2e-9);
    assertClose(interval.high(), high, 2e-9);
  }

  @ParameterizedTest
  @EnumSource(IntervalMethod.class)
  void holdsAtTheEdgesAndTendsToTheNormalInterval(IntervalMethod method) {
    for (long trials : new long[] {1, 20, 1_000_000_000_000L, Settings.MOST_TRIALS}) {
      assertThat(Intervals.of(method, 0, trials, 0.95).low()).isZero();
      assertThat(Intervals.of(method, trials, trials, 0.95).high()).isEqualTo(1);
    }
    for (long trials : new long[] {10_000_000_000L, 1_000_000_000_000L, Settings.MOST_TRIALS}) {
      Interval interval = Intervals.of(method, trials / 5, trials, 0.95);
      assertClose(0.2 - interval.low(), 1.959963985 * 0.4 / Math.sqrt(trials), 5e-5);
      assertClose(interval.high() - 0.2, 1.959963985 * 0.4 / Math.sqrt(trials), 5e-5);
    }
  }

  @Test
  void thePValueIsTwiceTheSmallerTail() {
    assertClose(BinomialTest.pValue(2, 10, Probability.of(0.5)), 2 * 56 / 1024.0);
    assertClose(BinomialTest.pValue(8, 10, Probability.of(0.5)), 2 * 56 / 1024.0);
    assertClose(BinomialTest.pValue(1, 1000, Probability.of(1e-20)), 2e-17);
    assertClose(
        BinomialTest.pValue(500_000_031_622_777L, Settings.MOST_TRIALS, Probability.of(0.5)),
        0.04550026,
        1e-6);
    assertThat(BinomialTest.pValue(5, 10, Probability.of(0.5))).isEqualTo(1);
    assertThat(BinomialTest.pValue(1, 10, Probability.ZERO)).isZero();
    assertThat(BinomialTest.pValue(10, 10, Probability.ONE)).isEqualTo(1);
  }
}
