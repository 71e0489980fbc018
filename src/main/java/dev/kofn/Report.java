package dev.kofn;

import dev.kofn.model.Scenario;
import dev.kofn.report.Document;
import dev.kofn.report.FontWarnings;
import dev.kofn.report.ReportFiles;
import dev.kofn.report.diagram.Diagram;
import dev.kofn.result.Fit;
import dev.kofn.result.Results;
import dev.kofn.study.Outliner;
import dev.kofn.support.Writing;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The report of results or of a fit, rendered in memory. Each form is made when it is asked for,
 * and equals the file that {@link Kofn#report(Results, Path)} writes. Threads may share a report,
 * and {@link Cancellation#call} can end its work.
 *
 * @since 0.2.0
 */
public final class Report {
  private final Document document;
  private volatile Document.@Nullable Drawn drawn;

  private Report(Document document) {
    this.document = document;
  }

  /** The report of any command but fit. */
  public static Report of(Results results) {
    return new Report(Document.of(results.withMoreWarnings(FontWarnings.of(results))));
  }

  /** The report of a fit. */
  public static Report of(Fit fit) {
    return new Report(Document.of(fit.withMoreWarnings(FontWarnings.of(fit))));
  }

  /**
   * The system as the page draws it: a block diagram, a network or a fault tree, with what is deep
   * folded. It is one SVG element with no script or style sheet, and needs no fonts in Java.
   */
  public static String diagram(Scenario scenario) {
    return Diagram.svg(new Outliner(scenario).outline(), Diagram.WIDE);
  }

  /** As {@link #diagram}, with series wrapped and gates folded to suit a phone. */
  public static String narrowDiagram(Scenario scenario) {
    return Diagram.svg(new Outliner(scenario).outline(), Diagram.NARROW);
  }

  /** What the command line prints. */
  public String text() {
    return Writing.text(document::text);
  }

  /** All the data, as in {@code results.json}. */
  public String json() {
    return Writing.text(document::json);
  }

  /** The table of {@code results.csv}. */
  public String csv() {
    return Writing.text(document::csv);
  }

  /** The HTML page, with its charts embedded. */
  public String page() {
    return drawn().html();
  }

  /** The charts, in their order on the page. There are none where Java has no fonts. */
  public List<Chart> charts() {
    return drawn().pictures().stream().map(Chart::new).toList();
  }

  Path writeTo(Path folder, List<String> alreadyKnown) throws IOException {
    document.warnings().stream()
        .filter(warning -> !alreadyKnown.contains(warning))
        .forEach(warning -> System.err.println("warning: " + warning));
    return ReportFiles.write(document, folder, Report::warn);
  }

  /** Takes no lock, for which a cancelled thread would have to wait. */
  private Document.Drawn drawn() {
    Document.Drawn known = drawn;
    if (known == null) {
      known = document.draw(Report::warn);
      drawn = known;
    }
    return known;
  }

  private static void warn(String trouble) {
    System.err.println("kofn: " + trouble);
  }
}
