package dev.kofn.exact.budget;

import dev.kofn.support.Stop;

/** How much arithmetic one question about time may cost. Like {@link Budget}, it counts work. */
public final class Effort {
  /** Multiplications and additions; more would take over some ten seconds. */
  private static final double MOST_STEPS = 1e10;

  private double left;

  public Effort() {
    this(MOST_STEPS);
  }

  public Effort(double steps) {
    this.left = steps;
  }

  public boolean affords(double steps) {
    return steps <= left;
  }

  /** Gives up before work that it cannot afford. */
  public void require(double steps) {
    if (!affords(steps)) {
      throw new UnsolvedException("following the system through time takes too much arithmetic");
    }
  }

  public void spend(double steps) {
    Stop.check();
    require(steps);
    left -= steps;
  }
}
