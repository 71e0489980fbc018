package dev.kofn.exact.numeric;

import static dev.kofn.Fixtures.assertClose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kofn.model.Probability;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Expected values are closed forms. */
class NumericTest {
  @Test
  void aPolynomialNeedsOnePanelOfEachRule() {
    AtomicInteger calls = new AtomicInteger();
    double[] integrals =
        Quadrature.integrate(
            List.of(1.0, 3.0),
            x -> {
              assertThat(calls.incrementAndGet()).isLessThanOrEqualTo(30);
              return new double[] {Math.pow(x - 1, 14)};
            });
    assertClose(integrals[0], 32768 / 15.0, 1e-13);
  }

  @Test
  void eachIntegralGetsItsOwnRelativeAccuracy() {
    double[] integrals =
        Quadrature.integrate(
            List.of(0.0, 1.0, 4.0),
            x -> new double[] {1, 1e-200 * Math.sqrt(x), 1e9 * Math.cbrt(x)});
    assertClose(integrals[0], 4);
    assertClose(integrals[1], 1e-200 * 16 / 3);
    assertClose(integrals[2], 3e9 * Math.cbrt(4));
  }

  @Test
  void anIntegrandThatNeverSmoothsIsRefused() {
    assertThatThrownBy(
            () -> Quadrature.integrate(List.of(0.0, 1.0), x -> new double[] {x * 1e9 % 1}))
        .hasMessageContaining("does not reach its accuracy");
  }

  @Test
  void onlyAnImpossibleCountHasNoMass() {
    CountLaw law =
        CountLaw.of(
            new Probability[] {Probability.ONE, Probability.of(0.5), Probability.ZERO},
            new int[] {2, 5000, 3});
    assertThat(law.mass(0, 1)).isZero();
    assertThat(law.mass(2, 2)).isEqualTo(Double.MIN_VALUE);
    assertThat(law.mass(5002, 5002)).isEqualTo(Double.MIN_VALUE);
    assertThat(law.mass(5003, 5005)).isZero();
    assertClose(law.mass(0, 2501), law.mass(2503, 5005));
    assertClose(law.mass(0, 5005), 1);
    assertThat(law.between(3, 2)).isEqualTo(Probability.ZERO);
  }

  /** The reference adds one member at a time, in 30 digits, and drops no term. */
  @ParameterizedTest
  @ValueSource(doubles = {0.01, 1, 8, 200})
  void everyMassOfUnequalMembersKeepsItsDigits(double skew) {
    int members = 500;
    Probability[] works = new Probability[members];
    Arrays.setAll(works, i -> Probability.ofHazard(skew * (i + 1) / members).not());
    MathContext digits = new MathContext(30);
    BigDecimal[] masses = new BigDecimal[members + 1];
    Arrays.setAll(masses, k -> k == 0 ? BigDecimal.ONE : BigDecimal.ZERO);
    for (int i = 0; i < members; i++) {
      BigDecimal p = new BigDecimal(works[i].value(), digits);
      BigDecimal q = new BigDecimal(works[i].complement(), digits);
      for (int k = i + 1; k >= 0; k--) {
        BigDecimal gained = k == 0 ? BigDecimal.ZERO : masses[k - 1].multiply(p, digits);
        masses[k] = masses[k].multiply(q, digits).add(gained, digits);
      }
    }
    CountLaw law = CountLaw.of(works, IntStream.generate(() -> 1).limit(members).toArray());
    assertThat(IntStream.rangeClosed(0, members).filter(k -> masses[k].doubleValue() > 1e-300))
        .hasSizeGreaterThan(50)
        .allSatisfy(k -> assertClose(law.mass(k, k), masses[k].doubleValue(), 1e-13));
  }

  @Test
  void onlyAProductWithZeroIsZero() {
    assertThat(NonNegative.times(1e-200, 1e-200)).isEqualTo(Double.MIN_VALUE);
    assertThat(NonNegative.times(0, 1)).isZero();
    assertThat(NonNegative.times(1, 0)).isZero();
    double[] total = {1, 2};
    NonNegative.addScaled(total, 0, new double[] {Double.POSITIVE_INFINITY});
    NonNegative.addScaled(total, 3, new double[] {5});
    assertThat(total).containsExactly(16, 2);
  }

  @Test
  void roundingKeepsTheDigitsOfTheSmallerTail() {
    assertThat(Rounding.of(0.1 + 0.2)).isEqualTo(0.3);
    assertThat(Rounding.of(1e-305)).isEqualTo(1e-305);
    assertThat(Rounding.of(9e-306)).isZero();
    assertThat(Rounding.of(Double.POSITIVE_INFINITY)).isInfinite();
    assertThat(Rounding.of(Probability.of(1.234e-30).not(), 2).complement()).isEqualTo(1.2e-30);
  }
}
