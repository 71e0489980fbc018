package dev.kofn.model;

import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.InverseErfc;

/**
 * The standard normal distribution, with both tails accurate.
 *
 * @since 0.1.0
 */
public final class Gauss {
  private static final double ROOT_TWO = Math.sqrt(2);

  private Gauss() {}

  /** The probability of a value below z. */
  public static Probability below(double z) {
    double tail = Erfc.value(Math.abs(z) / ROOT_TWO) / 2;
    return z < 0 ? new Probability(tail, 1 - tail) : new Probability(1 - tail, tail);
  }

  /** The value with that much probability below it. */
  public static double quantile(Probability below) {
    return (below.value() < 0.5 ? -ROOT_TWO : ROOT_TWO) * InverseErfc.value(2 * below.smaller());
  }
}
