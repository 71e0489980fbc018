package dev.kofn.read.table;

import dev.kofn.model.Block;
import dev.kofn.model.Figures;
import dev.kofn.model.Location;
import dev.kofn.model.Relation;
import dev.kofn.model.Scenario;
import dev.kofn.read.Numbers;
import dev.kofn.read.TextFile;
import dev.kofn.support.Spelling;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a table with a name and a figure in each row, with or without a header. */
public final class PartsTable {
  private static final int LONGEST_TITLE = 20;
  private static final Pattern SUMMARY =
      Pattern.compile("(?i)((grand |sub-?)?total|sum|average|mean):?");

  private final Scenario.Builder scenario;
  private final Map<String, Location> seen = new HashMap<>();
  private final List<Block> members = new ArrayList<>();

  private PartsTable(Path file) {
    this.scenario = Scenario.named(TextFile.stem(file)).location(TextFile.whole(file));
  }

  /** Whether the file's ending is that of a table. */
  public static boolean isTable(Path file) {
    return TableFile.isTable(file);
  }

  /** The scenario in which the table's parts stand in the relation to k. */
  public static Scenario read(Path file, Relation relation, int k, @Nullable Charset encoding) {
    Warnings warnings = new Warnings();
    Sheet sheet = new TableFile(file, encoding, 2_000_000).sheet(Sheet::hasNumbers, warnings);
    PartsTable table =
        new PartsTable(file)
            .filledFrom(
                sheet.isWords()
                    ? sheet.rows().stream().map(PartsTable::asTwoCells).toList()
                    : sheet.rows());
    sheet.review(sheet.rows(), List.of(), warnings);
    warnings.all().forEach(warning -> table.scenario.warning(Location.NONE, warning));
    return table
        .scenario
        .system(new Block.Vote(relation, k, table.members, TextFile.whole(file)))
        .build();
  }

  /** Where spaces separate the cells, the last word is the figure and the others are the name. */
  private static Row asTwoCells(Row row) {
    List<String> words = row.cells();
    if (words.size() <= 2) {
      return row;
    }
    String last = words.get(words.size() - 1);
    String beforeLast = words.get(words.size() - 2);
    if (Numbers.looksNumeric(last)
        && Numbers.looksNumeric(beforeLast)
        && !beforeLast.matches("[0-9]+")) {
      throw row.at()
          .error(
              "the row has two figures, "
                  + beforeLast
                  + " and "
                  + last
                  + "; a parts table takes one");
    }
    int split = Numbers.looksNumeric(last) ? words.size() - 1 : 1;
    return new Row(
        List.of(
            String.join(" ", words.subList(0, split)),
            String.join(" ", words.subList(split, words.size()))),
        row.at(),
        null);
  }

  private PartsTable filledFrom(List<Row> rows) {
    PartColumns columns = null;
    int start = 0;
    for (int i = 0; i < Math.min(LONGEST_TITLE, rows.size()) && !isData(rows.get(i)); i++) {
      PartColumns named = PartColumns.named(rows.get(i)).orElse(null);
      // Only a lone cell can be a title with no header below it. Anything else may be a part.
      if (named != null
          || (start == i
              && rows.get(i).filledCells() == 1
              && rows.get(i).cell(0).matches(".+ .+|"))) {
        columns = named == null ? columns : named;
        start = i + 1;
      }
    }
    List<Row> data = rows.subList(start, rows.size());
    if (data.isEmpty()) {
      throw rows.get(rows.size() - 1)
          .at()
          .error("the table has no parts; each row needs a name and a reliability");
    }
    if (columns != null && columns.percent()) {
      refuseFractionsAsPercent(data, columns);
    }
    int width = columns == null ? -1 : rows.get(start - 1).cells().size();
    for (Row row : data) {
      add(row, columns == null ? unheaded(row) : columns, width);
    }
    return this;
  }

  private static boolean isData(Row row) {
    return row.filledCells() > 1 && row.cells().stream().anyMatch(Numbers::looksNumeric);
  }

  private static PartColumns unheaded(Row row) {
    int last = row.cells().size() - 1;
    if (row.filledCells() != 2 || last == 0 || row.cell(last - 1).isEmpty()) {
      throw row.at()
          .error(
              "a row needs a name and a reliability, but this has "
                  + row.filledCells()
                  + (row.filledCells() > 2
                      ? " cells; add a header, and write numbers with a point"
                      : " cell"));
    }
    if (!Numbers.looksNumeric(row.cell(last))) {
      throw row.at()
          .error(
              Spelling.quote(row.cell(last))
                  + " is not a probability, nor a heading such as 'reliability' or 'failure"
                  + " probability'; start a title with '# '");
    }
    return new PartColumns(last - 1, last, "reliability", false, -1, -1);
  }

  private static void refuseFractionsAsPercent(List<Row> data, PartColumns columns) {
    if (!columns.key().startsWith("un")
        && data.stream().allMatch(row -> row.cell(columns.value()).matches("0?[.,][0-9]+"))) {
      throw data.get(0)
          .at()
          .error(
              "the header says percent, but the figures look like fractions; write % after each, or"
                  + " take it out of the header");
    }
  }

  private void add(Row row, PartColumns columns, int width) {
    String name = row.cell(columns.name());
    String figure = row.value(columns.value());
    if (width > 0 && row.cells().size() > width) {
      throw row.at()
          .error(
              "the row has more cells than the header; write numbers with a point, not a decimal"
                  + " comma");
    }
    if (name.isEmpty() || figure.isEmpty()) {
      throw row.at().error("the row has no " + (name.isEmpty() ? "name" : columns.key()));
    }
    if (SUMMARY.matcher(name).matches()) {
      throw row.at()
          .error(
              "the row "
                  + Spelling.quote(name)
                  + " looks like a summary and not a part; remove or rename it");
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
    String typed =
        columns.percent() && Numbers.looksNumeric(figure) && !figure.endsWith("%")
            ? figure + "%"
            : figure;
    Figures figures =
        Figures.of(
            columns.key(),
            columns.key().endsWith("ability")
                ? typed.replace(',', '.')
                : Numbers.withPoint(typed, row.at()),
            row.at());
    String mttr = columns.mttr() < 0 ? "" : Numbers.withPoint(row.cell(columns.mttr()), row.at());
    scenario.part(
        name, mttr.isEmpty() ? figures : figures.and("mttr", mttr, row.at()), false, row.at());
    int copies =
        columns.copies() < 0
            ? 1
            : (int) Numbers.count(row.cell(columns.copies()), "the number of copies", row.at());
    members.add(
        copies == 1 ? new Block.Named(name, row.at()) : new Block.Copies(copies, name, row.at()));
  }
}
