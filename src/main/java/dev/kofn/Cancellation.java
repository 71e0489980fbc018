package dev.kofn;

import dev.kofn.support.Stop;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;

/**
 * A token with which any thread can end work that is no longer wanted. Give it to {@link
 * Kofn#cancellation}, or wrap other work of kofn's in {@link #call}. Cancelled work throws {@link
 * CancellationException}, and by then all its threads have ended. Interrupting the calling thread
 * does the same.
 *
 * <p>To stop a run and keep its trials, use {@link dev.kofn.result.Progress#stopRequested}.
 *
 * @since 0.2.0
 */
public final class Cancellation {
  private volatile boolean cancelled;

  /** A token that is not yet cancelled. */
  public Cancellation() {}

  /** Ends all work under this token, now and from now on. It returns without waiting. */
  public void cancel() {
    cancelled = true;
  }

  /** Whether {@link #cancel} was called. */
  public boolean isCancelled() {
    return cancelled;
  }

  /**
   * Does work under this token, such as {@code token.call(() -> Kofn.parse(text))}.
   *
   * @throws CancellationException if the token is cancelled before the work returns
   */
  public <T> T call(Supplier<T> work) {
    T result = Stop.guarded(this::check, work);
    check();
    return result;
  }

  private void check() {
    if (cancelled) {
      throw new CancellationException("the work was cancelled");
    }
  }
}
