package dev.kofn.vary;

import static dev.kofn.Fixtures.assertClose;
import static dev.kofn.Fixtures.kofn;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kofn.Fixtures;
import dev.kofn.Kofn;
import dev.kofn.result.Result;
import dev.kofn.result.Results;
import dev.kofn.result.Solved;
import dev.kofn.result.TargetStatus;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class DesignTest {
  private static Result solve(String scenario, String quantity, String target) {
    return Fixtures.last(Kofn.create().solve(quantity, Kofn.parse(scenario + "target: " + target)));
  }

  @Test
  void theTextbookQuestionsHaveTheirAnswers() {
    Result reliability = solve(Fixtures.HELICOPTERS, "x.reliability", "0.95");
    assertClose(reliability.solution().value().doubleValue(), 0.888887293392);
    assertThat(reliability.target()).isEqualTo(TargetStatus.MET);
    Result copies = solve(Fixtures.HELICOPTERS, "x.copies", "0.95");
    assertThat(copies.solution().value()).isEqualTo("10");
    assertClose(copies.exact().pSuccess(), 0.9672065024);
    assertClose(
        solve(Fixtures.DISPLAYS, "beta", "0.94").solution().value().doubleValue(),
        0.368711716,
        2e-9);
    assertThat(solve(Fixtures.HELICOPTERS, "k", "0.9").solution().value()).isEqualTo("5");
    assertClose(
        solve(Fixtures.kOfN(1, 2, "0.5"), "x.unreliability", "0.999999999999999999999999")
            .solution()
            .value()
            .doubleValue(),
        1e-12);
  }

  @Test
  void aPeakThatBarelyReachesTheTargetGivesBothRoots() {
    // 3 R (1 - R)^2 peaks at R = 1/3, with 4/9.
    Solved solved =
        solve("parts: {x: 0.5}\nsystem: {exactly: 1, of: 3 x x}\n", "x.reliability", "0.44444")
            .solution();
    assertThat(solved.others()).hasSize(1).allMatch(other -> other.compareTo(solved.value()) > 0);
    for (double root :
        List.of(solved.value().doubleValue(), solved.others().get(0).doubleValue())) {
      assertClose(3 * root * (1 - root) * (1 - root), 0.44444);
    }
  }

  @Test
  void anUnreachableTargetIsExplained() {
    Solved solved =
        solve(
                "parts: {x: 0.9, voter: 0.99}\n"
                    + "system: {all_of: [voter, {at_least: 2, of: 3 x x}]}\n",
                "x.reliability",
                "0.995")
            .solution();
    assertThat(solved.value()).isNull();
    assertThat(solved.reason()).contains("reaches the target", "The best is 0.99,");
  }

  /** False alarms: 1 in 10,000. */
  @Test
  void tripleModularRedundancyCrossesASingleModuleAtOneHalf() throws IOException {
    Fixtures.Run run =
        kofn(
            "sweep scenarios/tmr.yaml scenarios/single-module.yaml --vary module.reliability=0:1:8"
                + " --trials 1e5 --format json");
    assertThat(run.status()).isZero();
    assertThat(run.json().get("results")).hasSize(16);
    assertThat(run.json().get("crossings"))
        .singleElement()
        .satisfies(
            crossing -> {
              assertThat(crossing.get("at").get("module.reliability").asDouble()).isEqualTo(0.5);
              assertThat(crossing.get("better_below").asText()).isEqualTo("Single module");
            });
  }

  @Test
  void twoQuantitiesGiveAFamilyOfIndependentlySimulatedPoints() {
    Results results =
        Kofn.create()
            .trials(100_000)
            .sweep(List.of("beta=0:0.1:2", "x.copies=8,10"), Kofn.parse(Fixtures.HELICOPTERS));
    assertThat(results.results()).hasSize(8);
    assertClose(results.results().get(3).exact().pFailure(), 0.183201075621);
    assertClose(results.results().get(4).exact().pSuccess(), 0.9672065024);
    assertThat(results.results().get(0).simulated())
        .isNotEqualTo(results.results().get(2).simulated());
  }
}
