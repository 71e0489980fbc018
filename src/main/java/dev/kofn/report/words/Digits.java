package dev.kofn.report.words;

import dev.kofn.model.Probability;
import dev.kofn.result.Exact;
import dev.kofn.result.Interval;
import dev.kofn.result.Simulated;
import dev.kofn.support.Decimals;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Prints probabilities with only the digits that mean something. */
public final class Digits {
  private static final int EXACT_DIGITS = 6;
  private static final double NEAR_ONE = 1e-7;

  private Digits() {}

  /** A probability to six digits of its smaller tail, so that it is never rounded to 1. */
  public static String of(Probability probability) {
    return of(probability, EXACT_DIGITS);
  }

  /** A probability to that many digits of its smaller tail. */
  public static String of(Probability probability, int digits) {
    if (probability.value() <= 0.5) {
      return Decimals.significant(probability.value(), digits);
    }
    BigDecimal tail = BigDecimal.valueOf(probability.complement()).round(new MathContext(digits));
    return fromOne(tail.stripTrailingZeros());
  }

  /** An exact probability of failure, or of success. */
  public static String of(Exact exact, boolean failure) {
    Probability shown = failure ? exact.failure() : exact.failure().not();
    if (exact.underflow()) {
      return shown.value() == 0 ? "below 1e-300" : "above 1 - 1e-300";
    }
    return of(shown);
  }

  /** One minus a number, in a form that keeps a very small one legible. */
  public static String fromOne(BigDecimal tail) {
    return tail.signum() > 0 && tail.doubleValue() < NEAR_ONE
        ? "1 - " + Decimals.spell(tail)
        : BigDecimal.ONE.subtract(tail).toPlainString();
  }

  /** The estimate, to the second digit of its interval's half-width. */
  public static String estimate(Simulated simulated, boolean failure) {
    int scale = scale(simulated.interval());
    BigDecimal value = BigDecimal.valueOf(simulated.pFailure());
    // A single failure, or a single success, must stay visible.
    while (isCertain(value.setScale(scale, RoundingMode.HALF_EVEN)) && !isCertain(value)) {
      scale++;
    }
    return side(value.setScale(scale, RoundingMode.HALF_EVEN), failure);
  }

  /** The interval, rounded outwards. */
  public static String interval(Interval interval, boolean failure) {
    int scale = scale(interval);
    String low =
        side(BigDecimal.valueOf(interval.low()).setScale(scale, RoundingMode.FLOOR), failure);
    String high =
        side(BigDecimal.valueOf(interval.high()).setScale(scale, RoundingMode.CEILING), failure);
    return failure ? low + " to " + high : high + " to " + low;
  }

  /** A share as a percentage, such as 95%. */
  public static String percent(double share) {
    return Decimals.plain(BigDecimal.valueOf(share).movePointRight(2)) + "%";
  }

  /** A ratio to three digits, or to as many as tell it from 1. */
  public static String ratio(double ratio) {
    int digits = 3;
    while (digits < 7 && Decimals.significant(ratio, digits).equals("1")) {
      digits++;
    }
    return ratio >= 1000 && ratio < 1e10
        ? Decimals.grouped(new BigDecimal(Decimals.significant(ratio, digits)).longValue())
        : Decimals.significant(ratio, digits);
  }

  private static boolean isCertain(BigDecimal value) {
    return value.signum() == 0 || value.compareTo(BigDecimal.ONE) == 0;
  }

  private static String side(BigDecimal failureValue, boolean failure) {
    if (isCertain(failureValue)) {
      return (failureValue.signum() == 0) == failure ? "0" : "1";
    }
    return failure ? Decimals.spell(failureValue) : fromOne(failureValue);
  }

  private static int scale(Interval interval) {
    double halfWidth = (interval.high() - interval.low()) / 2;
    return halfWidth > 0 ? 1 - (int) Math.floor(Math.log10(halfWidth)) : 0;
  }
}
