package dev.kofn.report;

import dev.kofn.report.words.Table;
import dev.kofn.report.words.WorkingSections;
import dev.kofn.result.CoefficientTable;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.List;
import java.util.stream.IntStream;

/** The table of at-least coefficients, as text and CSV. */
public final class CoefficientReport {
  private static final int WIDEST_GRID = 12;

  private CoefficientReport() {}

  /** A grid if it fits the terminal, and else each sum written out. */
  public static void text(CoefficientTable table, PrintWriter out) {
    Terminal terminal = new Terminal(out);
    terminal.paragraph(
        0,
        "P(at least k work) is a weighted sum of the symmetric sums Sj, with the weights (-1)^(j-k)"
            + " C(j-1, k-1). With fewer than "
            + table.n()
            + " members, stop at their number.");
    terminal.blank();
    if (table.n() > WIDEST_GRID) {
      table
          .rows()
          .forEach(
              row ->
                  terminal.bullet(
                      "at least "
                          + row.k()
                          + ": "
                          + WorkingSections.sum(row.coefficients(), row.k(), " ", j -> "S" + j)));
      return;
    }
    List<String> header =
        IntStream.rangeClosed(0, table.n()).mapToObj(j -> j == 0 ? "k" : "S" + j).toList();
    terminal.table(
        new Table(
            header,
            table.rows().stream()
                .map(
                    row ->
                        IntStream.rangeClosed(0, table.n())
                            .mapToObj(
                                j ->
                                    j == 0
                                        ? Integer.toString(row.k())
                                        : j < row.k()
                                            ? ""
                                            : row.coefficients().get(j - row.k()).toString())
                            .toList())
                .toList()));
  }

  /** One row for each k and j. */
  public static void csv(CoefficientTable table, Writer out) throws IOException {
    out.write("k,j,coefficient\n");
    for (CoefficientTable.Row row : table.rows()) {
      for (int i = 0; i < row.coefficients().size(); i++) {
        out.write(row.k() + "," + (row.k() + i) + "," + row.coefficients().get(i) + "\n");
      }
    }
  }
}
