package dev.kofn.read.table;

import dev.kofn.model.Location;
import dev.kofn.read.text.Numbers;
import dev.kofn.support.Spelling;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Looks over the figures of a parts table for signs that they are not what their heading says. */
record FigureReview(TableLayout layout, PartColumns columns, Notation notation, Warnings warnings) {
  private static final Pattern BLANK = Pattern.compile("(?i)|[-–—]|n/?a|none");

  /** Whether a cell says that the part has no such figure. */
  static boolean isBlank(String cell) {
    return BLANK.matcher(cell).matches();
  }

  void review(List<Row> parts) {
    FigureColumn figure = columns.figure();
    Location first = parts.get(0).at();
    if (figure.key().matches("reliability|availability")) {
      if (figure.unit().percent()
          && parts.stream().allMatch(row -> row.cell(figure.column()).matches("0?[.,][0-9]+|1"))) {
        throw first.error(
            "the header says percent, but the figures look like fractions; write % after each, or"
                + " take it out of the header");
      }
      if (!figure.heading().sure()
          && parts.stream().allMatch(row -> figure.badness(row, notation) > 0.5)) {
        warnings.add(
            first,
            "the figures are read as probabilities of working, and all are below 0.5; if they are"
                + " of failing, head them 'failure probability'");
      }
    } else {
      warnings.ofRows(
          parts.stream()
              .filter(row -> row.cell(figure.column()).matches("0([.,]0*)?( ?%|[eE].*)?"))
              .toList(),
          "has a figure of 0, so the part never fails");
    }
    if (figure.key().equals("afr")
        && figure.unit().percent()
        && parts.stream().allMatch(row -> row.cell(figure.column()).matches("0?[.,]0[0-9]+"))) {
      warnings.add(
          first,
          "the heading says percent, so every AFR is below 0.1%; if the figures are fractions, take"
              + " % out of the heading");
    }
    for (FigureColumn column : columns.figures()) {
      if (column.heading().role() == Role.REPAIR) {
        warnings.ofRows(
            parts.stream()
                .filter(row -> isBlank(row.cell(column.column())) && !columns.isTested(row))
                .toList(),
            "has no repair time, so the part is never repaired");
      }
      if (column.heading().role() == Role.TEST_INTERVAL) {
        warnings.ofRows(
            parts.stream().filter(row -> !columns.isTested(row)).toList(),
            "has no test interval, so "
                + (figure.heading().isUndetected()
                    ? "its failure is never found"
                    : "any repair starts as soon as it fails"));
      }
      if (isBareTime(column, parts)) {
        reviewBare(column, parts);
      }
    }
  }

  private boolean isBareTime(FigureColumn column, List<Row> parts) {
    return column.needsUnit()
        && parts.stream().anyMatch(row -> Numbers.looksNumeric(row.cell(column.column())));
  }

  /** A bare number takes the unit of the others, which is wrong if its own stands unread nearby. */
  private void reviewBare(FigureColumn column, List<Row> parts) {
    Location header = Objects.requireNonNull(layout.header()).at();
    String unknown = column.unit().unknown();
    if (!unknown.isEmpty()) {
      String said =
          Spelling.quote(unknown)
              + " in the heading "
              + column.heading().quoted()
              + " is no unit that kofn knows";
      if (columns.figures().stream().anyMatch(other -> !other.unit().isBare())) {
        throw header.error(said + "; write s, min, h, d, weeks, months or years");
      }
      warnings.add(header, said + ", so its numbers are taken to be in the unit of the time");
    }
    Stream.concat(layout.title().stream(), layout.body().stream().filter(Summaries::isRemark))
        .filter(row -> row.cells().stream().anyMatch(ColumnUnit::isNamedIn))
        .findFirst()
        .ifPresent(
            row ->
                warnings.add(
                    row.at(),
                    "this line names a unit, which is not applied to "
                        + column.heading().quoted()
                        + "; put it in that heading"));
    if (column.heading().role() == Role.RATE
        && parts.stream().allMatch(row -> column.badness(row, notation) >= 1)) {
      warnings.add(
          header,
          "the rates under "
              + column.heading().quoted()
              + " have no unit, and are 1 or more per unit of time; add (FIT) or (FPMH) to the"
              + " heading if that is meant");
    }
  }
}
