package dev.kofn.cli;

import static java.util.Objects.requireNonNull;

import dev.kofn.explore.Explorer;
import dev.kofn.model.InputException;
import java.io.IOException;
import java.io.PrintWriter;
import java.lang.reflect.Member;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "explore",
    description = "Opens a page with a slider for every figure, and answers as you drag.",
    footer = {"%nExamples:", "  kofn explore", "  kofn explore scenarios/storage.yaml"})
final class ExploreCommand implements Callable<Integer> {
  private static final int HIGHEST_PORT = 65_535;

  @Mixin private final InputOptions input = new InputOptions();

  @Option(
      names = "--port",
      paramLabel = "N",
      description = "The port on 127.0.0.1; by default 0, which takes a free one.")
  private int port;

  @Option(names = "--no-open", description = "Prints the address, and starts no browser.")
  private boolean noOpen;

  @Spec private @Nullable CommandSpec command;

  @Override
  public Integer call() throws IOException, InterruptedException {
    if (port < 0 || port > HIGHEST_PORT) {
      throw new InputException("--port must lie from 0 to 65535");
    }
    CommandLine commandLine = requireNonNull(command).commandLine();
    boolean named =
        commandLine.getParseResult().matchedArgs().stream()
            .anyMatch(
                argument ->
                    ((Member) argument.userObject()).getDeclaringClass() == InputOptions.class);
    try (Explorer explorer = Explorer.start(named ? List.of(input.scenarios()) : List.of(), port)) {
      Interruption.await(() -> announce(explorer.address(), commandLine));
    }
    return Main.DONE;
  }

  private void announce(URI address, CommandLine commandLine) {
    commandLine.getOut().println(address);
    commandLine.getOut().flush();
    PrintWriter err = commandLine.getErr();
    boolean opened = !noOpen && open(address);
    err.println(
        "kofn: "
            + (opened ? "if no browser opens, go to" : "open")
            + " that address; Ctrl-C ends the explorer");
    err.flush();
  }

  /** Java's own way to open a browser needs a display, which kofn runs without. */
  private static boolean open(URI address) {
    String system = System.getProperty("os.name");
    List<String> opener =
        new ArrayList<>(
            system.startsWith("Windows")
                ? List.of("rundll32", "url.dll,FileProtocolHandler")
                : List.of(system.startsWith("Mac") ? "open" : "xdg-open"));
    opener.add(address.toString());
    try {
      new ProcessBuilder(opener)
          .redirectOutput(ProcessBuilder.Redirect.DISCARD)
          .redirectError(ProcessBuilder.Redirect.DISCARD)
          .start();
      return true;
    } catch (IOException noBrowser) {
      return false;
    }
  }
}
