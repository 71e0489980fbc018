package dev.kofn.cli;

import dev.kofn.Kofn;
import dev.kofn.model.InputException;
import dev.kofn.model.Probability;
import dev.kofn.support.Spelling;
import java.io.PrintWriter;
import org.apache.commons.rng.simple.RandomSource;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that draws random numbers. */
final class ChanceOptions {
  @Option(
      names = "--confidence",
      paramLabel = "P",
      description = "The level of the intervals (0.95).")
  private Probability confidence = Probability.of(0.95);

  @Option(names = "--seed", paramLabel = "N", description = "A whole number (1), or 'random'.")
  private @Nullable String seed;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "All cores by default. It never changes a result.")
  private @Nullable Integer threads;

  Kofn kofn(PrintWriter err) {
    Kofn kofn = Kofn.create().confidence(confidence.value());
    if (seed != null) {
      kofn.seed(seed(seed, err));
    }
    if (threads != null) {
      kofn.threads(threads);
    }
    return kofn;
  }

  private static long seed(String typed, PrintWriter err) {
    if (typed.equalsIgnoreCase("random")) {
      // 53 bits survive any JSON reader.
      long drawn = RandomSource.createLong() >>> 11;
      err.println("kofn: seed " + drawn);
      err.flush();
      return drawn;
    }
    try {
      return Long.parseLong(typed.replace("_", ""));
    } catch (NumberFormatException e) {
      throw new InputException(
          "--seed takes a whole number or 'random', not " + Spelling.quote(typed));
    }
  }
}
