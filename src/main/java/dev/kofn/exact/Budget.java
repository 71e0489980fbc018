package dev.kofn.exact;

/** How much decision diagrams may cost. It counts work and not time, so results are repeatable. */
final class Budget {
  private static final int MOST_NODES = 1 << 25;
  private static final long MOST_STEPS = 150_000_000;

  private long steps = MOST_STEPS;

  void step() {
    if (--steps < 0) {
      throw outgrown();
    }
  }

  void checkNodes(int nodes) {
    if (nodes > MOST_NODES) {
      throw outgrown();
    }
  }

  private static UnsolvedException outgrown() {
    return new UnsolvedException("the decision diagram outgrew its budget");
  }
}
