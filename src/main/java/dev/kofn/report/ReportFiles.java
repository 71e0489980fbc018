package dev.kofn.report;

import dev.kofn.report.chart.Pictures;
import dev.kofn.result.CoefficientTable;
import dev.kofn.support.Writing;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/** Writes a command's data, charts and page into a folder. The data come first. */
public final class ReportFiles {
  /** The file that holds all of a report's data. */
  public static final String DATA = "results.json";

  /** The files of a report, besides its charts. */
  public static final List<String> REPORT = List.of(DATA, "results.csv", "report.html");

  /** The files of a table of coefficients. */
  public static final List<String> COEFFICIENTS = List.of("coefficients.json", "coefficients.csv");

  private ReportFiles() {}

  /** Fails as writing these files would, and leaves nothing behind. */
  public static void check(Path directory, List<String> names) throws IOException {
    Folder.check(directory, names);
  }

  /** Lets the folder's data be replaced, even if they were saved there from standard output. */
  public static void adoptData(Path directory) throws IOException {
    new Folder(directory).adopt(DATA);
  }

  /** Writes a table of coefficients, and returns the file to open. */
  public static Path write(CoefficientTable table, Path directory) throws IOException {
    Folder folder = new Folder(directory);
    folder.writeText("coefficients.json", out -> Json.write(table, out));
    return folder.writeText("coefficients.csv", out -> CoefficientReport.csv(table, out));
  }

  /** Writes a report, and returns its page. */
  public static Path write(Document document, Path directory, Consumer<String> warnings)
      throws IOException {
    Folder folder = new Folder(directory);
    folder.writeText(DATA, document::json);
    folder.writeText("results.csv", document::csv);
    ChartRenderer.Sink files =
        (stem, figure, svg) -> {
          folder.write(stem + ".svg", out -> out.write(svg));
          folder.write(stem + ".png", out -> out.write(Pictures.png(figure)));
        };
    try {
      String html =
          Writing.text(document.page(new ChartRenderer(folder::stem, files, warnings))::write);
      return folder.writeText("report.html", out -> out.write(html));
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }
}
