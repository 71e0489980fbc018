package dev.kofn.read;

import static dev.kofn.Fixtures.assertClose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kofn.Fixtures;
import dev.kofn.Kofn;
import dev.kofn.model.Relation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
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
          2 years  | failure_rate: 1.4% AFR            | 0.028
          2 years  | failure_rate: 1 in 200 years      | 0.01
          """)
  void aFigureIsReadAsItIsPrinted(String time, String figure, double hazard) {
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

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          8760    | afr: 1.4%                 | text:1 | 8760 years
          1 year  | afr: 2%~mttr: 24          | text:5 | 24 years
          5 years | mtbf: 100000              | text:4 | 100000 years
          5 years | failure_rate: 1e-6        | text:4 | 1e-6/year
          8760    | mtbf: 50000~mttr: 30 min  | text:4 | 50000 minutes
          """)
  void aBareNumberThatWasLikelyMeantInHoursIsWarnedOf(
      String time, String figures, String line, String taken) {
    assertThat(Kofn.parse(scenario(time, figures)).warnings())
        .singleElement()
        .asString()
        .contains(line, taken);
  }

  @ParameterizedTest
  @CsvSource({
    "5, afr: 1.4%",
    "5 years, mtbf: 30~mttr: 0.01",
    "5 years, failure_rate: 0",
    "8760, fit: 10~mttr: 24",
    "8760, mtbf: 1e7~mttr: 24"
  })
  void aLikelyOneIsNot(String time, String figures) {
    assertThat(Kofn.parse(scenario(time, figures)).warnings()).isEmpty();
  }

  @Test
  void aTableIsWarnedOfLikewise(@TempDir Path folder) throws IOException {
    Path table = Files.writeString(folder.resolve("t.csv"), "Model,AFR,Rebuild time\nA,1.4%,24\n");
    assertThat(Kofn.loadTable(table, Relation.AT_LEAST, 1).warnings())
        .singleElement()
        .asString()
        .contains("t.csv:2", "24 years");
  }

  @Test
  void aProbabilityOfSuccessMayBeGivenInNines() {
    String text = "parts: {a: {availability: Five nines}}\nsystem: a\ntarget: 11 nines";
    assertClose(Fixtures.failure(text), 1e-5);
    assertClose(Kofn.parse(text).target().orElseThrow().not().value(), 1e-11);
    assertThatThrownBy(() -> Kofn.parse("parts: {a: {unavailability: 5 nines}}\nsystem: a"))
        .hasMessageContaining("write them under availability");
  }

  @Test
  void aPointThatMayGroupThousandsIsDecimalAndWarnedOf() {
    String text = scenario("1 h", "mtbf: 100.000 h");
    assertClose(Fixtures.failure(text), -Math.expm1(-0.01));
    assertThat(Kofn.parse(text).warnings()).singleElement().asString().contains("write 100000");
    assertThat(Kofn.parse(scenario("1.125 h", "failure_rate: 1.500e-6")).warnings()).isEmpty();
  }

  @Test
  void aCountMayGroupItsThousands() {
    assertClose(
        Fixtures.failure("parts: {a: 0.999}\nsystem:\n  at_least: 1,000\n  of: 1,000 x a"),
        1 - Math.pow(0.999, 1000));
  }
}
