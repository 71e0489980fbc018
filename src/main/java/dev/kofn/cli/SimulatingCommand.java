package dev.kofn.cli;

import dev.kofn.Kofn;
import dev.kofn.result.Results;
import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Mixin;

/** What the commands that simulate have in common. */
abstract class SimulatingCommand implements Callable<Integer> {
  @Mixin final InputOptions input = new InputOptions();
  @Mixin final SimulationOptions simulation = new SimulationOptions();
  @Mixin final Output output = new Output();

  abstract Results results(Kofn kofn);

  @Override
  public Integer call() throws IOException {
    Results results;
    try (TerminalProgress progress = new TerminalProgress()) {
      results = results(simulation.kofn(output.err()).progress(progress));
    }
    return output.send(results, true);
  }
}
