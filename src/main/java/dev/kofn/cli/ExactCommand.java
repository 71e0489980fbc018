package dev.kofn.cli;

import dev.kofn.Kofn;
import dev.kofn.result.Results;
import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "exact",
    description = "Solves every case, and simulates nothing.",
    footer = {"%nExample:", "  kofn exact scenarios/displays.yaml --show states,sums,polynomial"})
final class ExactCommand implements Callable<Integer> {
  @Mixin private final InputOptions input = new InputOptions();
  @Mixin private final ShowOptions show = new ShowOptions();
  @Mixin private final Output output = new Output();
  @Mixin private final FormOption form = new FormOption();

  @Override
  public Integer call() throws IOException {
    output.check(false);
    Results results = show.applyTo(Kofn.create()).exact(input.scenarios());
    int status = output.send(form.applyTo(results), false);
    if (results.results().stream().anyMatch(result -> result.exact() == null)) {
      output.warn("some cases have no exact value; 'kofn run' simulates them");
      return Main.TROUBLE;
    }
    return status;
  }
}
