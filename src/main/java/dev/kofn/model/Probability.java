package dev.kofn.model;

import dev.kofn.support.Decimals;
import dev.kofn.support.Spelling;
import java.math.BigDecimal;
import java.math.MathContext;

/**
 * A probability with both of its tails, so that one very near 1 loses nothing to rounding.
 *
 * @param value the probability, from 0 to 1
 * @param complement one minus the probability, accurate in its own right
 * @since 0.1.0
 */
public record Probability(double value, double complement) {
  /** The probability 0. */
  public static final Probability ZERO = new Probability(0, 1);

  /** The probability 1. */
  public static final Probability ONE = new Probability(1, 0);

  private static final MathContext DIGITS = MathContext.DECIMAL128;

  /**
   * Checks that the tails are not negative and sum to 1. NaN is refused.
   *
   * @throws InputException if they are not such tails
   */
  public Probability {
    if (!(value >= 0 && complement >= 0 && Math.abs(value + complement - 1) < 1e-6)) {
      throw new InputException("a probability lies from 0 to 1, but this is " + value);
    }
    // Adding zero turns a negative zero into the ordinary one.
    value = Math.min(1, value) + 0.0;
    complement = Math.min(1, complement) + 0.0;
  }

  /**
   * Takes the double as its shortest decimal, so the complement of 0.9 is 0.1 exactly.
   *
   * @throws InputException unless it lies from 0 to 1
   */
  public static Probability of(double value) {
    if (!(value >= 0 && value <= 1)) {
      throw new InputException("a probability lies from 0 to 1, but this is " + value);
    }
    return of(BigDecimal.valueOf(value), BigDecimal.ONE);
  }

  private static Probability of(BigDecimal numerator, BigDecimal denominator) {
    return new Probability(
        quotient(numerator, denominator), quotient(denominator.subtract(numerator), denominator));
  }

  private static double quotient(BigDecimal numerator, BigDecimal denominator) {
    if (isSmallAndWhole(numerator) && isSmallAndWhole(denominator)) {
      return numerator.doubleValue() / denominator.doubleValue();
    }
    return (denominator.compareTo(BigDecimal.ONE) == 0
            ? numerator
            : numerator.divide(denominator, DIGITS))
        .doubleValue();
  }

  /** A double holds such a number exactly, so that one division rounds their quotient rightly. */
  private static boolean isSmallAndWhole(BigDecimal number) {
    return number.scale() == 0 && number.precision() <= 15;
  }

  /**
   * Reads {@code 0.8}, {@code .8}, {@code 80%}, {@code 399/400} or {@code 1e-9}.
   *
   * @throws InputException if the text is not a probability
   */
  public static Probability parse(String text) {
    String typed = text.strip();
    int slash = typed.indexOf('/');
    boolean percent = typed.endsWith("%");
    String top =
        slash >= 0
            ? typed.substring(0, slash)
            : typed.substring(0, typed.length() - (percent ? 1 : 0));
    BigDecimal numerator = Decimals.parse(top).orElse(null);
    BigDecimal denominator =
        Decimals.parse(slash >= 0 ? typed.substring(slash + 1) : percent ? "100" : "1")
            .orElse(null);
    if (numerator == null || denominator == null || denominator.signum() <= 0) {
      throw new InputException(
          Spelling.quote(typed) + " is not a probability; write it as 0.8, 80%, 399/400 or 1e-9");
    }
    if (numerator.signum() < 0 || numerator.compareTo(denominator) > 0) {
      boolean likePercent =
          slash < 0 && !percent && numerator.doubleValue() >= 2 && numerator.doubleValue() <= 100;
      throw new InputException(
          "a probability lies from 0 to 1, but this is "
              + typed
              + (likePercent ? "; for a percentage write " + typed + "%" : ""));
    }
    Probability read = of(numerator, denominator);
    if (read.smaller() < Double.MIN_NORMAL
        && numerator.signum() != 0
        && numerator.compareTo(denominator) != 0) {
      throw new InputException(
          Spelling.quote(typed) + " is too near 0 or 1 to compute with; the limit is 1e-307");
    }
    return read;
  }

  /** The chance that an event with this cumulative hazard has happened: 1 - exp(-hazard). */
  public static Probability ofHazard(double hazard) {
    return new Probability(-StrictMath.expm1(-hazard), StrictMath.exp(-hazard));
  }

  /** The share that the first weight has of the two. */
  public static Probability ofOdds(double inFavour, double against) {
    double total = inFavour + against;
    return new Probability(inFavour / total, against / total);
  }

  /** The cumulative hazard -ln(1 - p), which is infinite at 1. */
  public double hazard() {
    return value < 0.5 ? -StrictMath.log1p(-value) : -StrictMath.log(complement);
  }

  /** The probability that the event does not happen. */
  public Probability not() {
    return new Probability(complement, value);
  }

  /** The probability that this event and an independent one both happen. */
  public Probability and(Probability other) {
    return new Probability(value * other.value, complement + value * other.complement);
  }

  /** The probability that this event or an independent one happens. */
  public Probability or(Probability other) {
    return not().and(other.not()).not();
  }

  /** The smaller of the two tails. */
  public double smaller() {
    return Math.min(value, complement);
  }

  /** This probability minus the other, taken on whichever tails keep the digits. */
  public double minus(Probability other) {
    return value + other.value < 1 ? value - other.value : other.complement - complement;
  }

  /** The value as a decimal that carries every digit of the smaller tail. */
  public BigDecimal toDecimal() {
    return value <= complement
        ? BigDecimal.valueOf(value)
        : BigDecimal.ONE.subtract(BigDecimal.valueOf(complement));
  }

  /** The value as {@link #parse} reads it. */
  @Override
  public String toString() {
    return Decimals.plain(toDecimal());
  }
}
