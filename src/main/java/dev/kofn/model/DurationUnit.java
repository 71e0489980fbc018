package dev.kofn.model;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A unit of time. A year has 8,760 hours, and a month 730.
 *
 * @since 0.2.0
 */
public enum DurationUnit {
  /** Seconds. */
  SECONDS("s", 1, "s|secs?|seconds?"),
  /** Minutes. */
  MINUTES("min", 60, "mins?|minutes?"),
  /** Hours. */
  HOURS("h", 3600, "h|hrs?|hours?"),
  /** Days. */
  DAYS("d", 24 * 3600, "d|days?"),
  /** Weeks. */
  WEEKS("weeks", 168 * 3600, "w|wks?|weeks?"),
  /** Months of 730 hours. */
  MONTHS("months", 730 * 3600, "mos?|mths?|months?"),
  /** Years of 8,760 hours. */
  YEARS("years", 8760 * 3600, "a|y|yrs?|years?|annum");

  private final String symbol;
  private final int seconds;
  private final Pattern spellings;

  DurationUnit(String symbol, int seconds, String spellings) {
    this.symbol = symbol;
    this.seconds = seconds;
    this.spellings = Pattern.compile("(?i)(" + spellings + ")\\.?");
  }

  /** The unit in any of its usual spellings. Empty for {@code m}, which could be two of them. */
  public static Optional<DurationUnit> parse(String text) {
    return Stream.of(values())
        .filter(unit -> unit.spellings.matcher(text.strip()).matches())
        .findAny();
  }

  /** So many of this unit, in the other. */
  public double convert(double amount, DurationUnit other) {
    return other == this || !Double.isFinite(amount)
        ? amount
        : convert(BigDecimal.valueOf(amount), other).doubleValue();
  }

  BigDecimal convert(BigDecimal amount, DurationUnit other) {
    return other == this
        ? amount
        : amount
            .multiply(BigDecimal.valueOf(seconds))
            .divide(BigDecimal.valueOf(other.seconds), MathContext.DECIMAL128);
  }

  /** The unit's name, as in {@code per year}. */
  public String singular() {
    return plural().substring(0, plural().length() - 1);
  }

  /** The unit's name, as in {@code 5 years}. */
  public String plural() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** A number as written, with this unit's name after it. */
  public String after(String number) {
    return number + " " + (number.equals("1") ? singular() : plural());
  }

  /** The unit as results name it: s, min, h, d, weeks, months or years. */
  @Override
  public String toString() {
    return symbol;
  }
}
