package dev.kofn.cli;

import dev.kofn.Kofn;
import dev.kofn.report.Json;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;

/**
 * A tiny run whose results are thrown away. Most of a short run goes to the first use of its
 * classes, so this pays for that on an idle core while the options are still being read.
 */
final class Rehearsal {
  private static final String SCENARIO =
      "{name: Rehearsal, parts: {part: 0.8}, system: {at_least: 2, of: 3 x part}}";

  private Rehearsal() {}

  static void start() {
    // The user's own models are to be started once, by the run that reports their faults.
    if (Runtime.getRuntime().availableProcessors() > 1 && System.getenv("KOFN_CLASSPATH") == null) {
      Thread thread = new Thread(() -> play(Writer.nullWriter()), "rehearsal");
      thread.setDaemon(true);
      // The real run meets the same trouble, such as a full heap, and reports it.
      thread.setUncaughtExceptionHandler((failed, problem) -> {});
      thread.start();
    }
  }

  static void play(Writer out) {
    try {
      Json.write(Kofn.create().threads(1).trials(1000).run(Kofn.parse(SCENARIO)), out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
