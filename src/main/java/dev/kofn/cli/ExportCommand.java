package dev.kofn.cli;

import static java.util.Objects.requireNonNull;

import dev.kofn.model.Contrast;
import dev.kofn.model.InputException;
import dev.kofn.model.Scenario;
import dev.kofn.report.OpenPsaWriter;
import dev.kofn.simulate.EventCircuit;
import dev.kofn.structure.Case;
import dev.kofn.structure.Cases;
import dev.kofn.structure.Layout;
import dev.kofn.support.Letters;
import dev.kofn.support.Spelling;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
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
    List<Scenario> scenarios =
        Stream.of(input.scenarios())
            .map(scenario -> scenario.toBuilder().name(Letters.wellFormed(scenario.name())).build())
            .toList();
    if (caseName.equals(Contrast.INDEPENDENT)
        && scenarios.stream().anyMatch(scenario -> !scenario.contrasts().isEmpty())) {
      streams
          .getErr()
          .println("kofn: this is the independent case; --case NAME exports a contrast");
    }
    if (folder != null) {
      streams.getErr().println("Written: " + OpenPsaWriter.write(scenarios, this::tree, folder));
    } else if (scenarios.size() == 1) {
      OpenPsaWriter.Tree tree = tree(scenarios.get(0));
      OpenPsaWriter.write(scenarios.get(0).name(), tree.circuit(), tree.label(), streams.getOut());
    } else {
      throw new InputException("several scenarios need --out DIR");
    }
    return Main.DONE;
  }

  private OpenPsaWriter.Tree tree(Scenario scenario) {
    Layout layout = Layout.of(scenario);
    List<Case> cases = new Cases(List.of()).of(layout);
    Case subject =
        cases.stream()
            .filter(each -> each.name().equals(caseName))
            .findAny()
            .orElseThrow(
                () ->
                    scenario
                        .location()
                        .error(
                            "there is no case "
                                + Spelling.quote(caseName)
                                + Spelling.hint(
                                    caseName, cases.stream().map(Case::name).toList())));
    if (subject.timeline() != null) {
      throw scenario
          .location()
          .error(
              "the order of events matters in "
                  + Spelling.quote(scenario.name())
                  + ", which a fault tree cannot express");
    }
    EventCircuit wired = EventCircuit.of(subject);
    if (!wired.exposed().isEmpty()) {
      throw scenario
          .location()
          .error(
              Spelling.quote(caseName)
                  + " has a continuous common factor, which a fault tree cannot express");
    }
    Map<Integer, String> labels = new HashMap<>();
    Arrays.stream(layout.leaves())
        .forEach(leaf -> labels.put(wired.numbers()[leaf], layout.instance(leaf).toString()));
    return new OpenPsaWriter.Tree(
        wired.circuit(),
        leaf -> labels.containsKey(leaf) ? Letters.wellFormed(labels.get(leaf)) : null);
  }
}
