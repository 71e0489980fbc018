package dev.kofn.simulate.history;

import dev.kofn.model.ProofTest;

/** Finds the one proof test that matters to a failure, so that the others are no events. */
final class TestTimes {
  /** Without these last bits, 3 x 0.1 and 0.3 are one moment, as their writer meant. */
  private static final long ROUNDING_BITS = 0xff;

  private TestTimes() {}

  /** The time of the test that finds a failure, or infinity if the trial is judged before it. */
  static double next(ProofTest test, double failure, double end) {
    double number = 0;
    // A part that fails from the start is found by a test at 0; any other has passed the test.
    if (failure > 0) {
      number = Math.max(0, Math.floor((failure - test.first()) / test.interval()));
      for (int tries = 0; tries < 2 && rounded(test.time(number)) <= failure; tries++) {
        number++;
      }
    }
    return number < test.countBefore(end)
        ? Math.min(end, rounded(test.time(number)))
        : Double.POSITIVE_INFINITY;
  }

  private static double rounded(double time) {
    return Double.longBitsToDouble(
        (Double.doubleToRawLongBits(time) + ROUNDING_BITS / 2) & ~ROUNDING_BITS);
  }
}
