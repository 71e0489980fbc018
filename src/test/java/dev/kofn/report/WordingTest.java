package dev.kofn.report;

import static dev.kofn.Fixtures.kofn;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kofn.Fixtures;
import dev.kofn.model.Probability;
import dev.kofn.report.words.Nines;
import dev.kofn.support.Decimals;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WordingTest {
  /** F = 0.01 squared. */
  private static final String PAIR =
      "parts: {x: {availability: 0.99}}\nsystem: {any_of: 2 x x}\nclaim: 99.990%\ntarget: 0.9995\n";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "success, claimed availability of 99.990%, target of 0.9995, the availability is 0.9999",
    "failure, claimed unavailability of 0.010%, unavailability of 0.0005, the unavailability is"
        + " 0.0001",
    "nines, claimed availability of 4 nines, target of 3.301 nines, the availability is 4 nines"
  })
  void claimTargetAndChartShareTheForm(String form, String claim, String target, String title) {
    Fixtures.Run run =
        kofn("exact --as " + form, Fixtures.write(folder, "s.yaml", PAIR), "--out", folder);
    assertThat(run.prose()).contains(claim, target, "52.6 minutes of downtime a year");
    assertThat(folder.resolve("report.html")).content().contains(title);
  }

  @Test
  void withNoFormAskedTheTablesFormHoldsThroughout() {
    assertThat(kofn("exact", Fixtures.write(folder, "s.yaml", PAIR)).prose())
        .contains("unavailability of 0.0005", "That is 4 nines")
        .doesNotContain("0.9995", "99.99");
  }

  @Test
  void anUnreachableTargetIsExplainedInTheSameForm() {
    // At beta = 0 both parts fail with 0.1 squared.
    assertThat(
            kofn("solve --at-least 1 --of 2 --reliability 0.9 --for beta --target 0.999 --as"
                    + " failure")
                .prose())
        .contains("The best is 0.01,");
  }

  @Test
  void aSweepReadsInTheUnitOfItsRange() {
    String text = "parts: {x: {mttf: 99 days, mttr: 2 h}}\nsystem: x\nmeasure: availability\n";
    Path file = Fixtures.write(folder, "s.yaml", text);
    // Down for 1 day in 100, and for 11 in 110.
    assertThat(kofn("sweep --vary x.mttr=1d,11d --trials 100", file, "--out", folder).prose())
        .contains("x.mttr (days)", "independent 1 0.99 ", "independent 11 0.9 ");
    assertThat(folder.resolve("sweep.svg")).content().contains("Mean time to repair of x (days)");
  }

  @Test
  void ninesAreNeverRoundedUp() {
    assertThat(Nines.of(1.0001e-5, 2)).isEqualTo("4.99");
    assertThat(Nines.of(0.1 * 0.1 * 0.1, 2)).isEqualTo("3");
  }

  @ParameterizedTest
  @ValueSource(strings = {"0.7", "1/3", "2/3", "364/365", "1e-9", "0.999999999"})
  void aProbabilityPrintsAsTyped(String typed) {
    assertThat(Decimals.typed(Probability.parse(typed).toDecimal())).isEqualTo(typed);
  }

  @Test
  void severalScenariosOpenWithASummaryWorstFirst() {
    assertThat(kofn("exact scenarios/tmr.yaml scenarios/helicopters.yaml").prose())
        .startsWith("Summary")
        .containsSubsequence("0.796918", "0.972", "Reliability (");
  }
}
