package dev.kofn.stats;

import static dev.kofn.Fixtures.assertClose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.apache.commons.statistics.distribution.BetaDistribution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.ValueSource;

class BetaTailsTest {
  @ParameterizedTest
  @CsvFileSource(resources = "/references/beta-tails.csv", delimiter = '|')
  void hugeShapesKeepTheirSkewness(double a, double b, double x, double below, double above) {
    BetaTails beta = new BetaTails(a, b);
    assertClose(beta.below(x), below, 1e-8);
    assertClose(beta.above(x), above, 1e-8);
    double deviation = Math.sqrt(a * b / (a + b)) / (a + b);
    assertThat(beta.lowerQuantile(below)).isCloseTo(x, within(1e-8 * deviation));
    assertThat(beta.upperQuantile(above)).isCloseTo(x, within(1e-8 * deviation));
  }

  /** The library searches all of 0 to 1. The farthest tails lie outside the first bracket. */
  @ParameterizedTest
  @ValueSource(doubles = {0.49, 0.025, 1e-6, 1e-15, 1e-300})
  void aSearchFromNearbyFindsTheLibrarysQuantile(double tail) {
    double[] shapes = {0.5, 30, 31, 200.5, 1e4, 1e7};
    for (double a : shapes) {
      for (double b : shapes) {
        BetaDistribution library = BetaDistribution.of(a, b);
        BetaTails beta = new BetaTails(a, b);
        assertClose(beta.lowerQuantile(tail), library.inverseCumulativeProbability(tail), 1e-10);
        assertClose(beta.upperQuantile(tail), library.inverseSurvivalProbability(tail), 1e-10);
      }
    }
  }
}
