package dev.kofn.report.words;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Rows of text under a header, for the terminal or the page. */
public record Table(List<String> header, List<List<String>> rows) {
  /** A table with no rows yet. */
  public static Table of(String... header) {
    return new Table(List.of(header), new ArrayList<>());
  }

  /** Adds a row. */
  public void add(String... cells) {
    rows.add(List.of(cells));
  }

  /** The table without the columns in which every cell is empty. */
  public Table trimmed() {
    int[] kept =
        IntStream.range(0, header.size())
            .filter(column -> rows.stream().anyMatch(row -> !row.get(column).isEmpty()))
            .toArray();
    UnaryOperator<List<String>> keep = row -> Arrays.stream(kept).mapToObj(row::get).toList();
    return new Table(keep.apply(header), rows.stream().map(keep).toList());
  }
}
