package dev.kofn.cli;

import dev.kofn.result.Fit;
import dev.kofn.result.Results;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that gives a report the user's own title. */
final class TitleOption {
  @Option(
      names = "--title",
      paramLabel = "TEXT",
      description = "The title of the page and its charts; each chart's finding goes below it.")
  private @Nullable String title;

  Results applyTo(Results results) {
    return title == null ? results : results.titled(title);
  }

  Fit applyTo(Fit fit) {
    return title == null ? fit : fit.titled(title);
  }
}
