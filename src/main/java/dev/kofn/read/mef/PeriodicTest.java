package dev.kofn.read.mef;

import static dev.kofn.read.mef.BuiltIns.failedBy;

/** A part that is tested at intervals, and repaired when a test finds it failed. */
record PeriodicTest(
    double rate,
    double rateInTest,
    double repairRate,
    double interval,
    double firstTest,
    double failsAtStart,
    double testLength,
    boolean usableInTest,
    double detection,
    double badRestart) {
  private static final int MOST_TESTS = 1_000_000;

  /** The unavailability at an instant, or NaN if the parameters make no sense. */
  double unavailability(double time) {
    if (!(interval > 0
        && testLength <= interval
        && Math.max(failsAtStart, Math.max(detection, badRestart)) <= 1
        && time / interval < MOST_TESTS)) {
      return Double.NaN;
    }
    if (time <= firstTest) {
      return failedBy(rate * time);
    }
    int tests = (int) ((time - firstTest) / interval);
    double sinceTest = Math.max(0, time - firstTest - tests * interval);
    Down down = new Down(0, failedBy(rate * firstTest));
    for (int test = 0; test < tests; test++) {
      down = run(test(down, testLength), interval - testLength);
    }
    if (sinceTest > testLength) {
      return run(test(down, testLength), sinceTest - testLength).total();
    }
    return test(down, sinceTest).total()
        + (usableInTest ? 0 : (1 - down.total()) * (1 - lostInTest(sinceTest)));
  }

  private Down run(Down down, double length) {
    return new Down(
        down.inRepair * StrictMath.exp(-repairRate * length),
        down.hidden + (1 - down.total()) * failedBy(rate * length) + failedAgain(down, length));
  }

  private Down test(Down down, double length) {
    double exposed = down.hidden + (1 - down.total()) * lostInTest(length);
    return new Down(
        down.inRepair * StrictMath.exp(-repairRate * length) + detection * exposed,
        (1 - detection) * exposed + failedAgain(down, length));
  }

  private double lostInTest(double length) {
    return failsAtStart + (1 - failsAtStart) * failedBy(rateInTest * length);
  }

  /** The chance that a repair ends in this span, and the part is failed again by its end. */
  private double failedAgain(Down down, double length) {
    double gap = Math.abs(repairRate - rate);
    double backAndWorking =
        repairRate
            * StrictMath.exp(-Math.min(rate, repairRate) * length)
            * (gap == 0 ? length : failedBy(gap * length) / gap);
    return down.inRepair
        * Math.max(0, failedBy(repairRate * length) - (1 - badRestart) * backAndWorking);
  }

  /** The two ways to be down are tracked, since one minus the rest would lose a small one. */
  private record Down(double inRepair, double hidden) {
    double total() {
      return Math.min(1, inRepair + hidden);
    }
  }
}
