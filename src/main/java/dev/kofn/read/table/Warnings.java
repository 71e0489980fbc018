package dev.kofn.read.table;

import dev.kofn.model.InputException;
import dev.kofn.model.Location;
import dev.kofn.support.Decimals;
import dev.kofn.support.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** What was accepted in a table, but may not mean what its author thinks. */
final class Warnings {
  private static final int LINES_NAMED = 5;

  private final List<String> said = new ArrayList<>();

  void add(Location at, String warning) {
    said.add(at + ": " + warning);
  }

  /** Adds one that names its location itself. */
  void add(String warning) {
    said.add(warning);
  }

  /** Says one thing of any number of rows, once. It continues the sentence "the row ...". */
  void ofRows(List<Row> rows, String predicate) {
    if (rows.isEmpty()) {
      return;
    }
    String others =
        rows.stream()
            .skip(1)
            .limit(LINES_NAMED)
            .map(row -> String.valueOf(row.at().line()))
            .collect(Collectors.joining(", "));
    int unnamed = rows.size() - 1 - LINES_NAMED;
    add(
        rows.get(0).at(),
        "the row "
            + Spelling.quote(String.join(", ", rows.get(0).filled()))
            + " "
            + predicate
            + (others.isEmpty()
                ? ""
                : " (so too "
                    + (rows.size() > 2 ? "lines " : "line ")
                    + others
                    + (unnamed > 0 ? " and " + Decimals.grouped(unnamed) + " more)" : ")")));
  }

  /**
   * Does the work. A refusal repeats the warnings so far, as a wrong code page may be its cause.
   */
  <T> T explaining(Supplier<T> work) {
    List<String> earlier = all();
    try {
      return work.get();
    } catch (InputException refusal) {
      throw earlier.isEmpty()
          ? refusal
          : refusal.location().error(refusal.reason() + " (" + earlier.get(0) + ")");
    }
  }

  List<String> all() {
    return List.copyOf(said);
  }
}
