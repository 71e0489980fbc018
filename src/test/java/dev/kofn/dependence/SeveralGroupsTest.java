package dev.kofn.dependence;

import static dev.kofn.Fixtures.assertClose;
import static dev.kofn.Fixtures.assertFits;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kofn.Fixtures;
import dev.kofn.Kofn;
import dev.kofn.result.Marginal;
import dev.kofn.result.Results;
import dev.kofn.result.Working;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Static cases with a part in several groups, and what-ifs. Simulations are held to five sigma. */
class SeveralGroupsTest {
  private static final String ZONES =
      "parts: {x: 0.95}\nblocks: {zone: {any_of: 2 x x}}\nsystem: {at_least: 2, of: 3 x zone}\n";
  private static final String PAIR = Fixtures.kOfN(1, 2, "0.9");

  private static void assertBothEngines(String scenario, double failure) {
    Results results = Kofn.create().trials(1_000_000).run(Kofn.parse(scenario));
    assertClose(results.get("c").exact().pFailure(), failure);
    assertFits(results.get("c").simulated(), failure);
    assertThat(results.passed()).isTrue();
  }

  @Test
  void eachGroupTakesItsShareOfTheWholeHazard() {
    String scenario =
        Fixtures.with(
            ZONES,
            "model: beta, parts: x, within: zone, beta: 0.1",
            "model: beta, parts: x, beta: 0.02");
    assertBothEngines(scenario, 1.17376597697e-3);
    Marginal part = Kofn.create().exact(Kofn.parse(scenario)).get("c").parts().get(0);
    assertClose(part.exact(), 0.05);
  }

  @Test
  void onAPairTheSharesOfAnyModelsAdd() {
    double common = 1 - Math.pow(0.9, 0.3);
    double own = 1 - Math.pow(0.9, 0.7);
    assertBothEngines(
        Fixtures.with(
            PAIR, "model: mgl, parts: x, factors: 0.1", "model: beta, parts: x, beta: 0.2"),
        common + (1 - common) * own * own);
  }

  @Test
  void anExtraCauseGoesOnTopOfAnyModel() {
    // Under full correlation both fail together with 0.1; else the shock must take both.
    assertBothEngines(
        Fixtures.with(
            PAIR,
            "model: correlated, parts: x, correlation: 1",
            "model: shock, parts: x, chance: 0.2, fails: 0.5, extra: true"),
        0.1 + 0.9 * 0.2 * 0.25);
    double common = 1 - Math.pow(0.9, 0.5);
    assertBothEngines(
        Fixtures.with(PAIR, "model: beta, parts: x, beta: 0.5, extra: true"),
        common + (1 - common) * 0.01);
  }

  @Test
  void bothCausesAreInTheCutSets() {
    String scenario =
        Fixtures.with(
            ZONES,
            "model: beta, parts: x, within: zone, beta: 0.1",
            "model: beta, parts: x, beta: 0.02");
    // All at once; two zones' causes; one zone's cause and two servers; four servers.
    assertThat(
            Kofn.create()
                .show(Working.CUTSETS)
                .exact(Kofn.parse(scenario))
                .get("c")
                .workings()
                .cutsets()
                .byOrder()
                .toString())
        .isEqualTo("[1, 3, 6, 3]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "model: beta, parts: x, beta: 0.5 | take more than all of its failures",
        "model: correlated, parts: x, correlation: 0.5 | no meaning together",
        "model: shock, parts: x, chance: 0.1, fails: 0.1 | 'extra: true'"
      })
  void whatHasNoMeaningIsRefused(String second, String cause) {
    assertThatThrownBy(
            () -> Fixtures.failure(Fixtures.with(PAIR, "model: beta, parts: x, beta: 0.6", second)))
        .hasMessageContainingAll("text:3", cause);
  }

  @Test
  @Tag("slow")
  void aChangeReplacesKeysBeforeTheOtherModels() {
    String repaired = "time: 500\n" + Fixtures.kOfN(2, 3, "{mttf: 1000, mttr: 50}");
    assertBothEngines(
        Fixtures.with(repaired, "model: change, parts: x, to: {mttr: 4}"), 0.0116056272182);
    assertBothEngines(
        Fixtures.with(
            repaired,
            "model: beta, parts: x, beta: 0.05",
            "model: change, parts: x, to: {reliability: 0.999}"),
        5.2729550634e-5);
    String aged =
        Fixtures.with(
            "time: 500 h\n" + Fixtures.kOfN(2, 3, "{mttf: 1 year}"),
            "model: change, parts: x, to: {weibull: {shape: 1.5, scale: 2000 h}}");
    assertBothEngines(Kofn.parse(aged).toText(), 0.0381762083677);
  }
}
