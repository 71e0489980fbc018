package dev.kofn.cli;

import dev.kofn.result.Form;
import dev.kofn.result.Results;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that says how figures are stated. */
final class FormOption {
  @Option(
      names = "--as",
      paramLabel = "FORM",
      description = "success, failure or nines: how text, charts and page state every figure.")
  private @Nullable Form form;

  Results applyTo(Results results) {
    return form == null ? results : results.as(form);
  }
}
