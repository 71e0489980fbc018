package dev.kofn.report;

import static java.util.Objects.requireNonNull;

import dev.kofn.report.chart.Figure;
import dev.kofn.result.Fit;
import dev.kofn.result.Results;
import dev.kofn.support.Writing;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** Results or a fit, in each form that a report has. It touches no file. */
public final class Document {
  private final Object data;
  private final List<String> warnings;
  private final Consumer<PrintWriter> text;
  private final Writing csv;
  private final Function<Pages, Page> page;

  private Document(
      Object data,
      List<String> warnings,
      Consumer<PrintWriter> text,
      Writing csv,
      Function<Pages, Page> page) {
    this.data = data;
    this.warnings = warnings;
    this.text = text;
    this.csv = csv;
    this.page = page;
  }

  public static Document of(Results results) {
    return new Document(
        results,
        results.warnings(),
        out -> TextReport.write(results, out),
        out -> Csv.write(results, out),
        pages -> pages.of(results));
  }

  public static Document of(Fit fit) {
    return new Document(
        fit,
        fit.warnings(),
        out -> FitReport.text(fit, out),
        out -> FitReport.csv(fit, out),
        pages -> pages.of(fit));
  }

  public List<String> warnings() {
    return warnings;
  }

  public void text(Writer out) {
    text.accept(new PrintWriter(out));
  }

  public void json(Writer out) throws IOException {
    Json.write(data, out);
  }

  public void csv(Writer out) throws IOException {
    csv.writeTo(out);
  }

  /** The page and its charts, named as they would be in an empty folder. */
  public Drawn draw(Consumer<String> trouble) {
    Map<String, Picture> pictures = new ConcurrentHashMap<>();
    Page content =
        page(
            new ChartRenderer(
                new Stems(stem -> false)::next,
                (stem, figure, svg) ->
                    pictures.put(
                        stem, new Picture(stem, figure, new String(svg, StandardCharsets.UTF_8))),
                trouble));
    return new Drawn(
        Writing.text(content::write),
        Stream.concat(
                content.charts().stream(),
                content.chapters().stream().flatMap(chapter -> chapter.charts().stream()))
            .map(chart -> requireNonNull(pictures.get(chart.stem())))
            .toList());
  }

  Page page(ChartRenderer renderer) {
    return page.apply(new Pages(renderer));
  }

  /** A page, and its charts in their order on it. */
  public record Drawn(String html, List<Picture> pictures) {}

  /** A chart as SVG, and the figure from which to draw it again. */
  public record Picture(String stem, Figure figure, String svg) {}
}
