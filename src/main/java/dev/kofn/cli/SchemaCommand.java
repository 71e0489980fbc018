package dev.kofn.cli;

import static java.util.Objects.requireNonNull;

import dev.kofn.report.Json;
import dev.kofn.structure.Models;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
    name = "schema",
    description = "Prints the JSON Schema of scenario files, for editors.",
    footer = {"%nExample:", "  kofn schema > kofn.schema.json"})
final class SchemaCommand implements Callable<Integer> {
  @Spec private @Nullable CommandSpec command;

  @Override
  public Integer call() throws IOException {
    Json.write(Schema.of(new Models(List.of())), requireNonNull(command).commandLine().getOut());
    return Main.DONE;
  }
}
