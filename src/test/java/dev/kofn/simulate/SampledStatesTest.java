package dev.kofn.simulate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.kofn.Kofn;
import dev.kofn.exact.ClosedForms;
import dev.kofn.model.Lifetime;
import dev.kofn.model.Probability;
import dev.kofn.model.Scenario;
import dev.kofn.result.Progress;
import dev.kofn.simulate.history.Histories;
import dev.kofn.stats.BinomialTest;
import dev.kofn.structure.Layout;
import dev.kofn.structure.Timeline;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SampledStatesTest {
  private static Scenario part(String figures, String question) {
    return Kofn.parse("parts: {a: {" + figures + "}}\nsystem: a\n" + question.replace(";", "\n"));
  }

  private static Probability works(Layout layout) {
    return layout.circuit().works(layout.leaves()[0]);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          mttf: 1                                     | time: 1e-299
          mttf: 1                                     | time: 690
          failure_rate: 0                             | time: 5
          weibull: {shape: 2, scale: 1}               | time: 0
          weibull: {shape: 2, scale: 1}               | time: 1e-149
          weibull: {shape: 2, scale: 1}               | time: 26
          weibull: {shape: 2, scale: 1}               | time: 1e9
          weibull: {shape: 0.05, scale: 7}            | time: 1e50
          weibull: {shape: 200, scale: 7}             | time: 6
          lognormal: {mu: 0, sigma: 1}                | time: 1e-16
          lognormal: {mu: 0, sigma: 1}                | time: 1e16
          lognormal: {mu: 9, sigma: 0.1}              | time: 8000
          weibull: {shape: 0.05, scale: 7}, mttr: 3   | measure: availability
          weibull: {shape: 200, scale: 7}, mttr: 1e99 | measure: availability
          lognormal: {mu: 2, sigma: 15}, mttr: 3      | measure: availability
          lognormal: {mu: 2, sigma: 0.5}, mttr: 3     | measure: availability
          failure_rate: 0, mttr: 3                    | measure: availability
          mttf: 1e290, mttr: 3                        | measure: availability;time: 2
          mttf: 1, mttr: 1e200                        | measure: availability;time: 400
          mttf: 1, mttr: 1e200                        | measure: availability;time: 1e90
          mttf: 10, mttr: 3                           | measure: availability;time: 1e-200
          mttf: 10, mttr: 3                           | measure: availability;time: 4
          """)
  void bothTailsAreThoseOfTheClosedForms(String figures, String question) {
    Probability sampled = works(SampledStates.layout(part(figures, question)));
    Probability closed = works(ClosedForms.layout(part(figures, question)));
    assertThat(sampled.value()).isCloseTo(closed.value(), withinPercentage(1e-8));
    assertThat(sampled.complement()).isCloseTo(closed.complement(), withinPercentage(1e-8));
  }

  /** From the closed form of each interval, multiplied out by mpmath at 400 digits. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          mttf: 4e5, test_interval: 8760 | 87600 | 0.978338063966079 | 0.0216619360339206
          mttf: 4e5, mttr: 8, test_interval: 8760, first_test: 4380 | 4390 | 0.996855041985987 | 0.00314495801401312
          mttf: 10, mttr: 30, test_interval: 7, first_test: 2, failed_at_start: 0.3 | 40 | 0.232597654376192 | 0.767402345623808
          mttf: 10, mttr: 30, test_interval: 7, first_test: 2, failed_at_start: 0.3 | 1 | 0.633386192625172 | 0.366613807374828
          mttf: 1e200, mttr: 3, test_interval: 1 | 1000000000000.5 | 1 | 3.48615598994033e-200
          mttf: 1, mttr: 2, test_interval: 600, first_test: 0, failed_at_start: 1 | 1800 | 5.14820022241201e-131 | 1
          mttf: 1, test_interval: 600 | 1200 | 2.65039655300431e-261 | 1
          mttf: 10, mttr: 3, failed_at_start: 0.25 | 4 | 0.765832799120065 | 0.234167200879935
          """)
  void bothTailsOfAPartThatIsTestedOrStartsFailed(
      String figures, String time, double up, double down) {
    Probability sampled =
        works(SampledStates.layout(part(figures, "measure: availability;time: " + time)));
    assertThat(sampled.value()).isCloseTo(up, withinPercentage(1e-8));
    assertThat(sampled.complement()).isCloseTo(down, withinPercentage(1e-8));
  }

  /** Each row raises a false alarm once in a million seeds, and sees an error of 5%. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          mttf: 10, mttr: 8                        | measure: availability;time: 6
          weibull: {shape: 1.5, scale: 9}, mttr: 8 | measure: availability
          lognormal: {mu: 2, sigma: 0.5}, mttr: 8  | measure: availability
          """)
  void availabilityIsThatOfPlayedHistories(String figures, String question) {
    Scenario scenario = part(figures, question);
    Layout layout = SampledStates.layout(scenario);
    Tally played =
        new BlockRunner(1, Progress.NONE)
            .run(new Histories(layout, Timeline.of(scenario)), Streams.of(1), 0, 50_000);
    Probability down = works(layout).not();
    assertThat(BinomialTest.pValue(played.failures(), played.trials(), down)).isGreaterThan(1e-6);
    assertThat(
            BinomialTest.pValue(
                played.failures(), played.trials(), Probability.of(1.05 * down.value())))
        .isLessThan(1e-6);
  }

  @Test
  void theMeanOfAWeibullLifeOfShapeOneHalfIsTwiceItsScale() {
    assertThat(new SampledDuration(new Lifetime.Weibull(0.5, 7)::ageAt).mean())
        .isCloseTo(14, withinPercentage(1e-11));
  }
}
