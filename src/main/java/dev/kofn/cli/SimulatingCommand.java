package dev.kofn.cli;

import static java.util.Objects.requireNonNull;

import dev.kofn.Kofn;
import dev.kofn.model.InputException;
import dev.kofn.model.Location;
import dev.kofn.model.Probability;
import dev.kofn.model.Scenario;
import dev.kofn.report.StoredResults;
import dev.kofn.result.Options;
import dev.kofn.result.Results;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What the commands that simulate have in common. */
abstract class SimulatingCommand implements Callable<Integer> {
  @Mixin final InputOptions input = new InputOptions();
  @Mixin final SimulationOptions simulation = new SimulationOptions();
  @Mixin final Output output = new Output();
  @Mixin private final FormOption form = new FormOption();

  @Option(
      names = "--resume",
      paramLabel = "RESULTS",
      description = "Carries on a stopped run, with its scenarios and options.")
  private @Nullable Path resumed;

  @Option(
      names = "--spark",
      paramLabel = "MASTER",
      description = "Runs the blocks of trials on Apache Spark.")
  private @Nullable String sparkMaster;

  @Spec private @Nullable CommandSpec command;

  abstract Results results(Kofn kofn);

  @Override
  public Integer call() throws IOException {
    if (resumed == null) {
      output.check(true);
    }
    Results results;
    try (Interruption interruption = new Interruption();
        TerminalProgress progress = new TerminalProgress(interruption)) {
      Kofn kofn = simulation.kofn(output.err()).progress(progress);
      if (sparkMaster != null) {
        kofn.spark(sparkMaster);
      }
      results = resumed == null ? results(kofn) : resume(kofn, resumed);
    }
    int status = output.send(form.applyTo(results), true);
    return results.partial() && status == Main.DONE ? Main.TROUBLE : status;
  }

  private Results resume(Kofn kofn, Path file) throws IOException {
    CommandSpec spec = requireNonNull(command);
    if (!(StoredResults.read(file) instanceof Results stored)
        || !stored.command().equals(spec.name())) {
      throw new Location(file.toString(), 0)
          .error("these are not results of 'kofn " + spec.name() + "'");
    }
    Options options = stored.options();
    Map<String, @Nullable Object> settled =
        new HashMap<>(
            Map.of(
                "--trials",
                options.trials(),
                "--seed",
                stored.seed(),
                "--confidence",
                Probability.of(stored.confidence()),
                "--interval",
                options.interval(),
                "--method",
                options.method(),
                "--engine",
                options.engine(),
                "--no-exact",
                !options.exact(),
                "--vary",
                options.vary(),
                "--trace",
                options.trace()));
    settled.put(
        "--precision", options.precision() == null ? null : Probability.of(options.precision()));
    for (CommandLine.Model.OptionSpec typed :
        spec.commandLine().getParseResult().matchedOptions()) {
      String name = typed.longestName();
      if (settled.containsKey(name)
          && !String.valueOf(settled.get(name)).equals(Objects.toString(typed.getValue()))) {
        throw new InputException(
            "the stored run has "
                + name
                + " "
                + settled.get(name)
                + ", which --resume cannot change");
      }
    }
    output.finishBeside(file);
    output.startsFrom(file);
    output.check(true);
    return kofn.resume(stored, input.isEmpty() ? new Scenario[0] : input.scenarios(options.vary()));
  }
}
