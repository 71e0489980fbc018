package dev.kofn.read.table;

import dev.kofn.model.Location;
import dev.kofn.read.text.Numbers;
import dev.kofn.read.xlsx.Worksheet;
import dev.kofn.read.xlsx.Worksheet.Origin;
import dev.kofn.support.Spelling;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One row of a table, with its cells trimmed and no empty ones at its end.
 *
 * @param source the row of a workbook, or null in a text file
 */
record Row(List<String> cells, Location at, Worksheet.@Nullable Line source) {
  private static final Pattern SPACES = Pattern.compile("\\s{2,}|[\\s&&[^ ]]");

  static Row of(List<String> typed, Location at, Worksheet.@Nullable Line source) {
    int end = typed.size();
    while (end > 0 && typed.get(end - 1).isBlank()) {
      end--;
    }
    String[] cells = new String[end];
    Arrays.setAll(cells, column -> trimmed(typed.get(column)));
    return new Row(List.of(cells), at, source);
  }

  private static String trimmed(String cell) {
    for (int i = 0; i < cell.length(); i++) {
      if (cell.charAt(i) <= ' ') {
        return SPACES.matcher(cell).replaceAll(" ").strip();
      }
    }
    return cell.strip();
  }

  /** The cell in that column, or empty. */
  String cell(int column) {
    return column >= 0 && column < cells.size() ? cells.get(column) : "";
  }

  /** The cell in a column that is used, in which a formula must have a result. */
  String value(int column) {
    if (is(column, Origin.UNCALCULATED)) {
      throw at.error(
          "the formula "
              + Spelling.quote(cell(column))
              + " was never calculated; recalculate the workbook in a spreadsheet program, and save"
              + " it");
    }
    if (is(column, Origin.ERROR)) {
      throw at.error("a cell holds the error " + Spelling.quote(cell(column)));
    }
    return cell(column);
  }

  /** Whether the cell is a workbook's, and of that origin. */
  boolean is(int column, Origin origin) {
    return inWorkbook(column).filter(cell -> cell.origin() == origin).isPresent();
  }

  Optional<Worksheet.Cell> inWorkbook(int column) {
    return source == null
        ? Optional.empty()
        : source.cells().stream().filter(cell -> cell.column() == column).findAny();
  }

  List<String> filled() {
    return cells.stream().filter(cell -> !cell.isEmpty()).toList();
  }

  long filledCells() {
    int filled = 0;
    for (String cell : cells) {
      filled += cell.isEmpty() ? 0 : 1;
    }
    return filled;
  }

  boolean hasNumber() {
    return cells.stream().anyMatch(Numbers::looksNumeric);
  }
}
