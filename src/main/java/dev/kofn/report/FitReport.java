package dev.kofn.report;

import dev.kofn.report.words.FitWords;
import dev.kofn.result.Fit;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A fit as text and CSV. */
public final class FitReport {
  private FitReport() {}

  /** The conclusion, the tables, and the contrast to paste. */
  public static void text(Fit fit, PrintWriter out) {
    Terminal terminal = new Terminal(out);
    FitWords words = new FitWords(fit);
    terminal.paragraph(0, fit.name());
    words.sentences().forEach(terminal::bullet);
    terminal.blank();
    words.sections().forEach(section -> TextReport.section(section.heading(), section, terminal));
    if (!words.paste().isEmpty()) {
      terminal.paragraph(
          0,
          "To use the best model, paste this into a scenario, with your own names under 'parts':");
      words.paste().forEach(terminal::verbatim);
    }
  }

  /** One row for each model. */
  public static void csv(Fit fit, Writer out) throws IOException {
    List<Map<String, String>> rows = new ArrayList<>();
    for (Fit.Model model : fit.models()) {
      Map<String, String> row = Csv.flatten(model);
      row.putAll(
          Csv.flatten(
              new TreeMap<>(
                  Map.of("missions", fit.missions(), "independence", fit.independence()))));
      rows.add(row);
    }
    Csv.table(List.of("model", "aic", "log_likelihood"), rows, out);
  }
}
