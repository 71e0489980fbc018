package dev.kofn.cli;

import dev.kofn.Kofn;
import dev.kofn.result.Results;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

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

  @Override
  Results results(Kofn kofn) {
    return show.applyTo(kofn).run(input.scenarios());
  }
}
