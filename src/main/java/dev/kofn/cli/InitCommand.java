package dev.kofn.cli;

import static java.util.Objects.requireNonNull;

import dev.kofn.model.InputException;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "init",
    description = "Writes a commented starter scenario.",
    footer = {"%nExample:", "  kofn init pumps.yaml && kofn run pumps.yaml"})
final class InitCommand implements Callable<Integer> {
  @Parameters(
      arity = "0..1",
      paramLabel = "FILE",
      description = "A new file (scenario.yaml), or - for standard output.")
  private Path file = Path.of("scenario.yaml");

  @Spec private @Nullable CommandSpec command;

  @Override
  public Integer call() throws IOException {
    PrintWriter out = requireNonNull(command).commandLine().getOut();
    String starter = Main.resource("starter.yaml");
    if (file.toString().equals("-")) {
      out.print(starter);
      return Main.DONE;
    }
    try {
      Files.writeString(file, starter, StandardOpenOption.CREATE_NEW);
    } catch (FileAlreadyExistsException e) {
      throw new InputException(file + " is there already; name a new file");
    } catch (IOException e) {
      throw new IOException(file + " cannot be written: " + Output.reason(e), e);
    }
    out.println("Wrote " + file + ". Edit it, then: kofn run " + file);
    return Main.DONE;
  }
}
