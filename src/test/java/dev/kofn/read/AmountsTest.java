package dev.kofn.read;

import static dev.kofn.Fixtures.assertClose;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kofn.Fixtures;
import dev.kofn.Kofn;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Figures in a scenario file, as they are copied from data sheets. */
class AmountsTest {
  private static String scenario(String time, String figures) {
    return "time: "
        + time
        + "\nparts:\n  a:\n    "
        + figures.replace("~", "\n    ")
        + "\nsystem: a";
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          1 year   | mtbf: 1,200,000 h                 | 0.0073
          1 year   | mtbf: 1.200.000 h                 | 0.0073
          1 year   | mtbf: 1'200'000 h                 | 0.0073
          8 760 h  | mtbf: 1 200 000 h                 | 0.0073
          8,760 h  | mtbf: 1,200,000 h                 | 0.0073
          1 h      | mtbf: 1,562.5 h                   | 0.00064
          1 h      | mtbf: 1.562,5 h                   | 0.00064
          1 h      | mtbf: 1 562,500 h                 | 0.00064
          1000 h   | fit: 1 500                        | 0.0015
          1000 h   | failure_rate: 3.2 x 10^-6 /h      | 0.0032
          1000 h   | failure_rate: 5×10⁻⁷ h⁻¹          | 0.0005
          1000 h   | failure_rate: 2,5 per 10⁶ h       | 0.0025
          1000 h   | failure_rate: 3 per 1,000,000 h   | 0.003
          1000 h   | failure_rate: 1e-6 1/h            | 0.001
          """)
  void groupedDigitsAndPowersOfTenAreRead(String time, String figure, double hazard) {
    assertClose(Fixtures.failure(scenario(time, figure)), -Math.expm1(-hazard));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          8,760 h | mtbf: 1e6 h                    | could be 8760 or 8.760
          8,760 h | mtbf: 1,200,000 h~mttr: 2,5 h  | could be 8760 or 8.760
          1 h     | failure_rate: 1 per 1,000 h    | could be 1000 or 1.000
          1 h     | mtbf: 1,200,00 h               | is not a duration
          1 h     | mtbf: 1 20 h                   | is not a duration
          1 h     | {mtbf: 1,200,000 h}            | no comma for thousands
          """)
  void whatCouldMeanTwoThingsIsRefused(String time, String figures, String cause) {
    assertThatThrownBy(() -> Kofn.parse(scenario(time, figures))).hasMessageContaining(cause);
  }

  @Test
  void aCountMayGroupItsThousands() {
    assertClose(
        Fixtures.failure("parts: {a: 0.999}\nsystem:\n  at_least: 1,000\n  of: 1,000 x a"),
        1 - Math.pow(0.999, 1000));
  }
}
