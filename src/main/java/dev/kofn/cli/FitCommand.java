package dev.kofn.cli;

import dev.kofn.model.Observations;
import dev.kofn.model.OneMeans;
import dev.kofn.read.table.ObservationsTable;
import dev.kofn.read.text.TextFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "fit",
    description = "From observed missions: are the parts independent, and which model fits?",
    footer = {"%nExample:", "  kofn fit scenarios/tables/missions.csv"})
final class FitCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "TABLE",
      description =
          "The columns failed, of and missions; or a row for each mission and a column for each"
              + " part.")
  private Path table = Path.of("");

  @Option(
      names = "--one-means",
      paramLabel = "STATE",
      description = "working or failed: what 1 stands for in a part's column.")
  private @Nullable OneMeans oneMeans;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The code page of a table that is not Unicode, such as windows-1250.")
  private @Nullable String encoding;

  @Mixin private final ChanceOptions chance = new ChanceOptions();
  @Mixin private final Output output = new Output();
  @Mixin private final TitleOption title = new TitleOption();

  @Override
  public Integer call() throws IOException {
    output.check(true);
    Observations observed = ObservationsTable.read(table, oneMeans, TextFile.encoding(encoding));
    return output.send(title.applyTo(chance.kofn(output.err()).fit(observed)));
  }
}
