package dev.kofn.formula;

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

  /** The unavailability at an instant, which is undefined if the parameters make no sense. */
  Tails unavailability(double time) {
    if (!(interval > 0
        && testLength <= interval
        && Math.max(failsAtStart, Math.max(detection, badRestart)) <= 1
        && time / interval < MOST_TESTS)) {
      return Tails.UNDEFINED;
    }
    State state = run(new State(1, 0, 0), Math.min(time, firstTest));
    if (time <= firstTest) {
      return state.down();
    }
    int tests = (int) ((time - firstTest) / interval);
    double sinceTest = Math.max(0, time - firstTest - tests * interval);
    for (int test = 0; test < tests; test++) {
      state = run(test(state, testLength), interval - testLength);
    }
    if (sinceTest > testLength) {
      return run(test(state, testLength), sinceTest - testLength).down();
    }
    Tails down = test(state, sinceTest).down();
    return usableInTest
        ? down
        : new Tails(
            down.value() + state.working * lostInTest(sinceTest).complement(),
            state.inRepair * backAndWorking(sinceTest));
  }

  private State run(State state, double length) {
    Tails lost = Tails.failedBy(rate * length);
    return new State(
        state.working * lost.complement() + state.inRepair * backAndWorking(length),
        state.inRepair * StrictMath.exp(-repairRate * length),
        state.hidden + state.working * lost.value() + state.inRepair * failedAgain(length));
  }

  private State test(State state, double length) {
    Tails lost = lostInTest(length);
    double exposed = state.hidden + state.working * lost.value();
    return new State(
        state.working * lost.complement() + state.inRepair * backAndWorking(length),
        state.inRepair * StrictMath.exp(-repairRate * length) + detection * exposed,
        (1 - detection) * exposed + state.inRepair * failedAgain(length));
  }

  private Tails lostInTest(double length) {
    return Tails.of(failsAtStart).fromOne().times(Tails.exp(-rateInTest * length)).fromOne();
  }

  /** The chance that a repair ends in this span, and the part still works at its end. */
  private double backAndWorking(double length) {
    double gap = Math.abs(repairRate - rate);
    return (1 - badRestart)
        * repairRate
        * StrictMath.exp(-Math.min(rate, repairRate) * length)
        * (gap == 0 ? length : Tails.failedBy(gap * length).value() / gap);
  }

  /** The chance that a repair ends in this span, and the part is failed again by its end. */
  private double failedAgain(double length) {
    return Math.max(0, Tails.failedBy(repairRate * length).value() - backAndWorking(length));
  }

  /** All three states are tracked, since one minus the rest would lose a small one. */
  private record State(double working, double inRepair, double hidden) {
    Tails down() {
      return new Tails(inRepair + hidden, working);
    }
  }
}
