package dev.kofn.exact.markov;

import dev.kofn.model.ProofTest;

/**
 * When a system is judged. The time since a test is kept apart, so that it keeps its digits however
 * many tests came before.
 *
 * @param time a time, which is infinite for the long run
 * @param tested whether the tests that fall at that very time have been made
 * @param elapsed how much later it is; no further test is made meanwhile
 */
public record Moment(double time, boolean tested, double elapsed) {
  /** As in {@link ProofTest}, times this close in intervals differ only by rounding. */
  private static final double SAME_MOMENT = 1e-9;

  /** Just before any test at that time. */
  public static Moment before(double time) {
    return new Moment(time, false, 0);
  }

  /** So long after any test at that time. */
  public static Moment after(double time, double elapsed) {
    return new Moment(time, true, elapsed);
  }

  /** How far a test with that interval may lie from a time, and still be at it. */
  static double slack(double time, double interval) {
    return Math.max(SAME_MOMENT * Math.min(interval, time), 8 * Math.ulp(time));
  }

  /** The time since the start. */
  public double age() {
    return time + elapsed;
  }

  /** How many of these tests have been made. */
  public double count(ProofTest test) {
    double reach = time + slack(time, test.interval());
    return tested
        ? Math.max(0, Math.floor((reach - test.first()) / test.interval()) + 1)
        : test.countBefore(time);
  }

  /** The time since a test that has been made. */
  public double since(double testTime, double interval) {
    double gap = time - testTime;
    return (gap <= slack(time, interval) ? 0 : gap) + elapsed;
  }
}
