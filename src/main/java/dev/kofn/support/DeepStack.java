package dev.kofn.support;

import java.util.function.Supplier;

/** Runs recursive code on a stack deep enough for the longest chain of blocks that kofn accepts. */
public final class DeepStack {
  // Address space only: pages are committed as the recursion reaches them.
  private static final long BYTES = 1L << 30;

  private DeepStack() {}

  /** Returns what the work returns, and throws what it throws. */
  public static <T> T call(Supplier<T> work) {
    if (Thread.currentThread() instanceof DeepThread) {
      return work.get();
    }
    return Tasks.onThread(DeepThread::new, work);
  }

  private static final class DeepThread extends Thread {
    DeepThread(Runnable task) {
      super(null, task, "kofn-deep", BYTES);
    }
  }
}
