package dev.kofn.cli;

import dev.kofn.Kofn;
import dev.kofn.model.Probability;
import dev.kofn.stress.StressStudy;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "stress",
    description = "Finds how much a figure leans on independence, with no model from you.",
    footer = {"%nExample:", "  kofn stress scenarios/triplex.yaml"})
final class StressCommand implements Callable<Integer> {
  @Mixin private final InputOptions input = new InputOptions();

  @Option(
      names = "--parts",
      split = ",",
      paramLabel = "PART",
      description = "The one group to try, in place of all likely ones.")
  private List<String> parts = new ArrayList<>();

  @Option(
      names = "--correlation",
      paramLabel = "P",
      description = "Between two members' failures, for comparing the models (0.1).")
  private Probability correlation = Probability.of(StressStudy.USUAL_CORRELATION);

  @Option(
      names = "--trials",
      paramLabel = "N",
      description = "The most trials of the worst case (1e7).")
  private @Nullable Long trials;

  @Mixin private final ChanceOptions chance = new ChanceOptions();
  @Mixin private final Output output = new Output();
  @Mixin private final FormOption form = new FormOption();

  @Override
  public Integer call() throws IOException {
    output.check(true);
    Kofn kofn = chance.kofn(output.err());
    if (trials != null) {
      kofn.trials(trials);
    }
    return output.send(
        form.applyTo(
            kofn.stress(
                correlation.value(),
                parts.stream().map(String::strip).toList(),
                input.scenarios())),
        true);
  }
}
