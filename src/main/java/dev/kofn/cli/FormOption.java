package dev.kofn.cli;

import dev.kofn.result.Fit;
import dev.kofn.result.Form;
import dev.kofn.result.Results;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say how results are stated: the form of their figures, and their title. */
final class FormOption {
  @Option(
      names = "--as",
      paramLabel = "FORM",
      description = "success, failure or nines: how text, charts and page state every figure.")
  private @Nullable Form form;

  @Mixin private final TitleOption title = new TitleOption();

  Results applyTo(Results results) {
    return title.applyTo(form == null ? results : results.as(form));
  }

  Fit applyTo(Fit fit) {
    return title.applyTo(fit);
  }
}
