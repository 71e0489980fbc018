package dev.kofn.model;

import dev.kofn.support.Decimals;

/**
 * Tests that find a part's hidden failure. One at the very moment of judgement comes after it.
 *
 * @param interval the time between tests
 * @param first the time of the first
 * @since 0.2.0
 */
public record ProofTest(double interval, double first) {
  /** Times that differ by less than this share of an interval differ only by rounding. */
  private static final double SAME_MOMENT = 1e-9;

  /**
   * Checks both times.
   *
   * @throws InputException unless the interval is above 0, and the first test at 0 or later
   */
  public ProofTest {
    if (!(interval >= 1e-300 && interval <= 1e300)) {
      throw new InputException("test_interval must be above 0, but is " + Decimals.plain(interval));
    }
    if (!(first >= 0 && first <= 1e300)) {
      throw new InputException("first_test must be 0 or more, but is " + Decimals.plain(first));
    }
  }

  /** The time of a test, counted from 0. */
  public double time(double number) {
    return first + number * interval;
  }

  /** The number of tests that have been made when the system is judged at that time. */
  public double countBefore(double judged) {
    return Math.max(
        0, Math.ceil((judged - first) / interval - SAME_MOMENT * Math.min(1, judged / interval)));
  }
}
