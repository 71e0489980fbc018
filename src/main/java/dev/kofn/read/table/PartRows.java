package dev.kofn.read.table;

import dev.kofn.read.table.Summaries.Kind;
import dev.kofn.read.text.Numbers;
import dev.kofn.support.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;

/** Picks the rows of a table's body that are parts. */
record PartRows(PartColumns columns, Notation notation, boolean headed, Warnings warnings) {
  /** A total is rounded, and so are the figures that it was made from. */
  private static final double ROUNDING = 0.002;

  /** A longer list is a program's export, and is not searched for a total with no label. */
  private static final int MOST_SUMMED = 10_000;

  List<Row> among(List<Row> body) {
    List<Row> parts = new ArrayList<>();
    List<Row> summaries = new ArrayList<>();
    List<Row> remarks = new ArrayList<>();
    List<Row> doubtful = new ArrayList<>();
    int lastPart = body.size() - 1;
    while (lastPart >= 0
        && (isRemark(body.get(lastPart)) || kind(body.get(lastPart)).compareTo(Kind.WHOLE) >= 0)) {
      lastPart--;
    }
    for (int i = 0; i < body.size(); i++) {
      Row row = body.get(i);
      Kind kind = kind(row);
      if (isRemark(row)) {
        remarks.add(row);
      } else if (kind == Kind.SUM || (kind == Kind.WHOLE && i > lastPart && !parts.isEmpty())) {
        // A row named "System" is left out only where its figure or its place bears that out.
        if (!headed || !(kind == Kind.SUM || !summaries.isEmpty() || sumsUp(row, parts))) {
          throw row.at()
              .error(
                  "the row "
                      + Spelling.quote(label(row))
                      + " looks like a summary and not a part; remove or rename it");
        }
        summaries.add(row);
      } else if (i == lastPart
          && row.cell(columns.name().column()).isEmpty()
          && sumsUp(row, parts)) {
        summaries.add(row);
      } else {
        if (kind != Kind.ENTRY || (i == lastPart && isUnlabelledTotal(row, parts))) {
          doubtful.add(row);
        }
        parts.add(row);
      }
    }
    warnings.ofRows(summaries, "is taken for a summary and left out; rename it if it is a part");
    warnings.ofRows(remarks, "has no figure, and is left out");
    warnings.ofRows(
        doubtful, "counts as a part, but could be a summary of others; remove it if it is");
    return parts;
  }

  /** That 0.1 and 0.2 are followed by 0.3 is chance, so a sum takes three parts to be a sign. */
  private boolean isUnlabelledTotal(Row row, List<Row> parts) {
    return (parts.size() > 2 || isOfWorking()) && parts.size() < MOST_SUMMED && sumsUp(row, parts);
  }

  private boolean isOfWorking() {
    return columns.figure().key().matches("reliability|availability");
  }

  private boolean isRemark(Row row) {
    return headed && Summaries.isRemark(row);
  }

  private Kind kind(Row row) {
    return Summaries.kind(label(row));
  }

  private String label(Row row) {
    String name = row.cell(columns.name().column());
    return name.isEmpty()
        ? row.filled().stream().filter(cell -> !Numbers.looksNumeric(cell)).findFirst().orElse("")
        : name;
  }

  /** Whether the row's figure is that of the parts in series, or the plain sum of theirs. */
  private boolean sumsUp(Row row, List<Row> parts) {
    FigureColumn figure = columns.figure();
    double stated = figure.badness(row, notation);
    double sum = 0;
    double weighted = 0;
    double logSurvival = 0;
    for (Row part : parts) {
      double one = figure.badness(part, notation);
      long copies = columns.copies(part, notation);
      sum += one;
      weighted += (double) copies * one;
      logSurvival += (double) copies * Math.log1p(-Math.min(1, one));
    }
    double series = figure.heading().role().isProbability() ? -Math.expm1(logSurvival) : weighted;
    // Probabilities of working are multiplied, and never added up.
    return parts.size() > 1
        && (isOfWorking() ? DoubleStream.of(series) : DoubleStream.of(series, sum, weighted))
            .anyMatch(total -> Math.abs(stated / total - 1) < ROUNDING);
  }
}
