package dev.kofn.read;

import dev.kofn.model.Location;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * One row of a table, with its cells trimmed and no empty ones at its end.
 *
 * @param words whether mere spaces separated the cells, so that a name may span several
 */
record Row(List<String> cells, boolean words, Location at) {
  private static final Pattern SPACES = Pattern.compile("\\s+");

  static Row of(List<String> typed, Location at) {
    List<String> cells =
        new ArrayList<>(
            typed.stream().map(cell -> SPACES.matcher(cell).replaceAll(" ").strip()).toList());
    while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    return new Row(cells, false, at);
  }

  Row asWords() {
    return new Row(cells, true, at);
  }

  /** The cell in that column, or empty. */
  String cell(int column) {
    return column < cells.size() ? cells.get(column) : "";
  }

  long filledCells() {
    return cells.stream().filter(cell -> !cell.isEmpty()).count();
  }
}
