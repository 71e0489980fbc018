package dev.kofn.exact.workings;

import dev.kofn.support.Stop;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The weights with which symmetric sums add up to the probability of a count.
 *
 * <p>See Feller, An Introduction to Probability Theory and Its Applications, volume 1, chapter IV.
 */
public final class Coefficients {
  private Coefficients() {}

  /** For at least k of n, the weights of Sk to Sn: (-1)^(j-k) C(j-1, k-1). k is 1 or more. */
  public static List<BigInteger> atLeast(int k, int n) {
    List<BigInteger> row = new ArrayList<>();
    BigInteger weight = BigInteger.ONE;
    for (int j = k; j <= n; j++) {
      Stop.check();
      row.add(weight);
      weight = weight.multiply(BigInteger.valueOf(-j)).divide(BigInteger.valueOf(j - k + 1L));
    }
    return row;
  }

  /** For from {@code fewest} to {@code most} of n, the weights of S0 = 1 to Sn. */
  static BigInteger[] between(int fewest, int most, int n) {
    BigInteger[] weights = new BigInteger[n + 1];
    Arrays.fill(weights, BigInteger.ZERO);
    if (fewest <= most) {
      add(weights, fewest, BigInteger.ONE);
      add(weights, most + 1, BigInteger.ONE.negate());
    }
    return weights;
  }

  private static void add(BigInteger[] weights, int k, BigInteger sign) {
    List<BigInteger> row = k == 0 ? List.of(BigInteger.ONE) : atLeast(k, weights.length - 1);
    for (int i = 0; i < row.size(); i++) {
      Stop.check();
      weights[k + i] = weights[k + i].add(sign.multiply(row.get(i)));
    }
  }
}
