package dev.kofn.model;

import dev.kofn.support.Decimals;
import java.math.BigDecimal;

/**
 * A probability of success worked out elsewhere, to be held to the digits that were typed.
 *
 * @since 0.1.0
 */
public final class Claim {
  private static final BigDecimal EXACT_TOLERANCE = new BigDecimal("1e-9");

  private final String typed;
  private final BigDecimal value;
  private final BigDecimal tolerance;

  private Claim(String typed, BigDecimal value, BigDecimal tolerance) {
    this.typed = typed;
    this.value = value;
    this.tolerance = tolerance;
  }

  /** Reads a claim. 0.797 holds from 0.7965 to 0.7975; a whole number or a fraction, to 1e-9. */
  public static Claim parse(String text) {
    String typed = text.strip();
    Probability probability = Probability.parse(typed);
    BigDecimal digits =
        Decimals.parse(typed.replace("%", ""))
            .map(number -> typed.endsWith("%") ? number.movePointLeft(2) : number)
            .orElse(null);
    return digits == null || digits.scale() <= 0
        ? new Claim(typed, probability.toDecimal(), EXACT_TOLERANCE)
        : new Claim(typed, digits, BigDecimal.valueOf(5, digits.scale() + 1));
  }

  /** The least probability of success for which the claim holds. */
  public BigDecimal lowest() {
    return value.subtract(tolerance);
  }

  /** The greatest probability of success for which the claim holds. */
  public BigDecimal highest() {
    return value.add(tolerance);
  }

  /** The claim as it was typed. */
  @Override
  public String toString() {
    return typed;
  }
}
