package dev.kofn.read.table;

import dev.kofn.model.InputException;
import dev.kofn.model.Location;
import dev.kofn.read.text.Numbers;
import dev.kofn.support.Spelling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Which columns of a parts table hold what.
 *
 * @param figures the column that says how likely a part is to fail, and then any that go with it
 * @param quantity the column with the number of copies, or null
 * @param agreeing columns that give the same figure in another form
 * @param ignored the headings of all the others
 */
record PartColumns(
    Heading name,
    List<FigureColumn> figures,
    @Nullable Heading quantity,
    List<Heading> agreeing,
    List<Heading> ignored) {
  /** Two columns that differ by less are one figure, rounded in two ways. */
  private static final double ROUNDING = 0.01;

  private static final int ROWS_SAMPLED = 1000;

  /** The columns of a table with no header: a name, and then a reliability. */
  static PartColumns unheaded(Row row) {
    int last = row.cells().size() - 1;
    if (row.filledCells() != 2 || last == 0 || row.cell(last - 1).isEmpty()) {
      throw row.at()
          .error(
              "a row needs a name and a reliability, but this has "
                  + row.filledCells()
                  + (row.filledCells() > 2
                      ? " cells; add a header with a column such as 'reliability', 'MTBF' or"
                          + " 'failure rate', and write numbers with a point"
                      : " cell"));
    }
    if (!Numbers.looksNumeric(row.value(last))) {
      throw row.at()
          .error(
              Spelling.quote(row.cell(last))
                  + " is not a probability, nor a heading such as 'reliability' or 'failure"
                  + " probability'; start a title with '# '");
    }
    return new PartColumns(
        new Heading(last - 1, "", Role.NAME, false, ""),
        List.of(FigureColumn.of(new Heading(last, "", Role.RELIABILITY, false, ""), -1, row.at())),
        null,
        List.of(),
        List.of());
  }

  /** The columns that a header names, judged also by what stands under them. */
  static PartColumns named(Row header, List<Row> body, Sheet sheet) {
    return new Choice(header, body.subList(0, Math.min(ROWS_SAMPLED, body.size())), sheet).made();
  }

  FigureColumn figure() {
    return figures.get(0);
  }

  /** Whether the row gives a proof-test interval. */
  boolean isTested(Row row) {
    return figures.stream()
        .anyMatch(
            column ->
                column.heading().role() == Role.TEST_INTERVAL
                    && !FigureReview.isBlank(row.value(column.column())));
  }

  long copies(Row row, Notation notation) {
    return quantity == null ? 1 : notation.count(row, quantity.column(), "the quantity");
  }

  /** The columns that hold numbers. */
  List<Integer> numeric() {
    return Stream.concat(figures.stream().map(FigureColumn::heading), Stream.ofNullable(quantity))
        .map(Heading::column)
        .toList();
  }

  /** The columns that were used and as what, and those that were not. */
  String described() {
    Stream<String> used =
        Stream.of(
                Stream.of(name.quoted() + " as name"),
                Stream.ofNullable(quantity).map(heading -> heading.quoted() + " as quantity"),
                figures.stream()
                    .map(
                        column ->
                            column.described()
                                + (column.unitColumn() < 0 ? "" : " with the unit beside it")))
            .flatMap(each -> each);
    return used.collect(Collectors.joining(", ", "Columns used: ", "."))
        + listed(" Found to agree: ", agreeing)
        + listed(" Ignored: ", ignored);
  }

  private static String listed(String lead, List<Heading> headings) {
    return headings.isEmpty()
        ? ""
        : headings.stream().map(Heading::quoted).collect(Collectors.joining(", ", lead, "."));
  }

  /** Gives the columns their roles, one at a time. */
  private static final class Choice {
    private final Location at;
    private final List<Row> rows;
    private final Sheet sheet;
    private final List<Heading> left;
    private final List<Heading> agreeing = new ArrayList<>();

    Choice(Row header, List<Row> rows, Sheet sheet) {
      this.at = header.at();
      this.rows = rows;
      this.sheet = sheet;
      this.left = new ArrayList<>(Heading.all(header));
      left.removeIf(heading -> heading.text().isEmpty() && cells(heading).findAny().isEmpty());
    }

    PartColumns made() {
      List<FigureColumn> figures = new ArrayList<>(List.of(figure()));
      Heading figure = figures.get(0).heading();
      if (figure.role() == Role.SCALE) {
        figures.add(
            take(
                only(Role.SHAPE, "the shapes")
                    .orElseThrow(
                        () ->
                            at.error(
                                "a Weibull life needs a column 'shape' beside "
                                    + figure.quoted()))));
      }
      Optional<Heading> tests =
          figure.role().isProbability()
              ? Optional.empty()
              : only(Role.TEST_INTERVAL, "the test intervals");
      tests.map(this::take).ifPresent(figures::add);
      if (!figure.role().isProbability() && (tests.isPresent() || !figure.isUndetected())) {
        only(Role.REPAIR, "the repair times").map(this::take).ifPresent(figures::add);
      }
      refuseStrayUnits(figures);
      Heading quantity =
          only(Role.QUANTITY, "the quantities")
              .filter(heading -> cells(heading).findAny().isPresent())
              .orElse(null);
      if (quantity != null && figure.isTotal()) {
        throw at.error(
            figure.quoted()
                + " could be for one part or for all that "
                + quantity.quoted()
                + " counts; give the figure of one, without 'total' in its heading");
      }
      left.remove(quantity);
      Heading name = name();
      left.remove(name);
      return new PartColumns(name, figures, quantity, agreeing, left);
    }

    private FigureColumn figure() {
      List<Heading> found = left.stream().filter(heading -> heading.role().isFigure()).toList();
      found = prefer(found, this::holdsNumbers);
      found = prefer(found, Heading::sure);
      found = prefer(found, heading -> !sheet.hiddenColumns().get(heading.column()));
      // A probability beside a life was worked out from it, for a mission that may not be this one.
      found = prefer(found, heading -> !heading.role().isProbability());
      found =
          prefer(
              found,
              heading ->
                  heading.role() != Role.LIFE
                      || left.stream().noneMatch(other -> other.role() == Role.SCALE));
      List<FigureColumn> columns = found.stream().map(this::take).toList();
      for (FigureColumn other : columns.subList(1, columns.size())) {
        if (!agree(columns.get(0), other)) {
          throw both(columns.get(0).heading(), other.heading(), "the figures, and they differ");
        }
        agreeing.add(other.heading());
      }
      return columns.get(0);
    }

    private boolean agree(FigureColumn one, FigureColumn other) {
      Notation notation = Notation.of(sheet, rows, List.of(one.column(), other.column()));
      double[] ratios =
          rows.stream()
              .filter(row -> !Summaries.isLabelled(row))
              .mapToDouble(row -> one.badness(row, notation) / other.badness(row, notation))
              .filter(ratio -> !Double.isNaN(ratio))
              .toArray();
      if (ratios.length == 0) {
        // A cell that cannot be read is the better thing to report.
        Stream.of(one, other).forEach(column -> column.text(rows.get(0), notation));
      }
      return one.key().endsWith("availability") == other.key().endsWith("availability")
          && ratios.length > 0
          && Arrays.stream(ratios).allMatch(ratio -> Math.abs(ratio - 1) <= ROUNDING);
    }

    /** Uses the column, and with it a column of units to its right. */
    private FigureColumn take(Heading heading) {
      Optional<Heading> units =
          left.stream()
              .filter(next -> next.column() == heading.column() + 1 && holdsUnits(next))
              .findAny();
      left.remove(heading);
      units.ifPresent(left::remove);
      return FigureColumn.of(heading, units.map(Heading::column).orElse(-1), at);
    }

    private void refuseStrayUnits(List<FigureColumn> figures) {
      Optional<Heading> stray = left.stream().filter(this::holdsUnits).findFirst();
      for (FigureColumn column : figures) {
        if (stray.isPresent() && column.needsUnit()) {
          throw at.error(
              "the units under "
                  + stray.get().quoted()
                  + " could be those of "
                  + column.heading().quoted()
                  + "; put units to the right of their figures, or in the heading");
        }
      }
    }

    private boolean holdsUnits(Heading heading) {
      return Heading.plain(heading.text()).matches("|.*\\b(units?|uom)")
          && cells(heading).findAny().isPresent()
          && cells(heading).allMatch(ColumnUnit::isUnit);
    }

    private Optional<Heading> only(Role role, String what) {
      List<Heading> found =
          left.stream()
              .filter(
                  heading -> heading.role() == role && (holdsNumbers(heading) || heading.sure()))
              .toList();
      found = prefer(prefer(found, this::holdsNumbers), Heading::sure);
      if (found.size() > 1) {
        throw both(found.get(0), found.get(1), what);
      }
      return found.stream().findFirst();
    }

    private Heading name() {
      List<Heading> found = prefer(left, heading -> cells(heading).findAny().isPresent());
      Heading firstText = prefer(found, this::holdsText).stream().findFirst().orElse(null);
      found = prefer(found, heading -> heading.role() == Role.NAME || heading.equals(firstText));
      found = prefer(found, heading -> cells(heading).distinct().count() == cells(heading).count());
      found = prefer(found, this::holdsText);
      found = prefer(found, heading -> heading.role() == Role.NAME && heading.sure());
      return prefer(found, heading -> heading.role() == Role.NAME).stream()
          .findFirst()
          .orElseThrow(() -> at.error("the table needs a column of names"));
    }

    private InputException both(Heading one, Heading other, String what) {
      return at.error(
          "both " + one.quoted() + " and " + other.quoted() + " could hold " + what + "; keep one");
    }

    private Stream<String> cells(Heading heading) {
      return rows.stream().map(row -> row.cell(heading.column())).filter(cell -> !cell.isEmpty());
    }

    private boolean holdsText(Heading heading) {
      return 2 * cells(heading).filter(Numbers::looksNumeric).count() < cells(heading).count();
    }

    private boolean holdsNumbers(Heading heading) {
      return cells(heading).anyMatch(cell -> cell.matches("[=#.,0-9].*|[x×] ?[0-9]+"));
    }

    /** Those that pass, or all if none does. */
    private static List<Heading> prefer(List<Heading> headings, Predicate<Heading> test) {
      List<Heading> passed = headings.stream().filter(test).toList();
      return passed.isEmpty() ? headings : passed;
    }
  }
}
