package dev.kofn.cli;

import dev.kofn.Kofn;
import dev.kofn.model.Probability;
import dev.kofn.model.Scenario;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "solve",
    description = "Finds the value at which the exact result just meets a target.",
    footer = {
      "%nExamples:",
      "  kofn solve scenarios/helicopters.yaml --for helicopter.copies --target 0.95",
      "  kofn solve scenarios/displays.yaml --for beta"
    })
final class SolveCommand implements Callable<Integer> {
  @Option(
      names = "--for",
      required = true,
      paramLabel = "NAME",
      description = "PART.reliability or another key, PART.copies, k, time, or a model's key.")
  private String quantity = "";

  @Option(
      names = "--target",
      paramLabel = "P",
      description = "The least acceptable probability of success; the scenario's own by default.")
  private @Nullable Probability target;

  @Mixin private final InputOptions input = new InputOptions();
  @Mixin private final Output output = new Output();
  @Mixin private final FormOption form = new FormOption();

  @Override
  public Integer call() throws IOException {
    output.check(false);
    Scenario[] scenarios =
        Stream.of(input.scenarios(List.of(quantity)))
            .map(
                scenario -> target == null ? scenario : scenario.toBuilder().target(target).build())
            .toArray(Scenario[]::new);
    return output.send(form.applyTo(Kofn.create().solve(quantity, scenarios)), false);
  }
}
