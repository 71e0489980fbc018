package dev.kofn.cli;

import dev.kofn.Kofn;
import dev.kofn.model.InputException;
import dev.kofn.model.Probability;
import dev.kofn.result.Engine;
import dev.kofn.result.IntervalMethod;
import dev.kofn.support.Spelling;
import java.io.PrintWriter;
import org.apache.commons.rng.simple.RandomSource;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that simulates. */
final class SimulationOptions {
  @Option(
      names = "--trials",
      paramLabel = "N",
      description = "Trials for each case (1e7); with --precision, their cap (1e10).")
  private @Nullable Long trials;

  @Option(
      names = "--precision",
      paramLabel = "P",
      description =
          "Sizes the run so that the half-width is this share of the failure probability.")
  private @Nullable Probability precision;

  @Option(
      names = "--confidence",
      paramLabel = "P",
      description = "The level of the intervals (0.95).")
  private Probability confidence = Probability.of(0.95);

  @Option(
      names = "--interval",
      paramLabel = "METHOD",
      description = "${COMPLETION-CANDIDATES}; the first by default.")
  private IntervalMethod interval = IntervalMethod.CLOPPER_PEARSON;

  @Option(names = "--seed", paramLabel = "N", description = "A whole number (1), or 'random'.")
  private @Nullable String seed;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "All cores by default. It never changes a result.")
  private @Nullable Integer threads;

  @Option(
      names = "--engine",
      paramLabel = "ENGINE",
      description = "sliced (default), or the slow and obvious plain.")
  private Engine engine = Engine.SLICED;

  @Option(names = "--no-exact", description = "Simulates only.")
  private boolean noExact;

  Kofn kofn(PrintWriter err) {
    Kofn kofn = Kofn.create().confidence(confidence.value()).interval(interval).engine(engine);
    if (trials != null) {
      kofn.trials(trials);
    }
    if (precision != null) {
      kofn.precision(precision.value());
    }
    if (seed != null) {
      kofn.seed(seed(seed, err));
    }
    if (threads != null) {
      kofn.threads(threads);
    }
    return noExact ? kofn.withoutExact() : kofn;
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
