package dev.kofn.exact.numeric;

import dev.kofn.model.Probability;
import java.math.BigDecimal;
import java.math.MathContext;

/** Drops the last bits of a result, which are rounding error: 0.972 is not to print as 0.97199. */
public final class Rounding {
  /** Below this, doubles and the engine's sums lose their relative accuracy. */
  public static final double SMALLEST_RELIABLE = 1e-305;

  /** A double holds nearly 16 digits, and long sums spoil the last two. */
  private static final int DIGITS = 14;

  private Rounding() {}

  /** The number to 14 digits. */
  public static double of(double value) {
    return of(value, DIGITS);
  }

  /** The number to that many digits. */
  public static double of(double value, int digits) {
    if (!Double.isFinite(value)) {
      return value;
    }
    return Math.abs(value) < SMALLEST_RELIABLE
        ? 0
        : new BigDecimal(value, new MathContext(digits)).doubleValue();
  }

  /** The probability to 14 digits of its smaller tail. */
  public static Probability of(Probability probability) {
    return of(probability, DIGITS);
  }

  /** The probability to that many digits of its smaller tail. */
  public static Probability of(Probability probability, int digits) {
    double tail = of(probability.smaller(), digits);
    Probability smaller = tail == 0 ? Probability.ZERO : Probability.of(tail);
    return probability.value() <= 0.5 ? smaller : smaller.not();
  }
}
