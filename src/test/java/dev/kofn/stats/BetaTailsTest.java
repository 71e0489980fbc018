package dev.kofn.stats;

import static dev.kofn.Fixtures.assertClose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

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
}
