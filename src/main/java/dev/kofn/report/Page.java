package dev.kofn.report;

import static java.util.Objects.requireNonNull;

import com.samskivert.mustache.Mustache;
import dev.kofn.report.words.Section;
import dev.kofn.report.words.Summary;
import dev.kofn.report.words.Table;
import dev.kofn.support.Decimals;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The content of a report's page. The template lays it out, and escapes all of it. */
record Page(
    String title,
    boolean alarming,
    List<String> conclusion,
    List<String> warnings,
    List<Grid> verdicts,
    List<Chart> charts,
    boolean chartsBeforeTables,
    List<Chapter> chapters,
    List<String> provenance,
    List<Listing> listings) {
  private static final int MOST_ROWS = 400;

  /**
   * What the page says of one scenario. The diagrams are SVG, whose text is already escaped; the
   * narrow one is empty if it is the same.
   */
  record Chapter(
      String anchor,
      String heading,
      String about,
      String diagram,
      String narrowDiagram,
      List<String> read,
      List<String> findings,
      List<String> assumptions,
      List<Chart> charts,
      List<Fold> folds) {
    /** Its own headings, for the contents of a page with no other chapter. */
    Stream<Link> contents() {
      return Stream.of(
              new Link(anchor, heading),
              charts.isEmpty() ? null : new Link(anchor + "-charts", "Charts"),
              diagram.isEmpty() ? null : new Link(anchor + "-system", "The system"),
              new Link(anchor + "-assumptions", "Assumptions"),
              folds.isEmpty() ? null : new Link(anchor + "-workings", "Workings"))
          .filter(Objects::nonNull);
    }

    boolean hasCharts() {
      return !charts.isEmpty();
    }

    boolean hasFolds() {
      return !folds.isEmpty();
    }
  }

  /** An entry of the table of contents. */
  record Link(String anchor, String text) {}

  List<Link> contents() {
    return Stream.of(
            Stream.of(new Link("results", "Results")),
            chapters.size() == 1
                ? chapters.get(0).contents()
                : chapters.stream().map(chapter -> new Link(chapter.anchor(), chapter.heading())),
            Stream.of(new Link("reproduce", "How to reproduce this")))
        .flatMap(links -> links)
        .toList();
  }

  /** A chart, with the files that hold it and its SVG in Base64: wide, and for a phone. */
  record Chart(String title, String description, String stem, String image, String narrowImage) {}

  /** A section that the reader unfolds, unless it starts open. */
  record Fold(String heading, boolean open, List<String> sentences, List<Grid> grids) {
    static Fold of(String heading, Section section, boolean open) {
      return new Fold(
          heading,
          open,
          section.sentences(),
          Stream.ofNullable(section.table()).map(table -> Grid.of("", table)).toList());
    }
  }

  /** Text to copy. */
  record Listing(String heading, String text) {}

  record Grid(String caption, List<String> header, List<List<Cell>> rows, String cut) {
    static Grid of(String caption, Table table) {
      List<List<Cell>> rows =
          table.rows().stream()
              .limit(MOST_ROWS)
              .map(
                  row ->
                      IntStream.range(0, row.size())
                          .mapToObj(column -> Cell.of(table.header().get(column), row.get(column)))
                          .toList())
              .toList();
      return new Grid(
          caption,
          table.header(),
          rows,
          rows.size() == table.rows().size()
              ? ""
              : "The first "
                  + MOST_ROWS
                  + " of "
                  + Decimals.grouped(table.rows().size())
                  + " rows. The CSV has them all.");
    }
  }

  /** The style is that of a figure, of good or bad news, or none. */
  record Cell(String column, String text, String style) {
    static Cell of(String column, String text) {
      if (Set.of("verdict", "claim", "target", Summary.FINDING).contains(column)) {
        return new Cell(
            column,
            text,
            Set.of("agrees", "holds", "met").contains(text)
                ? "good"
                : Set.of("disagrees", "fails", "missed", "claim fails", "target missed")
                        .contains(text)
                    ? "bad"
                    : "figure");
      }
      return new Cell(
          column, text, text.length() < 40 && text.matches("[-0-9][-0-9., eto]*") ? "figure" : "");
    }
  }

  void write(Writer out) {
    Mustache.compiler()
        .emptyStringIsFalse(true)
        .withLoader(Page::template)
        .compile(template("page"))
        .execute(this, out);
  }

  private static Reader template(String name) {
    return new InputStreamReader(
        requireNonNull(Page.class.getResourceAsStream(name + ".mustache")), StandardCharsets.UTF_8);
  }
}
