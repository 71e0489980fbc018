package dev.kofn.explore;

import dev.kofn.Cancellation;
import dev.kofn.model.InputException;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;

/** An answer that arrives piece by piece, as one line of JSON for each. Threads may share it. */
final class Events {
  private final OutputStream out;
  private final Cancellation work;

  /** A page that has gone cancels the work. */
  Events(OutputStream out, Cancellation work) {
    this.out = out;
    this.work = work;
  }

  synchronized void send(String kind, Object body) {
    try {
      out.write(Exchange.JSON.writeValueAsBytes(Map.of("kind", kind, "body", body)));
      out.write('\n');
      out.flush();
    } catch (IOException gone) {
      work.cancel();
    }
  }

  /**
   * Why something was not done.
   *
   * @param line the line of the text that is at fault, or 0
   */
  record Problem(String reason, int line) {
    static Problem of(Throwable trouble) {
      if (trouble instanceof InputException refused) {
        return new Problem(refused.reason(), refused.location().line());
      }
      return new Problem(
          trouble instanceof OutOfMemoryError
              ? "out of memory; give Java more, as with JAVA_OPTS=-Xmx4g"
              : "internal error: " + trouble,
          0);
    }
  }
}
