package dev.kofn.support;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/**
 * Lets long work be stopped. A caller sets a guard around the work, and its loops call {@link
 * #check}. {@link Tasks} and {@link DeepStack} carry the guards to the threads that they start.
 */
public final class Stop {
  /** So many cheap steps take under a millisecond, and hide the cost of one check. */
  private static final int STEPS_PER_CHECK = 1 << 10;

  private static final ThreadLocal<Runnable> GUARDS = ThreadLocal.withInitial(() -> () -> {});

  private Stop() {}

  /** Throws a {@link CancellationException} if the work is no longer wanted. */
  public static void check() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("the thread was interrupted");
    }
    GUARDS.get().run();
  }

  /** For loops whose steps take nanoseconds: checks at one step in a thousand or so. */
  public static void check(long step) {
    if ((step & (STEPS_PER_CHECK - 1)) == 0) {
      check();
    }
  }

  /** Does the work with one more guard, which throws when the work is to stop. */
  public static <T> T guarded(Runnable guard, Supplier<T> work) {
    Runnable outer = GUARDS.get();
    GUARDS.set(
        () -> {
          outer.run();
          guard.run();
        });
    try {
      check();
      return work.get();
    } finally {
      GUARDS.set(outer);
    }
  }

  /** Does the work until the user asks to stop it, which throws {@link Requested}. */
  public static <T> T onRequest(BooleanSupplier requested, Supplier<T> work) {
    return guarded(
        () -> {
          if (requested.getAsBoolean()) {
            throw new Requested();
          }
        },
        work);
  }

  /** A stop after which what is done is still wanted, so that kofn catches it itself. */
  public static class Requested extends CancellationException {
    private static final long serialVersionUID = 1;
  }

  /** For one thread's loop whose rounds may be tiny or huge: checks by the steps they took. */
  public static final class Meter {
    private long steps;

    public void add(int more) {
      steps += more;
      if (steps >= STEPS_PER_CHECK) {
        steps = 0;
        check();
      }
    }
  }

  /** The work, to be done on a new thread under this thread's guards. */
  static <T> Supplier<T> handOver(Supplier<T> work) {
    Runnable guards = GUARDS.get();
    return () -> {
      GUARDS.set(guards);
      return work.get();
    };
  }
}
