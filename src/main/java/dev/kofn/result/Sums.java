package dev.kofn.result;

import dev.kofn.support.Frozen;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;

/**
 * The probability of success as a weighted sum of symmetric sums.
 *
 * @param symmetric S1 to Sn, where Sj adds up the products of j members' reliabilities
 * @param coefficients the weights of Sk to Sn
 * @param k the first sum with a weight; S0 is 1
 * @param pSuccess the weighted sum
 * @param pFailure one minus it, taken before rounding
 * @since 0.1.0
 */
public record Sums(
    List<BigDecimal> symmetric,
    List<BigInteger> coefficients,
    int k,
    double pSuccess,
    double pFailure) {
  /** Takes copies that cannot be changed. */
  public Sums {
    symmetric = Frozen.list(symmetric);
    coefficients = Frozen.list(coefficients);
  }
}
