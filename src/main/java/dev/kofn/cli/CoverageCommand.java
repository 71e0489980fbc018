package dev.kofn.cli;

import dev.kofn.Kofn;
import dev.kofn.result.Results;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "coverage",
    description = "Counts how often independent intervals hold the exact value.",
    footer = {
      "%nExample:",
      "  kofn coverage --at-least 2 --of 3 --reliability 0.99 --trials 5000 --interval wald"
    })
final class CoverageCommand extends SimulatingCommand {
  @Option(
      names = "--replicates",
      paramLabel = "R",
      description = "The number of independent runs (1000).")
  private int replicates = 1000;

  @Override
  Results results(Kofn kofn) {
    return kofn.coverage(replicates, input.scenarios());
  }
}
