package dev.kofn.read.table;

import dev.kofn.read.text.Numbers;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A parts table cut into its title, its header and its body.
 *
 * @param header the headings, with any row of units joined to them, or null if there are none
 */
record TableLayout(List<Row> title, @Nullable Row header, List<Row> body) {
  private static final int LONGEST_TITLE = 50;

  /** How the lines of a title block start, such as "Rev,1". */
  private static final Pattern ABOUT_THE_DOCUMENT =
      Pattern.compile(
          "(rev(ision)?|ver(sion)?|issue|date|page|sheet|doc(ument)?|drawing|project|job|report|author|title|year|status|(prepared|checked|approved|created|updated|exported)("
              + " by| on)?)\\.?( (no|nr|number|id|date|#)\\.?)?:?");

  static boolean hasHeader(Sheet sheet) {
    return headerAt(sheet.rows()) >= 0 && sheet.rows().stream().anyMatch(TableLayout::hasFigure);
  }

  static TableLayout of(Sheet sheet) {
    List<Row> rows = sheet.isWords() ? SpacedRows.asCells(sheet.rows()) : sheet.rows();
    int at = headerAt(rows);
    if (at < 0) {
      return unheaded(rows);
    }
    Row header = rows.get(at);
    boolean units = at + 1 < rows.size() && isUnits(rows.get(at + 1));
    // A long list repeats its header on each page.
    List<Row> body =
        rows.stream()
            .skip(at + (units ? 2L : 1L))
            .filter(row -> !row.cells().equals(header.cells()))
            .toList();
    return new TableLayout(
        rows.subList(0, at), units ? joined(header, rows.get(at + 1)) : header, body);
  }

  /** Only a lone cell can be a title with no header below it. Anything else may be a part. */
  private static TableLayout unheaded(List<Row> rows) {
    int start =
        (int)
            rows.stream()
                .limit(LONGEST_TITLE)
                .takeWhile(row -> row.filledCells() == 1 && row.cell(0).matches(".+ .+|"))
                .count();
    if (start < rows.size() && isAboutTheDocument(rows.get(start))) {
      throw rows.get(start)
          .at()
          .error(
              "the row could be a title or a part; put a header such as 'part,reliability' above"
                  + " the parts");
    }
    return new TableLayout(rows.subList(0, start), null, rows.subList(start, rows.size()));
  }

  /** The last row that names a column of figures before the figures start, or -1. */
  private static int headerAt(List<Row> rows) {
    int header = -1;
    for (int i = 0; i < Math.min(LONGEST_TITLE, rows.size()); i++) {
      Row row = rows.get(i);
      if (isHeader(row) && !(i == header + 1 && header >= 0 && isUnits(row))) {
        header = i;
      } else if (header >= 0 && hasFigure(row) && !isAboutTheDocument(row) && !isUnits(row)) {
        break;
      }
    }
    return header;
  }

  private static boolean isHeader(Row row) {
    return row.filledCells() > 1
        && (row.filledCells() > 2 || !isAboutTheDocument(row))
        && !hasFigure(row)
        && Heading.all(row).stream().anyMatch(heading -> heading.role().isFigure());
  }

  private static boolean hasFigure(Row row) {
    return row.filledCells() > 1
        && row.cells().stream()
            .anyMatch(
                cell ->
                    Numbers.looksNumeric(cell)
                        || cell.matches("=.*|[0-9][0-9.,:eE+-]* ?[%/]*\\p{L}*"));
  }

  static boolean isAboutTheDocument(Row row) {
    return ABOUT_THE_DOCUMENT.matcher(Heading.plain(row.filled().get(0))).matches();
  }

  private static boolean isUnits(Row row) {
    return row.filled().stream()
            .anyMatch(cell -> ColumnUnit.isUnit(cell) || cell.matches("[(\\[]?[-–—][)\\]]?"))
        && row.filled().stream()
            .allMatch(
                cell ->
                    ColumnUnit.isUnit(cell)
                        || cell.matches("(?i)[(\\[].*[)\\]]|[-–—]|units?:?|pcs|ea"));
  }

  private static Row joined(Row header, Row units) {
    return Row.of(
        IntStream.range(0, header.cells().size())
            .mapToObj(
                column ->
                    header.cell(column)
                        + (units.cell(column).matches("(?i)[(\\[]?([-–—]?|units?:?)[)\\]]?")
                            ? ""
                            : " (" + units.cell(column).replaceAll("^[(\\[]|[)\\]]$", "") + ")"))
            .toList(),
        header.at(),
        header.source());
  }

  /** The rows above the header that hold a number which is not about the document. */
  List<Row> figuresInTitle() {
    return title.stream().filter(row -> hasFigure(row) && !isAboutTheDocument(row)).toList();
  }
}
