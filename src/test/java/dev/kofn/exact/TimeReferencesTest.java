package dev.kofn.exact;

import static dev.kofn.Fixtures.assertClose;
import static dev.kofn.Fixtures.kOfN;
import static dev.kofn.Fixtures.with;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kofn.Kofn;
import dev.kofn.exact.budget.UnsolvedException;
import dev.kofn.structure.Case;
import dev.kofn.structure.Cases;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

/** The engine alone on questions about time, against the reference tables and closed forms. */
class TimeReferencesTest {
  private static final String AVERAGE = "measure: average_availability\n";

  private static Case last(String scenario) {
    List<Case> cases = new Cases(List.of()).of(ClosedForms.layout(Kofn.parse(scenario)));
    return cases.get(cases.size() - 1);
  }

  private static Case twoOfThree(String part, String question, String model) {
    String scenario = kOfN(2, 3, "{" + part + "}") + question.replace(", ", "\n") + "\n";
    return last(model == null ? scenario : with(scenario, "parts: x, model: " + model));
  }

  private static double failure(String scenario) {
    return ExactEngine.solve(last(scenario)).works().complement();
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/references/time.csv", delimiter = '|')
  void probabilities(String part, String question, String model, double expected) {
    assertClose(
        ExactEngine.solve(twoOfThree(part, question, model)).works().complement(), expected);
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/references/mean-lives.csv", delimiter = '|')
  void meanLives(String part, String model, double expected) {
    assertClose(OverTime.meanLife(twoOfThree(part, "time: 1", model)), expected);
  }

  @Test
  void aPartWithNoLifeCanMakeTheMeanLifeInfiniteOrScaleIt() {
    String parts = "time: 1\nparts: {a: {mttf: 8}, b: 0.25}\nsystem: ";
    assertThat(OverTime.meanLife(last(parts + "{any_of: [a, b]}"))).isInfinite();
    assertClose(OverTime.meanLife(last(parts + "{all_of: [a, b]}")), 2);
  }

  /** A mean life of 8, over a lognormal factor of mean 1, has the mean 8 exp(sigma^2). */
  @Test
  void theMeanLifeUnderARandomFactor() {
    String model = "parts: x, model: uncertain, over_time: true, error_factor: 5.180251602233015";
    String one = kOfN(1, 1, "{mttf: 8}") + "time: 1\n";
    assertClose(OverTime.meanLife(last(with(one, model))), 8 * Math.E);
  }

  /** Two in parallel fail as 1 - (s1 exp(s2 t) - s2 exp(s1 t)) / (s1 - s2). */
  @ParameterizedTest
  @CsvSource({"10, 0.01", "10, 30", "1e6, 1000"})
  void aRepairedPairAtAnyStiffness(double repair, double time) {
    double sum = 3 + repair;
    double fast = -(sum + Math.sqrt(sum * sum - 8)) / 2;
    double slow = 2 / fast;
    Case pair = last(kOfN(1, 2, "{mttf: 1, mttr: " + 1 / repair + "}") + "time: " + time);
    double expected =
        (slow * Math.expm1(fast * time) - fast * Math.expm1(slow * time)) / (fast - slow);
    assertClose(ExactEngine.solve(pair).works().complement(), expected);
    assertThat(ExactEngine.solve(pair).method()).isEqualTo("Markov chain");
    assertClose(OverTime.meanLife(pair), sum / 2);
    assertThat(OverTime.isQuick(pair)).isTrue();
  }

  /** Each interval of 1 starts anew, so the pair must last 200 of them and half of one. */
  @Test
  void aTestedPairLastsIntervalByInterval() {
    assertClose(
        failure(kOfN(1, 2, "{failure_rate: 0.1, test_interval: 1}") + "time: 200.5"),
        1
            - Math.pow(1 - Math.pow(Math.expm1(-0.1), 2), 200)
                * (1 - Math.pow(Math.expm1(-0.05), 2)));
  }

  /** The formula is 0 at each multiple of 4, and rises as 1 - exp(-t / 4) in between. */
  @Test
  void aFormulaIsAveragedBetweenItsJumps() {
    String part = kOfN(1, 1, "{formula: 'periodic-test(0.25, 4, 4, t)'}") + AVERAGE;
    assertClose(failure(part + "time: 10"), (8 / Math.E + 2 + 4 * Math.expm1(-0.5)) / 10, 1e-8);
    assertThatThrownBy(() -> failure(part + "time: 1e5")).hasMessageContaining("jumps too often");
  }

  @Test
  void aCurveNeedsNoTimelineButRefusesAModelOfOneMoment() {
    double q = -Math.expm1(-0.5);
    assertClose(
        OverTime.failureAt(twoOfThree("mttf: 4", "time: 1", null), new double[] {2})[0],
        q * q * (3 - 2 * q));
    Case tied = twoOfThree("mttf: 4", "time: 1", "correlated, correlation: 0.5");
    assertThatThrownBy(() -> OverTime.failureAt(tied, new double[] {2}))
        .isInstanceOf(UnsolvedException.class);
  }

  @Test
  void boundsAreGivenOnlyWhereOrderDoesNotMatter() {
    assertThat(ExactEngine.enclose(twoOfThree("mttf: 4, mttr: 1", "time: 1", null))).isEmpty();
    String pair = with(kOfN(1, 2, "0.81"), "parts: x, model: beta, beta: 0.5");
    assertClose(ExactEngine.enclose(last(pair)).orElseThrow().low(), 0.109, 1e-7);
    assertClose(ExactEngine.enclose(last(pair)).orElseThrow().high(), 0.109, 1e-7);
  }
}
