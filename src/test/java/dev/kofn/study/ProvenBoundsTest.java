package dev.kofn.study;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kofn.Fixtures;
import dev.kofn.Kofn;
import dev.kofn.exact.ClosedForms;
import dev.kofn.exact.logic.Enclosure;
import dev.kofn.report.words.Conclusion;
import dev.kofn.result.ClaimStatus;
import dev.kofn.result.Interval;
import dev.kofn.result.Method;
import dev.kofn.result.Result;
import dev.kofn.result.Results;
import dev.kofn.result.TargetStatus;
import dev.kofn.result.Verdict;
import dev.kofn.structure.Cases;
import dev.kofn.structure.Layout;
import dev.kofn.study.estimate.Estimator;
import dev.kofn.study.estimate.Settings;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What becomes of bounds in a result. The pair fails with probability 0.04. */
class ProvenBoundsTest {
  private static Results judged(double low, double high, boolean simulate) {
    Layout layout =
        ClosedForms.layout(Kofn.parse(Fixtures.kOfN(1, 2, "0.8") + "claim: 0.96\ntarget: 0.9\n"));
    Settings settings = WitnessTest.settings(Method.DIRECT);
    Step run =
        (subject, known) ->
            known.with(
                new Estimator(settings, known.key(), subject).estimate(Estimator.Detail.NONE));
    Step bound = (subject, known) -> known.within(new Enclosure(low, high));
    Prepared prepared = new Prepared(layout, new Cases(List.of()).of(layout));
    List<Findings> findings =
        prepared.examine(settings, null, simulate ? List.of(bound, run) : List.of(bound));
    return Judge.results("run", settings, findings, List.of(prepared.subject()), List.of());
  }

  /** False alarms: 1 in 10,000 for each of the first two. */
  @ParameterizedTest
  @CsvSource({"0.0399, 0.0401, AGREES", "0.03, 0.05, UNCHECKED", "0.06, 0.09, DISAGREES"})
  void anyBoundsRefuteASimulationButOnlyCloseOnesConfirmIt(
      double low, double high, Verdict verdict) {
    Result result = judged(low, high, true).first();
    assertThat(result.verdict()).isEqualTo(verdict);
    assertThat(result.exact()).isNull();
    assertThat(result.provenBounds()).isEqualTo(new Interval(low, high));
  }

  @ParameterizedTest
  @CsvSource({
    "0.039, 0.041, HOLDS, MET",
    "0.03, 0.11, UNDECIDED, UNDECIDED",
    "0.11, 0.2, FAILS, MISSED"
  })
  void boundsDecideWhatLiesOutsideThem(
      double low, double high, ClaimStatus claim, TargetStatus target) {
    Result result = judged(low, high, false).first();
    assertThat(result.claim()).isEqualTo(claim);
    assertThat(result.target()).isEqualTo(target);
  }

  @Test
  void theWordsNeverCallThemExact() {
    Results results = judged(0.0399, 0.0401, true);
    assertThat(String.join(" ", Conclusion.of(results)) + Conclusion.answer(results))
        .contains("agrees with the proven bounds", "is proven to lie in the range 0.9599")
        .doesNotContain("exact");
  }
}
