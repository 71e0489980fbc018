package dev.kofn.read.table;

import dev.kofn.model.Location;
import dev.kofn.read.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Finds the cells of a table in which mere spaces separate them, and a name may have several words.
 */
final class SpacedRows {
  private SpacedRows() {}

  /** Each row as a name and its figures. There is one figure, unless a header names more. */
  static List<Row> asCells(List<Row> rows) {
    List<Row> cut = new ArrayList<>();
    int figures = 1;
    for (Row row : rows) {
      List<String> words = withUnits(row.cells());
      if (!row.hasNumber() && namesSeveralFigures(words)) {
        figures = words.size() - 1;
        cut.add(Row.of(words, row.at(), null));
      } else {
        cut.add(Row.of(cells(words, figures, row.at()), row.at(), null));
      }
    }
    return cut;
  }

  /** Joins each unit to the number or heading before it. */
  private static List<String> withUnits(List<String> words) {
    List<String> joined = new ArrayList<>();
    for (int i = 0; i < words.size(); i++) {
      String word = words.get(i);
      boolean beforeFigure = i + 1 < words.size() && word.length() == 1 && !word.equals("h");
      if (i > 1
          && !Numbers.looksNumeric(word)
          && (word.matches("[(\\[].*[)\\]]")
              || (Numbers.looksNumeric(words.get(i - 1))
                  && !beforeFigure
                  && ColumnUnit.isUnit(word)))) {
        joined.set(joined.size() - 1, joined.get(joined.size() - 1) + " " + word);
      } else {
        joined.add(word);
      }
    }
    return joined;
  }

  private static boolean namesSeveralFigures(List<String> words) {
    List<Role> roles = words.stream().skip(1).map(word -> Heading.of(0, word).role()).toList();
    return roles.size() > 1
        && (roles.contains(Role.REPAIR) || roles.contains(Role.QUANTITY))
        && roles.stream().anyMatch(Role::isFigure);
  }

  private static List<String> cells(List<String> words, int figures, Location at) {
    if (words.size() <= figures + 1) {
      return words;
    }
    int split = words.size() - figures;
    String last = words.get(words.size() - 1);
    if (figures == 1 && !Numbers.looksNumeric(last) && !Character.isDigit(last.charAt(0))) {
      return List.of(words.get(0), String.join(" ", words.subList(1, words.size())));
    }
    String before = words.get(split - 1);
    if (Numbers.looksNumeric(before.split(" ", -1)[0]) && !before.matches("[0-9]+")) {
      throw at.error(
          "the row has two figures, "
              + before
              + " and "
              + words.get(split)
              + "; a parts table takes one");
    }
    return Stream.concat(
            Stream.of(String.join(" ", words.subList(0, split))), words.stream().skip(split))
        .toList();
  }
}
