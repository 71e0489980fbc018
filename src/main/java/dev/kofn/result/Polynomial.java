package dev.kofn.result;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.kofn.support.Frozen;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A system of identical parts as polynomials with exact coefficients, lowest power first.
 *
 * @param failure its probability of failure, in powers of a part's q
 * @param success its probability of success, in powers of a part's R
 * @param moments under dependence, what replaces q^0, q^1 and so on: the probability that that many
 *     given parts all fail
 * @since 0.1.0
 */
public record Polynomial(
    List<BigInteger> failure,
    List<BigInteger> success,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable List<Double> moments) {
  /** Takes copies that cannot be changed. */
  public Polynomial {
    failure = Frozen.list(failure);
    success = Frozen.list(success);
    moments = moments == null ? null : Frozen.list(moments);
  }
}
