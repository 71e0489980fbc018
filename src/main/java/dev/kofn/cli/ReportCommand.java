package dev.kofn.cli;

import dev.kofn.report.StoredResults;
import dev.kofn.result.Fit;
import dev.kofn.result.Results;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "report",
    description = "Draws the report again from stored results, without simulating.",
    footer = {"%nExample:", "  kofn report reports/latest/results.json --out review"})
final class ReportCommand implements Callable<Integer> {
  @Parameters(paramLabel = "RESULTS", description = "The JSON of an earlier command.")
  private Path file = Path.of("");

  @Mixin private final Output output = new Output();
  @Mixin private final FormOption form = new FormOption();

  @Override
  public Integer call() throws IOException {
    Object stored = StoredResults.read(file);
    output.startsFrom(file);
    output.check(true);
    if (stored instanceof Fit fit) {
      return output.send(form.applyTo(fit));
    }
    return output.send(form.applyTo((Results) stored), true);
  }
}
