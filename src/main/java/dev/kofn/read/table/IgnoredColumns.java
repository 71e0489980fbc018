package dev.kofn.read.table;

import dev.kofn.model.Location;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Warns of each column that is not read, and could change the answer if it were. */
final class IgnoredColumns {
  private static final Pattern TESTS =
      Pattern.compile("\\b(proof|test interval|inspection interval|ti|t1|pti)\\b");
  private static final Pattern COMMON_CAUSE = Pattern.compile("\\b(beta|ccf|common cause)\\b|β");
  private static final Pattern LOGIC =
      Pattern.compile(
          "\\b(redundan\\w*|spares?|standby|voting|vote|architecture|config\\w*|required|needed|k|hft|[km]"
              + " ?oo ?n|series|parallel|group|shared|include\\w*|exclude\\w*|enabled|active|in"
              + " use|fitted|dnp|distribution|units?|uom)\\b");
  private static final Pattern HARMLESS =
      Pattern.compile(
          "\\b(costs?|price|weight|mass|serial|s/n|p/n|pn|(part|model|item|drawing|line)"
              + " (no|number)|id|ref\\w*|rev\\w*|version|date|page|capacity|size|notes?|comments?|remarks?|description|source|vendor|supplier|manufacturer|mfg|model|location|rack|slot|firmware)\\b|[$€£]");
  private static final Pattern COUNTING =
      Pattern.compile("^(?!.*(cost|price|weight|mass)).*\\b(per|of|group|each)\\b");
  private static final Pattern AMOUNT_OR_FLAG =
      Pattern.compile("(?i)[=x×<>~]? ?[.,]?[0-9].*|=.*|yes|no|y|n|true|false");

  private IgnoredColumns() {}

  static void review(PartColumns columns, List<Row> parts, Location header, Warnings warnings) {
    for (Heading heading : columns.ignored()) {
      List<String> cells =
          parts.stream()
              .map(row -> row.cell(heading.column()))
              .filter(cell -> !cell.isEmpty())
              .toList();
      if (!cells.isEmpty()) {
        consequence(heading, cells, columns)
            .ifPresent(
                said ->
                    warnings.add(header, "the column " + heading.quoted() + " is ignored" + said));
      }
    }
  }

  private static Optional<String> consequence(
      Heading heading, List<String> cells, PartColumns columns) {
    Heading figure = columns.figure().heading();
    String words = Heading.plain(heading.text());
    boolean amounts =
        2
                * cells.stream()
                    .filter(
                        cell ->
                            AMOUNT_OR_FLAG.matcher(cell).matches() && !FigureColumn.isDate(cell))
                    .count()
            >= cells.size();
    if (TESTS.matcher(words).find()
        && columns.figures().stream()
            .anyMatch(column -> column.heading().role() == Role.TEST_INTERVAL)) {
      return Optional.of("; only the proof tests count, and each finds every failure at once");
    }
    if (TESTS.matcher(words).find() || heading.role() == Role.TEST_INTERVAL) {
      return Optional.of(
          ", so no test finds or mends a failure, and the result is no PFDavg; that takes a rate or"
              + " a life, and a column 'proof test interval'");
    }
    if (COMMON_CAUSE.matcher(words).find()) {
      return Optional.of("; --beta adds a case with common-cause failures");
    }
    if (heading.role() == Role.REPAIR) {
      return Optional.of(
          figure.isUndetected()
              ? ", as no repair follows an undetected failure"
              : "; the figures are from " + figure.quoted());
    }
    if (heading.role().isFigure() && amounts) {
      return Optional.of("; the figures are from " + figure.quoted());
    }
    if (heading.role() == Role.QUANTITY && (amounts || columns.quantity() == null)) {
      return Optional.of("; quantities are read from one column of whole numbers");
    }
    // "Units per rack" and "size of group" are counts, whatever else they mention.
    boolean harmless = heading.role() == Role.NAME || HARMLESS.matcher(words).find();
    if ((harmless && !(amounts && COUNTING.matcher(words).find()))
        || numbersTheRows(words, cells)) {
      return Optional.empty();
    }
    if (LOGIC.matcher(words).find()) {
      return Optional.of("; every row counts, under the one relation that was given");
    }
    boolean counts =
        columns.quantity() == null && cells.stream().allMatch(cell -> cell.matches("[0-9]{1,3}"));
    return amounts
        ? Optional.of(counts ? "; if it counts the parts, head it 'quantity'" : "")
        : Optional.empty();
  }

  private static boolean numbersTheRows(String words, List<String> cells) {
    return words.matches("|#|(s\\.? ?)?(no|nr)\\.?|№|pos\\.?|row|line|index")
        && IntStream.range(0, cells.size())
            .allMatch(
                i -> cells.get(i).equals(String.valueOf(i + (cells.get(0).equals("0") ? 0 : 1))));
  }
}
