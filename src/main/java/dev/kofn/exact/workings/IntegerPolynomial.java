package dev.kofn.exact.workings;

import dev.kofn.support.Stop;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.BinaryOperator;

/** A polynomial with exact coefficients, lowest power first and with no trailing zeros. */
record IntegerPolynomial(List<BigInteger> coefficients) {
  static final IntegerPolynomial ONE = constant(BigInteger.ONE);
  static final IntegerPolynomial X =
      new IntegerPolynomial(List.of(BigInteger.ZERO, BigInteger.ONE));

  static IntegerPolynomial constant(BigInteger value) {
    return new IntegerPolynomial(List.of(value));
  }

  private static IntegerPolynomial of(BigInteger[] coefficients) {
    int size = coefficients.length;
    while (size > 1 && coefficients[size - 1].signum() == 0) {
      size--;
    }
    return new IntegerPolynomial(Arrays.asList(coefficients).subList(0, size));
  }

  IntegerPolynomial plus(IntegerPolynomial other) {
    return combine(other, BigInteger::add);
  }

  IntegerPolynomial minus(IntegerPolynomial other) {
    return combine(other, BigInteger::subtract);
  }

  IntegerPolynomial times(IntegerPolynomial other) {
    BigInteger[] product = new BigInteger[coefficients.size() + other.coefficients.size() - 1];
    Arrays.fill(product, BigInteger.ZERO);
    for (int i = 0; i < coefficients.size(); i++) {
      Stop.check();
      for (int j = 0; j < other.coefficients.size() && at(i).signum() != 0; j++) {
        product[i + j] = product[i + j].add(at(i).multiply(other.at(j)));
      }
    }
    return of(product);
  }

  /** This polynomial of another, by Horner's rule. */
  IntegerPolynomial of(IntegerPolynomial inner) {
    IntegerPolynomial result = constant(BigInteger.ZERO);
    for (int i = coefficients.size() - 1; i >= 0; i--) {
      Stop.check();
      result = inner.times(result).plus(constant(at(i)));
    }
    return result;
  }

  private IntegerPolynomial combine(IntegerPolynomial other, BinaryOperator<BigInteger> operation) {
    BigInteger[] result = new BigInteger[Math.max(coefficients.size(), other.coefficients.size())];
    Arrays.setAll(result, i -> operation.apply(at(i), other.at(i)));
    return of(result);
  }

  private BigInteger at(int power) {
    return power < coefficients.size() ? coefficients.get(power) : BigInteger.ZERO;
  }
}
