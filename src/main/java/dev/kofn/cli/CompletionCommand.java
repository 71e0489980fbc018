package dev.kofn.cli;

import static java.util.Objects.requireNonNull;

import dev.kofn.model.InputException;
import dev.kofn.support.Spelling;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "completion",
    description = "Prints a completion script for bash and zsh.",
    footer = {"%nExample:", "  source <(kofn completion)"})
final class CompletionCommand implements Callable<Integer> {
  @Parameters(
      arity = "0..1",
      paramLabel = "SHELL",
      description = "bash or zsh, which take the same script.")
  private String shell = "bash";

  @Spec private @Nullable CommandSpec command;

  @Override
  public Integer call() {
    if (!List.of("bash", "zsh").contains(shell)) {
      throw new InputException("completion is for bash and zsh, not " + Spelling.quote(shell));
    }
    CommandLine self = requireNonNull(command).commandLine();
    self.getOut().print(AutoComplete.bash("kofn", Main.commandLine(List.of())));
    return Main.DONE;
  }
}
