package dev.kofn.exact.budget;

import dev.kofn.support.Stop;
import org.jspecify.annotations.Nullable;

/** How much decision diagrams may cost. It counts work and not time, so results are repeatable. */
public final class Budget {
  /** With their tables, these nodes fit a 2 GB heap. */
  private static final int MOST_NODES = 1 << 25;

  /** A step is one operation on a diagram's nodes. These take tens of seconds at most. */
  private static final long MOST_STEPS = 100_000_000;

  private final @Nullable Budget whole;
  private long most;
  private long spent;

  public Budget() {
    this(null, MOST_STEPS);
  }

  private Budget(@Nullable Budget whole, long most) {
    this.whole = whole;
    this.most = most;
  }

  /** A smaller budget, whose steps count against this one too. */
  public Budget part(long steps) {
    return new Budget(this, steps);
  }

  /** Allows this many steps in all, counting those already taken. */
  public void extendTo(long steps) {
    most = steps;
  }

  public long spent() {
    return spent;
  }

  public void step() {
    Stop.check(spent);
    if (spent >= most) {
      throw outgrown();
    }
    if (whole != null) {
      whole.step();
    }
    spent++;
  }

  public void checkNodes(int nodes) {
    if (nodes > MOST_NODES) {
      throw outgrown();
    }
  }

  public static UnsolvedException outgrown() {
    return new UnsolvedException("the decision diagram outgrew its budget");
  }
}
