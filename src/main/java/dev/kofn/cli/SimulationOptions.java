package dev.kofn.cli;

import dev.kofn.Kofn;
import dev.kofn.model.Probability;
import dev.kofn.result.Engine;
import dev.kofn.result.IntervalMethod;
import dev.kofn.result.Method;
import java.io.PrintWriter;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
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
      names = "--interval",
      paramLabel = "METHOD",
      description = "${COMPLETION-CANDIDATES}; the first by default.")
  private IntervalMethod interval = IntervalMethod.CLOPPER_PEARSON;

  @Option(
      names = "--engine",
      paramLabel = "ENGINE",
      description = "sliced (default), or the slow and obvious plain.")
  private Engine engine = Engine.SLICED;

  @Option(
      names = "--method",
      paramLabel = "METHOD",
      description = "auto (the default of run), direct or rare.")
  private @Nullable Method method;

  @Option(names = "--no-exact", description = "Simulates only.")
  private boolean noExact;

  @Mixin private final ChanceOptions chance = new ChanceOptions();

  Kofn kofn(PrintWriter err) {
    Kofn kofn = chance.kofn(err).interval(interval).engine(engine);
    if (trials != null) {
      kofn.trials(trials);
    }
    if (precision != null) {
      kofn.precision(precision.value());
    }
    if (method != null) {
      kofn.method(method);
    }
    return noExact ? kofn.withoutExact() : kofn;
  }
}
