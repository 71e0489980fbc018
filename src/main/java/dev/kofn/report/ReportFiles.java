package dev.kofn.report;

import dev.kofn.report.chart.ComparisonCharts;
import dev.kofn.report.chart.Figure;
import dev.kofn.report.chart.Pictures;
import dev.kofn.report.words.Verdicts;
import dev.kofn.result.CoefficientTable;
import dev.kofn.result.Fit;
import dev.kofn.result.Results;
import dev.kofn.result.Subject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;

/** Writes the data and the charts of a command into a folder. */
public final class ReportFiles {
  private ReportFiles() {}

  /** Writes a table of coefficients, and returns the file to open. */
  public static Path write(CoefficientTable table, Path directory) throws IOException {
    Folder folder = new Folder(directory);
    folder.writeText("coefficients.json", out -> Json.write(table, out));
    return folder.writeText("coefficients.csv", out -> CoefficientReport.csv(table, out));
  }

  /** Writes the files of a fit, and returns the one to open. */
  public static Path write(Fit fit, Path directory, Consumer<String> warnings) throws IOException {
    Folder folder = new Folder(directory);
    folder.writeText("results.json", out -> Json.write(fit, out));
    return folder.writeText("results.csv", out -> FitReport.csv(fit, out));
  }

  /** Writes the files, and returns the one to open. */
  public static Path write(Results results, Path directory, Consumer<String> warnings)
      throws IOException {
    Folder folder = new Folder(directory);
    folder.writeText("results.json", out -> Json.write(results, out));
    folder.writeText("results.csv", out -> Csv.write(results, out));
    for (Subject scenario : results.scenarios()) {
      Figure figure = ComparisonCharts.contrast(new Verdicts(results, scenario));
      folder.write(
          folder.stem(scenario.name()) + "-contrast.png", out -> out.write(Pictures.png(figure)));
    }
    return directory;
  }
}
