package dev.kofn.cli;

import static java.util.Objects.requireNonNull;

import dev.kofn.export.FaultTree;
import dev.kofn.model.Contrast;
import dev.kofn.model.InputException;
import dev.kofn.model.Scenario;
import dev.kofn.report.Folder;
import java.io.IOException;
import java.nio.file.Path;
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
    name = "export",
    description = "Writes a static scenario as an Open-PSA fault tree.",
    footer = {
      "%nExample:",
      "  kofn export scenarios/gyros.yaml --case 'bad sensor lot' > gyros.xml"
    })
final class ExportCommand implements Callable<Integer> {
  @Mixin private final InputOptions input = new InputOptions();

  @Option(
      names = "--case",
      paramLabel = "NAME",
      description =
          "A contrast, whose common causes become basic events. The independent case by default.")
  private String caseName = Contrast.INDEPENDENT;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "A folder for one file a scenario, in place of standard output.")
  private @Nullable Path folder;

  @Spec private @Nullable CommandSpec command;

  @Override
  public Integer call() throws IOException {
    CommandLine streams = requireNonNull(command).commandLine();
    if (folder != null) {
      Output.check(folder, List.of());
    }
    List<Scenario> scenarios = List.of(input.scenarios());
    if (caseName.equals(Contrast.INDEPENDENT)
        && scenarios.stream().anyMatch(scenario -> !scenario.contrasts().isEmpty())) {
      streams
          .getErr()
          .println("kofn: this is the independent case; --case NAME exports a contrast");
    }
    if (folder != null) {
      streams.getErr().println("Written: " + save(scenarios, folder));
    } else if (scenarios.size() == 1) {
      tree(scenarios.get(0)).write(streams.getOut());
    } else {
      throw new InputException("several scenarios need --out DIR");
    }
    return Main.DONE;
  }

  /** Returns the one file, or else the folder. */
  private Path save(List<Scenario> scenarios, Path directory) throws IOException {
    Folder files = new Folder(directory);
    Path last = directory;
    for (Scenario scenario : scenarios) {
      last = files.writeText(files.stem(scenario.name(), "tree") + ".xml", tree(scenario)::write);
    }
    return scenarios.size() == 1 ? last : directory;
  }

  private FaultTree tree(Scenario scenario) {
    return FaultTree.of(scenario, caseName, List.of());
  }
}
