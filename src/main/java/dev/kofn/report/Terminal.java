package dev.kofn.report;

import dev.kofn.report.words.Table;
import dev.kofn.report.words.Wrapping;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Lays out paragraphs and tables in 100 columns. */
final class Terminal {
  private static final int WIDTH = 100;
  private static final int GAP = 3;
  private static final int PAGE = 4096;
  private static final int NARROWEST = 8;

  private final PrintWriter out;

  Terminal(PrintWriter out) {
    this.out = out;
  }

  void blank() {
    out.print('\n');
  }

  /** A line that must stay whole, to be copied. */
  void verbatim(String text) {
    out.print(text + "\n");
  }

  void paragraph(int indent, String text) {
    hanging(" ".repeat(indent), text);
  }

  void bullet(String text) {
    hanging("  - ", text);
  }

  private void hanging(String lead, String text) {
    String start = lead;
    for (String line : wrap(text, WIDTH - lead.length())) {
      verbatim(start + line);
      start = " ".repeat(lead.length());
    }
  }

  /** A very long table is laid out a page at a time, in constant memory. */
  void table(Table table) {
    for (int from = 0; from < table.rows().size(); from += PAGE) {
      List<List<String>> page = new ArrayList<>(List.of(table.header()));
      page.addAll(table.rows().subList(from, Math.min(from + PAGE, table.rows().size())));
      page(page);
    }
  }

  /** A table that is too wide wraps its wordiest column first, so that numbers stay whole. */
  private void page(List<List<String>> rows) {
    int[] widths = new int[rows.get(0).size()];
    Arrays.setAll(
        widths,
        column ->
            Math.min(WIDTH, rows.stream().mapToInt(row -> width(row.get(column))).max().orElse(0)));
    int[] words = new int[widths.length];
    Arrays.setAll(
        words,
        column ->
            rows.stream()
                .flatMap(row -> Arrays.stream(row.get(column).split(" ")))
                .mapToInt(Terminal::width)
                .max()
                .orElse(0));
    // A column that can be narrowed with no word broken goes first.
    Comparator<Integer> bySlack =
        Comparator.comparing(
            column -> widths[column] > Math.max(NARROWEST, Math.min(words[column], WIDTH / 4)));
    while (2 + Arrays.stream(widths).sum() + GAP * (widths.length - 1) > WIDTH) {
      int widest =
          IntStream.range(0, widths.length)
              .boxed()
              .max(bySlack.thenComparingInt(column -> (column == 0 ? 2 : 1) * widths[column]))
              .orElseThrow();
      if (widths[widest]-- <= NARROWEST) {
        break;
      }
    }
    rows.forEach(row -> row(row, widths));
  }

  private void row(List<String> row, int[] widths) {
    List<List<String>> cells =
        IntStream.range(0, widths.length)
            .mapToObj(column -> wrap(row.get(column), widths[column]))
            .toList();
    int height = cells.stream().mapToInt(List::size).max().orElse(0);
    for (int line = 0; line < height; line++) {
      StringBuilder text = new StringBuilder("  ");
      for (int column = 0; column < widths.length; column++) {
        String cell = line < cells.get(column).size() ? cells.get(column).get(line) : "";
        text.append(cell).append(" ".repeat(Math.max(1, widths[column] - width(cell) + GAP)));
      }
      verbatim(text.toString().stripTrailing());
    }
  }

  private static List<String> wrap(String text, int columns) {
    return Wrapping.lines(text, line -> width(line) <= columns);
  }

  /** East Asian letters and emoji take two columns, and combining marks none. */
  private static int width(String text) {
    return text.codePoints()
        .map(
            c -> {
              if (Character.getType(c) == Character.NON_SPACING_MARK) {
                return 0;
              }
              boolean wide =
                  (c >= 0x2E80 && c <= 0xD7A3)
                      || (c >= 0xF900 && c <= 0xFAFF)
                      || (c >= 0xFF00 && c <= 0xFF60)
                      || c >= 0x1F300;
              return wide ? 2 : 1;
            })
        .sum();
  }
}
