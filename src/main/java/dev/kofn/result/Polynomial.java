package dev.kofn.result;

import java.math.BigInteger;
import java.util.List;

/**
 * A system of identical parts as polynomials with exact coefficients, lowest power first.
 *
 * @param failure its probability of failure, in powers of a part's q
 * @param success its probability of success, in powers of a part's R
 */
public record Polynomial(List<BigInteger> failure, List<BigInteger> success) {}
