package dev.kofn.cli;

import dev.kofn.Kofn;
import dev.kofn.result.Working;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that ask for workings. */
final class ShowOptions {
  @Option(
      names = "--show",
      split = ",",
      paramLabel = "WORKING",
      description = "Any of ${COMPLETION-CANDIDATES}.")
  private List<Working> workings = new ArrayList<>();

  @Option(
      names = "--states",
      paramLabel = "N",
      description =
          "The most states to list. By default all of up to 20 parts, and else the 100 most"
              + " probable.")
  private @Nullable Integer states;

  @Option(
      names = "--cutsets",
      paramLabel = "N",
      description = "Show the N most probable minimal cut sets. --show cutsets lists 100.")
  private @Nullable Integer cutsets;

  Kofn applyTo(Kofn kofn) {
    List<Working> shown = new ArrayList<>(workings);
    if (cutsets != null) {
      kofn.cutsets(cutsets);
      if (!shown.contains(Working.CUTSETS)) {
        shown.add(Working.CUTSETS);
      }
    }
    kofn.show(shown.toArray(Working[]::new));
    return states == null ? kofn : kofn.states(states);
  }
}
