package dev.kofn;

import static dev.kofn.Fixtures.assertClose;
import static dev.kofn.Fixtures.kofn;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.kofn.model.Scenario;
import dev.kofn.result.Result;
import dev.kofn.result.Results;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Expected values are worked out by hand, or come from the reference tables. */
class UnitsTest {
  private static final String STRIPE =
      "time: 1 year\n" + Fixtures.kOfN(17, 20, "{failure_rate: 0.4%/year, mttr: 6.5 days}");

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "mttf: 10 years",
    "mtbf: 87600h",
    "mttf: 120 months",
    "mttf: 3650 d",
    "mttf: 87.6k hours",
    "mttf: 5256000 min",
    "MTTF: 10 Yrs",
    "failure_rate: 0.1/year",
    "failure_rate: 10%/year",
    "failure_rate: 10 % per annum",
    "afr: 10%",
    "failure_rate: 1 per 10 years",
    "failure_rate: 0.1 y^-1",
    "fit: 11415.525114155251",
    "failure_rate: 11415.525114155251 FIT",
    "fpmh: 11.415525114155251",
    "failure_rate: 11.415525114155251 per million hours",
    "failure_rate: 11.415525114155251/10^6 h",
    "'weibull: {shape: 1, scale: 10 y}'"
  })
  void everySpellingOfOneLifeGivesOneAnswer(String life) {
    assertClose(
        Fixtures.failure(
            "measure: availability\n" + Fixtures.kOfN(1, 1, "{" + life + ", mttr: 24 h}")),
        24.0 / 87_624);
  }

  @Test
  void aLognormalLifeNamesItsUnit() {
    String part = "{lognormal: {mu: 0, sigma: 1, unit: days}}";
    assertClose(Fixtures.failure("time: 24 h\n" + Fixtures.kOfN(1, 1, part)), 0.5);
  }

  @Test
  void theStripeIsInTheUnitOfItsTime() throws IOException {
    JsonNode result =
        kofn("exact --format json", Fixtures.write(folder, "s.yaml", STRIPE))
            .json()
            .at("/results/0");
    assertClose(result.at("/exact/p_failure").asDouble(), 2.70552055358e-11, 1e-7);
    assertThat(result.path("time_unit").asText()).isEqualTo("years");
  }

  @ParameterizedTest
  @CsvSource({
    "'time: 2 d', '{mttf: 48 h}', d, 2",
    "'time: 2', '{mttf: 2 weeks}', weeks, 2",
    "'time: 2 min', '{failure_rate: 0.5}', min, 2",
  })
  void aBareNumberTakesTheSharedUnit(String time, String part, String unit, double mean) {
    Result result =
        Kofn.create().exact(Kofn.parse(time + "\n" + Fixtures.kOfN(1, 1, part))).first();
    assertClose(result.exact().pSuccess(), Math.exp(-1));
    assertThat(result.timeUnit()).hasToString(unit);
    assertClose(result.mttf().exact(), mean);
  }

  @Test
  void aBareNumberAmongSeveralUnitsIsRefused() {
    assertThatThrownBy(() -> Kofn.parse(STRIPE.replace("1 year", "1")))
        .hasMessageContainingAll("text:1", "years", "days");
    assertThatThrownBy(
            () -> Kofn.parse("time: 5 h\n" + Fixtures.kOfN(1, 1, "{mttf: 2 y, mttr: 3}")))
        .hasMessageContainingAll("text:2", "mttr 3", "years", "hours");
  }

  @Test
  void anotherTimeDoesNotChangeWhatTheFileMeans() {
    Path file =
        Fixtures.write(folder, "s.yaml", "time: 5 years\n" + Fixtures.kOfN(1, 1, "{mttf: 10}"));
    assertThat(kofn("exact --time 100h", file).err()).contains("mttf 10", "years", "hours");
  }

  @ParameterizedTest
  @CsvSource({
    "afr: 1.4, percentage",
    "mttf: 5 m, not a duration",
    "failure_rate: 5 h, not a rate",
    "mttf: 100 FIT, not a duration"
  })
  void whatCouldMeanTwoThingsIsRefused(String figure, String cause) {
    assertThatThrownBy(() -> Kofn.parse("time: 1 h\n" + Fixtures.kOfN(1, 1, "{" + figure + "}")))
        .hasMessageContainingAll("text:2", cause);
  }

  @Test
  void aUnitFromTheCommandLineAloneIsWarnedOf() throws IOException {
    Path file = Fixtures.write(folder, "s.yaml", Fixtures.kOfN(1, 1, "{mttf: 1000}"));
    Fixtures.Run run = kofn("exact --time 5y --format json", file);
    assertThat(run.json().at("/warnings/0").asText()).contains("taken in years");
    assertThat(run.err()).startsWith("warning: ");
    assertThat(kofn("exact --time 5y --strict", file).status()).isEqualTo(2);
    assertThat(kofn("exact --time 5 --strict", file).status()).isZero();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--failure-rate 1%/year --time 8760",
        "--mttf 100000 --time 5y",
        "--mttf 9y --mttr 24 --time 1y"
      })
  void soIsABareOptionThatWasLikelyMeantInHours(String options) {
    assertThat(kofn("exact --at-least 1 --of 2 " + options).err())
        .contains("warning: ", "has no unit", "years");
  }

  @Test
  void theCommandLineTakesUnits() throws IOException {
    JsonNode json =
        kofn("exact --at-least 17 --of 20 --failure-rate 0.4%/year --mttr 6.5d --time 8760h"
                + " --format json")
            .json();
    assertClose(json.at("/results/0/exact/p_failure").asDouble(), 2.70552055358e-11, 1e-7);
  }

  @ParameterizedTest
  @CsvSource({
    "x.mttr=156h",
    "x.mttr=6.5:13d:2",
    "time=12months",
    "x.failure_rate=0.4%/year",
    "x.mttf=250y"
  })
  void aSweepTakesUnits(String range) {
    Results swept = Kofn.create().trials(10).sweep(List.of(range), Kofn.parse(STRIPE));
    assertClose(swept.first().exact().pFailure(), 2.70552055358e-11, 1e-7);
  }

  @ParameterizedTest
  @CsvSource({
    "x.mttr=1:5:3, no unit",
    "x.mttr=1/h, not a rate",
    "k=3h, not a duration",
    "x.failure_rate=1:9FIT:3, needs a unit"
  })
  void aSweepDoesNotGuessUnits(String range, String cause) {
    assertThatThrownBy(() -> Kofn.create().sweep(List.of(range), Kofn.parse(STRIPE)))
        .hasMessageContaining(cause);
  }

  @Test
  void aPartThatMayStartFailedHasAShorterMeanLife() {
    Scenario scenario =
        Kofn.parse("time: 1 y\n" + Fixtures.kOfN(1, 1, "{mttf: 10 y, failed_at_start: 0.5}"));
    assertClose(Kofn.create().exact(scenario).first().mttf().exact(), 5);
  }

  @Test
  void theTextKeepsTheFiguresAsTyped() {
    String text = Kofn.parse(STRIPE).toText();
    assertThat(text).contains("time: 1 year", "failure_rate: 0.4%/year, mttr: 6.5 days");
    assertThat(Kofn.parse(text).toText()).isEqualTo(text);
  }
}
