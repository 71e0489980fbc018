package dev.kofn.read.table;

import dev.kofn.model.Block;
import dev.kofn.model.Figures;
import dev.kofn.model.InputException;
import dev.kofn.model.Location;
import dev.kofn.model.Relation;
import dev.kofn.model.Scenario;
import dev.kofn.read.text.BareAmounts;
import dev.kofn.read.text.Numbers;
import dev.kofn.read.text.TextFile;
import dev.kofn.support.Spelling;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a table with a name and a figure in each row, with or without a header. */
public final class PartsTable {
  private static final int MOST_ROWS = 2_000_000;

  private final Scenario.Builder scenario;
  private final Warnings warnings;
  private final TableLayout layout;
  private final PartColumns columns;
  private final Notation notation;
  private final Map<String, Location> seen = new HashMap<>();
  private final List<Block> members = new ArrayList<>();
  private final BareAmounts bare = new BareAmounts();

  private PartsTable(Scenario.Builder scenario, Sheet sheet, Warnings warnings) {
    this.scenario = scenario;
    this.warnings = warnings;
    this.layout = TableLayout.of(sheet);
    if (layout.body().isEmpty()) {
      throw noParts(sheet.rows());
    }
    Row header = layout.header();
    this.columns =
        header == null
            ? PartColumns.unheaded(layout.body().get(0))
            : PartColumns.named(header, layout.body(), sheet);
    this.notation = Notation.of(sheet, layout.body(), columns.numeric());
  }

  /** Whether the file's ending is that of a table. */
  public static boolean isTable(Path file) {
    return TableFile.isTable(file);
  }

  /**
   * The scenario in which the table's parts stand in the relation to k.
   *
   * @param encoding the code page of text that is not Unicode, or null to guess it
   */
  public static Scenario read(Path file, Relation relation, int k, @Nullable Charset encoding) {
    Warnings warnings = new Warnings();
    Sheet sheet = new TableFile(file, encoding, MOST_ROWS).sheet(TableLayout::hasHeader, warnings);
    Scenario.Builder scenario = Scenario.named(TextFile.stem(file)).location(TextFile.whole(file));
    PartsTable table = warnings.explaining(() -> new PartsTable(scenario, sheet, warnings));
    List<Block> members = warnings.explaining(() -> table.members(sheet));
    warnings.all().forEach(warning -> scenario.warning(Location.NONE, warning));
    return table.bare.flagged(
        scenario.system(new Block.Vote(relation, k, members, TextFile.whole(file))).build());
  }

  private static InputException noParts(List<Row> rows) {
    return rows.get(rows.size() - 1)
        .at()
        .error("the table has no parts; each row needs a name and a reliability");
  }

  private List<Block> members(Sheet sheet) {
    Row header = layout.header();
    List<Row> listed =
        new PartRows(columns, notation, header != null, warnings).among(layout.body());
    listed.forEach(this::checkShape);
    Map<Boolean, List<Row>> fitted =
        listed.stream()
            .collect(Collectors.partitioningBy(row -> columns.copies(row, notation) > 0));
    List<Row> parts = fitted.getOrDefault(true, List.of());
    if (parts.isEmpty()) {
      throw noParts(layout.body());
    }
    warnings.ofRows(fitted.getOrDefault(false, List.of()), "has a quantity of 0, and is left out");
    parts.forEach(this::add);
    new FigureReview(layout, columns, notation, warnings).review(parts);
    sheet.review(
        parts,
        Stream.concat(Stream.of(columns.name().column()), columns.numeric().stream()).toList(),
        warnings);
    String source = sheet.name().isEmpty() ? "" : "Sheet " + Spelling.quote(sheet.name()) + ". ";
    if (header == null) {
      scenario.sourceNote(
          source + "The table has no header, so each row is a name and a reliability.");
    } else {
      warnings.ofRows(layout.figuresInTitle(), "stands above the header, and is not read");
      IgnoredColumns.review(columns, parts, header.at(), warnings);
      scenario.sourceNote(source + columns.described());
    }
    return members;
  }

  private void checkShape(Row row) {
    Row header = layout.header();
    if (header != null && row.source() == null && row.cells().size() > header.cells().size()) {
      throw row.at()
          .error(
              "the row has more cells than the header; write numbers with a point, not a decimal"
                  + " comma, and put quotes around text with a comma");
    }
    if (row.value(figure(row).column()).isEmpty()) {
      throw row.at()
          .error(
              "the row has no "
                  + columns.figure().key().replace('_', ' ')
                  + "; fill it in, or remove the row if it is no part");
    }
  }

  /** With no header, a row's last two cells count, wherever they stand. */
  private FigureColumn figure(Row row) {
    return layout.header() == null
            && (row.filledCells() != 2
                || !Numbers.looksNumeric(row.cell(columns.figure().column()))
                || row.cell(columns.name().column()).isEmpty())
        ? PartColumns.unheaded(row).figure()
        : columns.figure();
  }

  private String noted(FigureColumn figure, Row row) {
    String text = figure.text(row, notation);
    bare.note(figure.key(), text, row.at());
    return text;
  }

  private void add(Row row) {
    FigureColumn figure = figure(row);
    String name =
        row.value(layout.header() == null ? figure.column() - 1 : columns.name().column());
    if (name.isEmpty()) {
      throw row.at().error("the row has no name");
    }
    Location earlier = seen.put(name, row.at());
    if (earlier != null) {
      throw row.at()
          .error(
              "the part "
                  + Spelling.quote(name)
                  + " is repeated; it is first on line "
                  + earlier.line());
    }
    Figures figures = Figures.of(figure.key(), noted(figure, row), row.at());
    for (FigureColumn more : columns.figures().subList(1, columns.figures().size())) {
      boolean neverFound = figure.heading().isUndetected() && !columns.isTested(row);
      if (!FigureReview.isBlank(row.value(more.column())) && !neverFound) {
        figures = figures.and(more.key(), noted(more, row), row.at());
      }
    }
    scenario.part(name, figures, false, row.at());
    int copies = (int) columns.copies(row, notation);
    members.add(
        copies == 1 ? new Block.Named(name, row.at()) : new Block.Copies(copies, name, row.at()));
  }
}
