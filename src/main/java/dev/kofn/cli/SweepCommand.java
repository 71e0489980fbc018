package dev.kofn.cli;

import dev.kofn.Kofn;
import dev.kofn.result.Results;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "sweep",
    description = "Varies a quantity, and solves and simulates every case at every point.",
    footer = {
      "%nExample:",
      "  kofn sweep scenarios/tmr.yaml scenarios/single-module.yaml --vary"
          + " module.reliability=0:1:21"
    })
final class SweepCommand extends SimulatingCommand {
  @Option(
      names = "--vary",
      paramLabel = "NAME=RANGE",
      description = {
        "FROM:TO:POINTS[:log] or a,b,c. Give it twice for a family of curves.",
        "NAME is PART.reliability or another key, PART.copies, k, time, or a model's key."
      })
  private List<String> vary = new ArrayList<>();

  @Override
  Results results(Kofn kofn) {
    return kofn.sweep(vary, input.scenarios(vary));
  }
}
