package dev.kofn.support;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads and writes decimal numbers, the same way in every locale. */
public final class Decimals {
  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?([0-9]+\\.?[0-9]*|\\.[0-9]+)([eE][+-]?[0-9]{1,3})?");
  private static final int LONGEST = 400;

  /** More digits than people type, and fewer than a double's rounding leaves. */
  private static final int TYPED_DIGITS = 13;

  private static final double LARGEST_DENOMINATOR = 1e7;

  private Decimals() {}

  /** The number with the digits as typed; underscores may group them. Empty for anything else. */
  public static Optional<BigDecimal> parse(String text) {
    String bare = text.strip().replace("_", "");
    return bare.length() <= LONGEST && (isPlain(bare) || DECIMAL.matcher(bare).matches())
        ? Optional.of(new BigDecimal(bare))
        : Optional.empty();
  }

  /** Digits with at most one point, as most numbers are. A pattern takes ten times as long. */
  private static boolean isPlain(String text) {
    int point = text.indexOf('.');
    for (int i = 0; i < text.length(); i++) {
      if (i != point && (text.charAt(i) < '0' || text.charAt(i) > '9')) {
        return false;
      }
    }
    return text.length() > (point < 0 ? 0 : 1);
  }

  /** The shortest usual spelling that reads back as the same double. */
  public static String plain(double value) {
    return Double.isFinite(value) ? plain(BigDecimal.valueOf(value)) : Double.toString(value);
  }

  /** The number without trailing zeros, with an exponent only if it is very small or large. */
  public static String plain(BigDecimal value) {
    return spell(value.stripTrailingZeros());
  }

  /** The number rounded to at most that many significant digits. */
  public static String significant(double value, int digits) {
    return Double.isFinite(value)
        ? plain(BigDecimal.valueOf(value).round(new MathContext(digits)))
        : Double.toString(value);
  }

  /** The number with exactly the digits that it holds. */
  public static String spell(BigDecimal value) {
    int exponent = value.precision() - value.scale() - 1;
    if (value.signum() == 0) {
      return "0";
    }
    return exponent >= -4 && exponent < 9
        ? value.toPlainString()
        : value.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
  }

  /** The number without trailing zeros after the point, and with a whole one left whole. */
  public static BigDecimal tidy(BigDecimal value) {
    BigDecimal bare = value.stripTrailingZeros();
    return bare.scale() < 0 && bare.scale() > -16 ? bare.setScale(0) : bare;
  }

  /** A setting to that many digits, counted from 1 if it lies just below 1. */
  public static String brief(BigDecimal value, int digits) {
    BigDecimal tail = BigDecimal.ONE.subtract(value);
    boolean nearOne = tail.signum() > 0 && tail.doubleValue() < 0.01;
    return plain(
        nearOne
            ? BigDecimal.ONE.subtract(tail.round(new MathContext(digits)))
            : value.round(new MathContext(digits)));
  }

  /** A probability as it was typed: a short decimal, or the fraction that a long one came from. */
  public static String typed(BigDecimal probability) {
    BigDecimal tail = probability.min(BigDecimal.ONE.subtract(probability)).stripTrailingZeros();
    if (tail.precision() <= TYPED_DIGITS) {
      return probability.stripTrailingZeros().precision() <= TYPED_DIGITS
          ? plain(probability)
          : "1 - " + plain(tail);
    }
    // The convergents of a continued fraction are the only candidates; these are their
    // denominators.
    double before = 0;
    double denominator = 1;
    for (double rest = tail.doubleValue(); denominator <= LARGEST_DENOMINATOR; ) {
      double numerator = Math.rint(tail.doubleValue() * denominator);
      if (Math.abs(numerator / denominator - tail.doubleValue()) <= Math.ulp(tail.doubleValue())) {
        return Math.round(probability.doubleValue() * denominator) + "/" + (long) denominator;
      }
      rest = 1 / (rest - Math.floor(rest));
      double next = Math.floor(rest) * denominator + before;
      before = denominator;
      denominator = next;
    }
    return brief(probability, 6);
  }

  /** Named values, as in {@code k = 3, beta = 0.1}. */
  public static String point(Map<String, BigDecimal> values) {
    return values.entrySet().stream()
        .map(value -> value.getKey() + " = " + plain(value.getValue()))
        .collect(joining(", "));
  }

  /** A count with commas between the thousands. */
  public static String grouped(long count) {
    // Most counts are small, and a formatter is slow to start.
    return count >= 0 && count < 1000
        ? Long.toString(count)
        : String.format(Locale.ROOT, "%,d", count);
  }
}
