package dev.kofn.cli;

import dev.kofn.Kofn;
import dev.kofn.result.Results;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "run",
    description = "Simulates and solves every case, compares them, and writes the report.",
    footer = {
      "%nExamples:",
      "  kofn run scenarios",
      "  kofn run --at-least 6 --of 8 --reliability 0.8 --beta 0.1 --trials 1e9"
    })
final class RunCommand extends SimulatingCommand {
  @Mixin private final ShowOptions show = new ShowOptions();

  @Option(
      names = "--trace",
      paramLabel = "N",
      description = "Tells the first N trials of each case in words.")
  private int trace;

  @Override
  Results results(Kofn kofn) {
    return show.applyTo(kofn).trace(trace).run(input.scenarios());
  }
}
