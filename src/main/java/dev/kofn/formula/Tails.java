package dev.kofn.formula;

import java.math.BigDecimal;
import java.util.stream.Stream;

/**
 * A number and its distance from 1, each accurate in its own right. Any number in a formula may
 * turn out to be a probability, of which neither tail may be lost.
 *
 * @param value the number
 * @param complement one minus the number
 */
public record Tails(double value, double complement) {
  static final Tails UNDEFINED = of(Double.NaN);

  /** A number of which no more is known than the double holds. */
  public static Tails of(double value) {
    return new Tails(value, 1 - value);
  }

  /** A number as typed. */
  public static Tails of(BigDecimal value) {
    return new Tails(value.doubleValue(), BigDecimal.ONE.subtract(value).doubleValue());
  }

  static Tails of(boolean truth) {
    return of(truth ? 1 : 0);
  }

  static Tails exp(double power) {
    return new Tails(StrictMath.exp(power), -StrictMath.expm1(power));
  }

  /** The chance of failure by a cumulative hazard. */
  static Tails failedBy(double hazard) {
    return exp(-hazard).fromOne();
  }

  static Tails mean(Tails... numbers) {
    return new Tails(
        Stream.of(numbers).mapToDouble(Tails::value).average().orElseThrow(),
        Stream.of(numbers).mapToDouble(Tails::complement).average().orElseThrow());
  }

  /** Whether this is a finite number. */
  public boolean isDefined() {
    return Double.isFinite(value) && Double.isFinite(complement);
  }

  /** The number with every digit of whichever tail holds more. */
  public BigDecimal toDecimal() {
    return isNearOne()
        ? BigDecimal.ONE.subtract(BigDecimal.valueOf(complement))
        : BigDecimal.valueOf(value);
  }

  private boolean isNearOne() {
    return Math.abs(complement) < 0.5;
  }

  boolean isTrue() {
    return value != 0;
  }

  Tails fromOne() {
    return new Tails(complement, value);
  }

  Tails plus(Tails other) {
    return new Tails(value + other.value, fromOne().excessOver(other));
  }

  Tails minus(Tails other) {
    return new Tails(excessOver(other), complement + other.value);
  }

  /** The difference, taken between the tails that lose fewer digits by it. */
  double excessOver(Tails other) {
    return isNearOne() && other.isNearOne() ? other.complement - complement : value - other.value;
  }

  Tails times(Tails other) {
    return Math.abs(value) <= 1 && Math.abs(other.value) <= 1
        ? new Tails(value * other.value, complement + value * other.complement)
        : of(value * other.value);
  }

  Tails over(Tails other) {
    return new Tails(value / other.value, other.excessOver(this) / other.value);
  }

  double log() {
    return isNearOne() ? StrictMath.log1p(-complement) : StrictMath.log(value);
  }

  Tails toThe(Tails power) {
    if (value <= 0) {
      return of(StrictMath.pow(value, power.value));
    }
    Tails byLogarithm = exp(power.value * log());
    // Whole powers of plain numbers stay whole, for floor and the comparisons.
    return Math.abs(complement) < 0.01
        ? byLogarithm
        : new Tails(StrictMath.pow(value, power.value), byLogarithm.complement);
  }
}
