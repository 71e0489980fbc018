package dev.kofn.model;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.kofn.support.Decimals;
import dev.kofn.support.Spelling;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A duration or a rate as it was typed, with its unit if it has one.
 *
 * @since 0.2.0
 */
public final class TimeAmount {
  private static final String NUMBER = "[+-]?[0-9_.]++(?:[eE][+-]?[0-9]++)?+";
  private static final Pattern LEADING_NUMBER = Pattern.compile("(" + NUMBER + ") *+(.*)");
  private static final Pattern MULTIPLE =
      Pattern.compile("(?:(k|M|(?i:thousand|million|billion)) ++|(M|k)(?=h))(.+)");
  private static final Map<String, Integer> POWERS =
      Map.of("k", 3, "thousand", 3, "m", 6, "million", 6, "billion", 9);
  private static final Pattern PER =
      Pattern.compile(
          "(?i)(%?) *+(?:failures? *+|f(?=/))?(?:1?/|per\\b|in(?= [0-9])|p\\.(?=a)) *+(.+)");
  private static final Pattern INVERSE = Pattern.compile("(%?) *+(\\p{L}++)(?:\\^?-1|⁻¹)");

  private final boolean rate;
  private final BigDecimal number;
  private final @Nullable DurationUnit unit;
  private final String text;

  private TimeAmount(boolean rate, BigDecimal number, @Nullable DurationUnit unit, String text) {
    this.rate = rate;
    this.number = number;
    this.unit = unit;
    this.text = text;
  }

  /**
   * Reads {@code 500}, {@code 6.5 days}, {@code 5y} or {@code 2.5 million hours}.
   *
   * @throws InputException for anything else
   */
  public static TimeAmount duration(String typed) {
    return span(typed.strip())
        .orElseThrow(
            () ->
                new InputException(
                    Spelling.quote(typed)
                        + " is not a duration; write a number, and after it s, min, h, d, weeks,"
                        + " months or years"));
  }

  /**
   * Reads {@code 1e-6}, {@code 1e-6/h}, {@code 0.4%/year}, {@code 3 per 1e6 h}, {@code 100 FIT} or
   * {@code 2.5 FPMH}.
   *
   * @throws InputException for anything else
   */
  public static TimeAmount rate(String typed) {
    Matcher parts = LEADING_NUMBER.matcher(typed.strip());
    return (parts.matches() ? Decimals.parse(parts.group(1)) : Optional.<BigDecimal>empty())
        .flatMap(count -> rate(count, parts.group(1), parts.group(2)))
        .orElseThrow(
            () ->
                new InputException(
                    Spelling.quote(typed)
                        + " is not a rate; write it as 1e-6/h, 0.02/year, 0.4%/year, 100 FIT or 2.5"
                        + " FPMH"));
  }

  private static Optional<TimeAmount> rate(BigDecimal count, String digits, String rest) {
    if (rest.isEmpty()) {
      return Optional.of(new TimeAmount(true, count, null, digits));
    }
    if (rest.matches("(?i)fits?")) {
      return Optional.of(
          new TimeAmount(true, count.movePointLeft(9), DurationUnit.HOURS, digits + " FIT"));
    }
    if (rest.equalsIgnoreCase("fpmh")) {
      return Optional.of(
          new TimeAmount(true, count.movePointLeft(6), DurationUnit.HOURS, digits + " FPMH"));
    }
    if (rest.matches("(?i)% *afr")) {
      return per(count, digits, "%", "year");
    }
    return Stream.of(PER.matcher(rest), INVERSE.matcher(rest))
        .filter(Matcher::matches)
        .findFirst()
        .flatMap(per -> per(count, digits, per.group(1), per.group(2)));
  }

  /** The text as a duration or a rate, if it is one and names its unit. */
  static Optional<TimeAmount> withUnit(String text) {
    Matcher parts = LEADING_NUMBER.matcher(text);
    if (!parts.matches() || parts.group(2).isEmpty()) {
      return Optional.empty();
    }
    return span(text)
        .or(
            () ->
                Decimals.parse(parts.group(1))
                    .flatMap(count -> rate(count, parts.group(1), parts.group(2))));
  }

  private static Optional<TimeAmount> per(
      BigDecimal count, String digits, String percent, String period) {
    boolean counted = LEADING_NUMBER.matcher(period).matches();
    return span(counted ? period.replaceFirst("^10\\^", "1e") : "1 " + period)
        .filter(span -> span.unit != null && span.number.signum() > 0)
        .map(
            span ->
                new TimeAmount(
                    true,
                    count
                        .movePointLeft(percent.isEmpty() ? 0 : 2)
                        .divide(span.number, MathContext.DECIMAL128),
                    span.unit,
                    digits
                        + percent
                        + (span.number.compareTo(BigDecimal.ONE) == 0
                            ? "/" + requireNonNull(span.unit).singular()
                            : " per " + span.text)));
  }

  private static Optional<TimeAmount> span(String typed) {
    Matcher parts = LEADING_NUMBER.matcher(typed);
    BigDecimal count = parts.matches() ? Decimals.parse(parts.group(1)).orElse(null) : null;
    if (count == null) {
      return Optional.empty();
    }
    if (parts.group(2).isEmpty()) {
      return Optional.of(new TimeAmount(false, count, null, parts.group(1)));
    }
    Matcher multiple = MULTIPLE.matcher(parts.group(2));
    if (!multiple.matches()) {
      return DurationUnit.parse(parts.group(2))
          .map(unit -> new TimeAmount(false, count, unit, unit.after(parts.group(1))));
    }
    String word = requireNonNullElse(multiple.group(1), multiple.group(2)).toLowerCase(Locale.ROOT);
    BigDecimal multiplied = count.movePointRight(requireNonNull(POWERS.get(word)));
    return DurationUnit.parse(multiple.group(3))
        .map(
            unit ->
                new TimeAmount(false, multiplied, unit, unit.after(Decimals.plain(multiplied))));
  }

  /** Whether this is a rate, and not a duration. */
  public boolean isRate() {
    return rate;
  }

  /** The unit of the duration, or the one that the rate is per. Empty for a bare number. */
  public Optional<DurationUnit> unit() {
    return Optional.ofNullable(unit);
  }

  /** The amount in a unit. A bare number stays as it is, and so does any amount given no unit. */
  public BigDecimal in(@Nullable DurationUnit wanted) {
    if (unit == null || wanted == null) {
      return number;
    }
    return rate ? wanted.convert(number, unit) : unit.convert(number, wanted);
  }

  /** The same amount, in the given unit if it has none of its own. */
  public TimeAmount orIn(@Nullable DurationUnit implied) {
    return unit != null || implied == null
        ? this
        : new TimeAmount(
            rate, number, implied, rate ? text + "/" + implied.singular() : implied.after(text));
  }

  /** The digits as typed, and the unit spelled out. */
  @Override
  public String toString() {
    return text;
  }
}
