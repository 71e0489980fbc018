package dev.kofn.stats;

import static dev.kofn.Fixtures.assertClose;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kofn.result.Interval;
import java.util.List;
import org.junit.jupiter.api.Test;

/** With two degrees of freedom, Student's distribution has a closed form. */
class SampleTest {
  private static final Sample THREE = Sample.of(List.of(1.0, 2.0, 6.0));
  private static final double ERROR = Math.sqrt(7 / 3.0);
  private static final double SKEWNESS = 9 / Math.pow(7, 1.5);

  private static double bothTails(double t) {
    return 1 - Math.abs(t) / Math.sqrt(2 + t * t);
  }

  @Test
  void itsMomentsAreRelativeToTheMeanAtAnyScale() {
    for (double scale : new double[] {1, 1e-300}) {
      Sample sample = Sample.of(List.of(scale, 2 * scale, 6 * scale));
      assertClose(sample.mean(), 3 * scale);
      assertClose(sample.variation(), Math.sqrt(7) / 3);
      assertClose(sample.skewness(), SKEWNESS);
    }
    assertThat(Sample.of(List.of(0.0, 0.0))).isEqualTo(new Sample(2, 0, 0, 0));
  }

  @Test
  void theIntervalIsStudentsWithinItsLimits() {
    Interval half = THREE.interval(0.5, 100);
    assertClose(half.low(), 3 - Math.sqrt(2 / 3.0) * ERROR);
    assertClose(half.high(), 3 + Math.sqrt(2 / 3.0) * ERROR);
    assertThat(THREE.interval(0.99, 10)).isEqualTo(new Interval(0, 10));
  }

  @Test
  void thePValueIsStudentsAndConstantValuesMatchOrDoNot() {
    assertClose(THREE.pValue(1), bothTails(2 / ERROR));
    assertClose(THREE.pValue(8), bothTails(5 / ERROR));
    Sample constant = Sample.of(List.of(1e6, 1e6));
    assertThat(constant.skewedPValue(1e6 + 1e-7)).isEqualTo(1);
    assertThat(constant.skewedPValue(1e6 + 1e-5)).isZero();
  }

  @Test
  void skewnessExcusesOnlyAMeanThatFallsShort() {
    // Hall's cubic, as his paper writes it.
    double t = -5 / ERROR;
    double g = SKEWNESS / Math.sqrt(3);
    assertClose(
        THREE.skewedPValue(8), bothTails(t + g * t * t / 3 + g * g * t * t * t / 27 + g / 6));
    assertClose(THREE.skewedPValue(1), bothTails(2 / ERROR));
  }

  @Test
  void moreValuesMakeASkewedMeanNearlyNormal() {
    assertThat(new Sample(4, 1, 1, -0.7).isNearlyNormal()).isTrue();
    assertThat(new Sample(4, 1, 1, -0.71).isNearlyNormal()).isFalse();
  }
}
