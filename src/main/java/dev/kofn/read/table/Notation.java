package dev.kofn.read.table;

import dev.kofn.model.Location;
import dev.kofn.read.text.Numbers;
import dev.kofn.read.xlsx.Worksheet.Origin;
import dev.kofn.support.Decimals;
import dev.kofn.support.Spelling;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * How a table writes its numbers, which decides what {@code 10.000} and {@code 10,000} are.
 *
 * @param decimal the mark that the table shows to be its decimal one, or 0 if it does not
 * @param pointByDefault whether a point is taken as decimal where nothing shows otherwise
 */
record Notation(char decimal, boolean pointByDefault) {
  private static final Pattern LEADING_NUMBER =
      Pattern.compile(
          "([+-]?(?:[0-9]{1,3}(?:["
              + " '’][0-9]{3})+(?![0-9])|[.,]?[0-9])[0-9.,_]*+(?:[eE][+-]?[0-9]+)?) ?(.*)");

  private static final Pattern EITHER = Pattern.compile("[+-]?[1-9][0-9]{0,2}[.,][0-9]{3}");
  private static final Pattern WITH_POINT = written(",", "\\.");
  private static final Pattern WITH_COMMA = written("\\.", ",");

  /** A number with a decimal point and no grouping, and whatever followed it in its cell. */
  record Amount(String number, String unit) {}

  private static Pattern written(String group, String decimal) {
    return Pattern.compile(
        "[+-]?([1-9][0-9]{0,2}("
            + group
            + "[0-9]{3})+|[0-9_]*)("
            + decimal
            + "[0-9_]*)?([eE][+-]?[0-9]+)?");
  }

  /** Learns from the numbers in those columns that can be read in one way only. */
  static Notation of(Sheet sheet, List<Row> rows, Collection<Integer> columns) {
    boolean point = false;
    boolean comma = false;
    for (Row row : rows) {
      for (int column : columns) {
        if (isPlain(row.cell(column))) {
          point |= row.cell(column).contains(".") && !isStored(row, column);
          continue;
        }
        Matcher cell = LEADING_NUMBER.matcher(row.cell(column));
        if (cell.matches() && !isStored(row, column)) {
          boolean asPoint = WITH_POINT.matcher(cell.group(1)).matches();
          boolean asComma = WITH_COMMA.matcher(cell.group(1)).matches();
          point |= asPoint && !asComma;
          comma |= asComma && !asPoint;
        }
      }
    }
    return new Notation(
        point == comma ? '\0' : point ? '.' : ',',
        !comma && (sheet.separator() == ',' || sheet.isWords()));
  }

  /** Whether it is digits with at most one point, which cannot group thousands. Most cells are. */
  private static boolean isPlain(String cell) {
    int point = cell.indexOf('.');
    for (int i = 0; i < cell.length(); i++) {
      if (i != point && (cell.charAt(i) < '0' || cell.charAt(i) > '9')) {
        return false;
      }
    }
    return cell.length() > point + 1
        && (point < 0 || cell.length() - point != ".000".length() || cell.charAt(0) == '0');
  }

  private static boolean isStored(Row row, int column) {
    return row.is(column, Origin.NUMBER) || row.is(column, Origin.STALE);
  }

  /**
   * The number with which a cell starts, if it does.
   *
   * @param small whether it cannot run to thousands, as a probability cannot
   */
  Optional<Amount> read(Row row, int column, boolean small) {
    String typed = row.value(column);
    if (isPlain(typed)) {
      return Optional.of(new Amount(typed, ""));
    }
    Matcher cell = LEADING_NUMBER.matcher(Numbers.withExponent(typed));
    if (!cell.matches()) {
      return Optional.empty();
    }
    String number = cell.group(1).replaceAll("[ '’]", "");
    String unit = cell.group(2);
    if (isStored(row, column)) {
      return Optional.of(new Amount(number, unit));
    }
    boolean either = EITHER.matcher(number).matches();
    boolean point =
        either
            ? ((small || unit.startsWith("%")) ? number.contains(".") : usesPoint(number, row.at()))
            : WITH_POINT.matcher(number).matches();
    if (!point && !WITH_COMMA.matcher(number).matches()) {
      return Optional.empty();
    }
    return Optional.of(
        new Amount(
            point ? number.replace(",", "") : number.replace(".", "").replace(',', '.'), unit));
  }

  private boolean usesPoint(String number, Location at) {
    if (decimal != '\0' || (pointByDefault && number.contains("."))) {
      return decimal != ',';
    }
    throw at.error(
        Spelling.quote(number)
            + " could be "
            + number.replaceAll("[.,]", "")
            + " or "
            + Decimals.plain(Double.parseDouble(number.replace(',', '.')))
            + "; write it without a mark for thousands, or with more or fewer than three decimals");
  }

  /** A whole number, perhaps written as 2x or 2 pcs. */
  long count(Row row, int column, String what) {
    String typed = row.value(column);
    if (typed.matches("(?i)[x×] ?[0-9]+|[1-9][0-9]{0,2}[.,](?!000)[0-9]{3}")
        && !isStored(row, column)) {
      // No count has a fraction, so the mark in 1,200 groups thousands.
      return Numbers.count(typed.replaceAll("[^0-9]", ""), what, row.at());
    }
    return Numbers.count(
        read(row, column, false)
            .filter(
                amount -> amount.unit().matches("(?i)(x|×|pcs?|ea|off|units?|pieces?|stk|шт)?\\.?"))
            .map(Amount::number)
            .orElse(typed),
        what,
        row.at());
  }
}
