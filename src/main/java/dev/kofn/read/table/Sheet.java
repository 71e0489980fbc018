package dev.kofn.read.table;

import dev.kofn.model.Location;
import dev.kofn.read.text.TextFile;
import dev.kofn.read.xlsx.Worksheet;
import dev.kofn.read.xlsx.Worksheet.Origin;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.List;

/**
 * The rows of a text file or of a workbook's sheet, without the empty ones.
 *
 * @param name the name on the tab, or empty for a text file
 * @param separator what stands between the cells of a text file, or 0
 */
record Sheet(String name, List<Row> rows, char separator, BitSet hiddenColumns) {
  private static final long MOST_CELLS = 20_000_000;

  static Sheet of(Worksheet sheet, Path file) {
    List<Row> rows = new ArrayList<>();
    long size = 0;
    for (Worksheet.Line line : sheet.lines()) {
      int width = 1 + line.cells().stream().mapToInt(Worksheet.Cell::column).max().orElse(0);
      size += width;
      if (size > MOST_CELLS) {
        throw TextFile.whole(file).error("a sheet spans more than the limit of 20,000,000 cells");
      }
      List<String> cells = new ArrayList<>(Collections.nCopies(width, ""));
      line.cells().forEach(cell -> cells.set(cell.column(), TextFile.clean(cell.text())));
      rows.add(Row.of(cells, new Location(file.toString(), line.number()), line));
    }
    rows.removeIf(row -> row.cells().isEmpty());
    return new Sheet(sheet.name(), rows, '\0', sheet.hiddenColumns());
  }

  /** Whether mere spaces separate the cells, so that a name may span several. */
  boolean isWords() {
    return separator == ' ';
  }

  /** Whether it could be a table. A sheet of notes has hardly any numbers. */
  boolean hasNumbers() {
    return rows.stream().filter(Row::hasNumber).limit(2).count() > 1;
  }

  /** Warns where the cells that were read are not what the workbook's user sees. */
  void review(List<Row> read, Collection<Integer> columns, Warnings warnings) {
    if (separator != '\0') {
      return;
    }
    warnings.ofRows(
        read.stream().filter(row -> row.source() != null && row.source().hidden()).toList(),
        "is hidden or filtered out, and counts all the same; delete it to leave it out");
    warnings.ofRows(
        read.stream()
            .filter(
                row ->
                    columns.stream()
                        .flatMap(column -> row.inWorkbook(column).stream())
                        .anyMatch(Worksheet.Cell::struck))
            .toList(),
        "is struck through, and counts all the same; delete it to leave it out");
    warnings.ofRows(
        read.stream()
            .filter(row -> columns.stream().anyMatch(column -> row.is(column, Origin.STALE)))
            .toList(),
        "has a formula whose stored result may be out of date; recalculate the workbook and save"
            + " it");
    columns.stream()
        .filter(hiddenColumns::get)
        .forEach(
            column ->
                warnings.add(
                    new Location(rows.get(0).at().file(), 0),
                    "column " + letters(column) + " is hidden, and was read all the same"));
  }

  private static String letters(int column) {
    return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
  }
}
