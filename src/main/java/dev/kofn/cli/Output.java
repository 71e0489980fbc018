package dev.kofn.cli;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.kofn.report.Csv;
import dev.kofn.report.Document;
import dev.kofn.report.FitReport;
import dev.kofn.report.FontWarnings;
import dev.kofn.report.Json;
import dev.kofn.report.ReportFiles;
import dev.kofn.report.TextReport;
import dev.kofn.result.Fit;
import dev.kofn.result.Results;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that say where results go, and the sending of them. */
final class Output {
  private static final Path LATEST = Path.of("reports", "latest");

  enum Format {
    TEXT,
    JSON,
    CSV
  }

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "text (default), json or csv, on standard output.")
  private Format format = Format.TEXT;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The folder for the report; for text, reports/latest by default.")
  private @Nullable Path folder;

  @Option(names = "--strict", description = "Makes any warning exit with status 2.")
  private boolean strict;

  @Spec(Spec.Target.MIXEE)
  private @Nullable CommandSpec command;

  /** Whether the folder's data are what this command read, and so kofn's own. */
  private boolean replacesItsInput;

  /** A resumed run finishes in the folder of its report, unless --out names another. */
  void finishBeside(Path stored) {
    if (folder == null && stored.endsWith(ReportFiles.DATA)) {
      folder = requireNonNullElse(stored.getParent(), Path.of("."));
    }
  }

  /** Notes the stored results that the command has read. */
  void startsFrom(Path stored) throws IOException {
    Path data = directory().resolve(ReportFiles.DATA);
    replacesItsInput = Files.exists(data) && Files.isSameFile(data, stored);
  }

  /** Finds out before the work whether its report could be saved. */
  void check(boolean reportByDefault) throws IOException {
    check(
        reportByDefault,
        ReportFiles.REPORT.stream()
            .filter(name -> !(replacesItsInput && name.equals(ReportFiles.DATA)))
            .toList());
  }

  void check(boolean byDefault, List<String> files) throws IOException {
    if (saves(byDefault)) {
      check(directory(), files);
    }
  }

  static void check(Path directory, List<String> files) throws IOException {
    try {
      ReportFiles.check(directory, files);
    } catch (IOException e) {
      throw unwritable(directory, e);
    }
  }

  private Path directory() {
    return requireNonNullElse(folder, LATEST);
  }

  private static IOException unwritable(Path directory, IOException cause) {
    return new IOException(
        "the report cannot be written to " + directory + ": " + reason(cause), cause);
  }

  PrintWriter out() {
    return requireNonNull(command).commandLine().getOut();
  }

  PrintWriter err() {
    return requireNonNull(command).commandLine().getErr();
  }

  /** Prints the results and returns the exit status. Printing comes first, in case saving fails. */
  int send(Results found, boolean reportByDefault) throws IOException {
    Results results =
        saves(reportByDefault) ? found.withMoreWarnings(FontWarnings.of(found)) : found;
    print(() -> TextReport.write(results, out()), results, () -> Csv.write(results, out()));
    results.warnings().forEach(warning -> err().println("warning: " + warning));
    if (results.partial() && folder == null) {
      // Whatever the format, what was counted is kept.
      folder = LATEST;
    }
    save(
        reportByDefault,
        directory -> ReportFiles.write(Document.of(results), directory, this::warn));
    if (strict && !results.warnings().isEmpty()) {
      return Main.BAD_INPUT;
    }
    return results.passed() ? Main.DONE : Main.REFUTED;
  }

  int send(Fit found) throws IOException {
    Fit fit = saves(true) ? found.withMoreWarnings(FontWarnings.of(found)) : found;
    fit.warnings().forEach(warning -> err().println("warning: " + warning));
    print(() -> FitReport.text(fit, out()), fit, () -> FitReport.csv(fit, out()));
    save(true, directory -> ReportFiles.write(Document.of(fit), directory, this::warn));
    return strict && !fit.warnings().isEmpty() ? Main.BAD_INPUT : Main.DONE;
  }

  private boolean saves(boolean byDefault) {
    return folder != null || (byDefault && format == Format.TEXT);
  }

  void print(Printing text, Object json, Printing csv) throws IOException {
    switch (format) {
      case TEXT -> text.print();
      case JSON -> Json.write(json, out());
      case CSV -> csv.print();
    }
    out().flush();
  }

  void save(boolean byDefault, Saving saving) throws IOException {
    if (!saves(byDefault)) {
      return;
    }
    try {
      if (replacesItsInput) {
        ReportFiles.adoptData(directory());
      }
      err().println("Report: " + saving.saveIn(directory()));
    } catch (IOException e) {
      throw unwritable(directory(), e);
    }
  }

  void warn(String warning) {
    err().println("kofn: " + warning);
  }

  static String reason(IOException problem) {
    if (problem instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (problem instanceof FileAlreadyExistsException) {
      return "a file of that name is in the way";
    }
    if (problem instanceof FileSystemException known) {
      return requireNonNullElse(known.getReason(), "the folder cannot be made");
    }
    return String.valueOf(problem.getMessage());
  }

  interface Printing {
    void print() throws IOException;
  }

  interface Saving {
    Path saveIn(Path directory) throws IOException;
  }
}
