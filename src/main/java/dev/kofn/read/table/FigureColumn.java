package dev.kofn.read.table;

import dev.kofn.model.DurationUnit;
import dev.kofn.model.InputException;
import dev.kofn.model.Location;
import dev.kofn.model.Probability;
import dev.kofn.model.TimeAmount;
import dev.kofn.support.Decimals;
import dev.kofn.support.Spelling;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A column of probabilities, durations or rates, whose cells it spells as a scenario file would.
 */
record FigureColumn(Heading heading, ColumnUnit unit, int unitColumn) {
  private static final Pattern CLOCK =
      Pattern.compile("([0-9]{1,9}):([0-5][0-9])(?::([0-5][0-9](?:\\.[0-9]+)?))?");
  private static final Pattern DATE =
      Pattern.compile("[0-9]{1,4}([-/.])[0-9]{1,2}\\1[0-9]{1,4}([ T].*)?|[0-9]{1,2}-\\p{L}{3}.*");

  /** The column, with the units of its cells in another, or with -1 in its heading. */
  static FigureColumn of(Heading heading, int unitColumn, Location header) {
    return new FigureColumn(heading, ColumnUnit.of(heading, header), unitColumn);
  }

  static boolean isDate(String cell) {
    return DATE.matcher(cell).matches() && !cell.matches("[0-9]{1,3}(\\.[0-9]{3})+( .*)?");
  }

  int column() {
    return heading.column();
  }

  String key() {
    return heading.role().key();
  }

  /** Whether it holds durations or rates, and neither its heading nor a column gives their unit. */
  boolean needsUnit() {
    return key().matches("mttf|mttr|test_interval|scale|failure_rate")
        && unit.isBare()
        && unitColumn < 0;
  }

  String text(Row row, Notation notation) {
    String typed = row.value(column());
    if (isDate(typed)) {
      throw row.at()
          .error(
              Spelling.quote(typed)
                  + " under "
                  + heading.quoted()
                  + " is a date; format the cell as a number, and type the figure again");
    }
    Matcher clock = CLOCK.matcher(typed);
    if (clock.matches()) {
      return hours(clock, row.at());
    }
    String beside = row.value(unitColumn);
    ColumnUnit applied =
        beside.isEmpty() ? unit : ColumnUnit.of(heading.withUnit(beside), row.at());
    return notation
        .read(
            row,
            column(),
            (heading.role().isProbability() && unit.power() == 0)
                || unit.percent()
                || heading.role() == Role.SHAPE)
        .map(amount -> applied.apply(amount.number(), amount.unit(), row.at()))
        .orElse(typed);
  }

  private String hours(Matcher clock, Location at) {
    boolean inHours = unit.suffix().equals(" hours") && unit.power() == 0;
    boolean duration =
        heading.role() == Role.REPAIR
            || heading.role() == Role.TEST_INTERVAL
            || heading.role() == Role.LIFE;
    // A spreadsheet stores 12:00 as hours even under a heading in minutes.
    if (!duration || !(inHours || (clock.group(3) != null && unit.isBare()))) {
      throw at.error(
          Spelling.quote(clock.group())
              + " under "
              + heading.quoted()
              + (duration
                  ? " could be hours and minutes, or minutes and seconds; write it as 12 h or 90"
                      + " min"
                  : " is a time; format the cell as a number"));
    }
    double seconds =
        3600.0 * Long.parseLong(clock.group(1))
            + 60 * Integer.parseInt(clock.group(2))
            + (clock.group(3) == null ? 0 : Double.parseDouble(clock.group(3)));
    return Decimals.plain(seconds / 3600) + " h";
  }

  /**
   * The probability of failure, the rate per hour, or the mean life's inverse; NaN if unreadable.
   */
  double badness(Row row, Notation notation) {
    try {
      String text = text(row, notation);
      return switch (key()) {
        case "mttf", "scale" -> 1 / TimeAmount.duration(text).in(DurationUnit.HOURS).doubleValue();
        case "failure_rate" -> TimeAmount.rate(text).in(DurationUnit.HOURS).doubleValue();
        case "afr" ->
            TimeAmount.rate(text.contains("/") ? text : text + "/year")
                .in(DurationUnit.HOURS)
                .doubleValue();
        default ->
            key().startsWith("un")
                ? Probability.parse(text).value()
                : Probability.parse(text).not().value();
      };
    } catch (InputException unreadable) {
      return Double.NaN;
    }
  }

  /** The heading, and what was made of it. */
  String described() {
    String scale =
        (unit.power() == 0 ? "" : "1e" + unit.power())
            + (unit.percent() ? "%" : "")
            + unit.suffix();
    String units =
        scale.isEmpty()
            ? ""
            : scale.startsWith("/") ? " per " + scale.substring(1) : " in " + scale.strip();
    return heading.quoted()
        + " as "
        + (key().equals("afr")
            ? "failure rate" + units + (unit.isBare() ? " per year" : "")
            : key().replace('_', ' ') + units);
  }
}
