package dev.kofn.exact.cutsets;

import dev.kofn.exact.budget.Budget;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * How many sets a family has of each order. They add and multiply as polynomials do.
 *
 * @param lowest the order of the smallest set
 * @param counts the counts from that order up
 */
record OrderCounts(int lowest, List<BigInteger> counts) {
  static final OrderCounts NONE = new OrderCounts(0, List.of());
  static final OrderCounts UNIT = new OrderCounts(0, List.of(BigInteger.ONE));
  static final OrderCounts SINGLE = new OrderCounts(1, List.of(BigInteger.ONE));

  /** Arithmetic on this many bits costs about as much as a step in a diagram. */
  private static final int BITS_PER_STEP = 1024;

  OrderCounts plus(OrderCounts other, Budget budget) {
    if (counts.isEmpty() || other.counts.isEmpty()) {
      return counts.isEmpty() ? other : this;
    }
    int from = Math.min(lowest, other.lowest);
    BigInteger[] sum = new BigInteger[Math.max(end(), other.end()) - from];
    Arrays.setAll(sum, i -> charged(at(from + i).add(other.at(from + i)), budget));
    return new OrderCounts(from, Arrays.asList(sum));
  }

  OrderCounts times(OrderCounts other, Budget budget) {
    if (counts.isEmpty() || other.counts.isEmpty()) {
      return NONE;
    }
    if (counts.size() == 1 && counts.get(0).equals(BigInteger.ONE)) {
      return new OrderCounts(lowest + other.lowest, other.counts);
    }
    BigInteger[] product = new BigInteger[counts.size() + other.counts.size() - 1];
    Arrays.fill(product, BigInteger.ZERO);
    for (int i = 0; i < counts.size(); i++) {
      for (int j = 0; j < other.counts.size(); j++) {
        product[i + j] =
            charged(product[i + j].add(counts.get(i).multiply(other.counts.get(j))), budget);
      }
    }
    return new OrderCounts(lowest + other.lowest, Arrays.asList(product));
  }

  /** The sets made of one set each from any {@code chosen} of {@code copies} such families. */
  OrderCounts choose(int chosen, int copies, Budget budget) {
    BigInteger ways = BigInteger.ONE;
    for (int j = 0; j < Math.min(chosen, copies - chosen); j++) {
      ways = ways.multiply(BigInteger.valueOf(copies - j)).divide(BigInteger.valueOf(j + 1L));
      charged(ways, budget);
    }
    return power(chosen, budget).times(new OrderCounts(0, List.of(ways)), budget);
  }

  private OrderCounts power(int exponent, Budget budget) {
    if (exponent == 0) {
      return UNIT;
    }
    OrderCounts half = power(exponent / 2, budget);
    OrderCounts square = half.times(half, budget);
    return exponent % 2 == 0 ? square : times(square, budget);
  }

  BigInteger total() {
    return counts.stream().reduce(BigInteger.ZERO, BigInteger::add);
  }

  /** The counts from order 1 to the highest. */
  List<BigInteger> fromOrderOne() {
    List<BigInteger> all =
        new ArrayList<>(Collections.nCopies(Math.max(0, lowest - 1), BigInteger.ZERO));
    all.addAll(counts);
    return all;
  }

  private int end() {
    return lowest + counts.size();
  }

  private BigInteger at(int order) {
    return order >= lowest && order < end() ? counts.get(order - lowest) : BigInteger.ZERO;
  }

  private static BigInteger charged(BigInteger result, Budget budget) {
    for (int bits = result.bitLength(); bits >= 0; bits -= BITS_PER_STEP) {
      budget.step();
    }
    return result;
  }
}
