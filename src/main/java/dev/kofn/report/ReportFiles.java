package dev.kofn.report;

import dev.kofn.result.CoefficientTable;
import dev.kofn.result.Fit;
import dev.kofn.result.Results;
import dev.kofn.support.Letters;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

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

  /** Writes the report of a fit, and returns its page. */
  public static Path write(Fit fit, Path directory, Consumer<String> warnings) throws IOException {
    return write(
        fit,
        out -> FitReport.csv(fit, out),
        pages -> pages.of(fit),
        new Gallery(new Folder(directory), warnings));
  }

  /** Writes the report of any other command, and returns its page. */
  public static Path write(Results results, Path directory, Consumer<String> warnings)
      throws IOException {
    return write(
        results,
        out -> Csv.write(results, out),
        pages -> pages.of(results),
        new Gallery(new Folder(directory), warnings));
  }

  private static Path write(
      Object document, Folder.Text csv, Function<Pages, Page> page, Gallery gallery)
      throws IOException {
    Folder folder = gallery.folder();
    folder.writeText(DATA, out -> Json.write(document, out));
    folder.writeText("results.csv", csv);
    StringWriter html = new StringWriter();
    try {
      page.apply(new Pages(gallery)).write(html);
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
    return folder.writeText("report.html", out -> out.write(Letters.wellFormed(html.toString())));
  }
}
