package dev.kofn.simulate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.kofn.Fixtures;
import dev.kofn.Kofn;
import dev.kofn.exact.ClosedForms;
import dev.kofn.result.Progress;
import dev.kofn.simulate.kernel.Simulator;
import dev.kofn.structure.Cases;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.numbers.combinatorics.BinomialCoefficient;
import org.apache.commons.numbers.gamma.LogBeta;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The number of failed members against textbook laws. 100 checks at five sigma: 1 in 10,000. */
class DependentLanesTest {
  private static final int MEMBERS = 8;
  private static final long TRIALS = 1 << 24;

  private static Tally tally(double q, String model, int threads, long trials) {
    String text =
        Fixtures.with(
            Fixtures.kOfN(6, MEMBERS, "{unreliability: " + q + "}"), "parts: x, model: " + model);
    Experiment kernel =
        Simulator.sliced(
            new Cases(List.of()).of(ClosedForms.layout(Kofn.parse(text))).get(1), true);
    return new BlockRunner(threads, Progress.NONE).run(kernel, Streams.of(1), 0, trials);
  }

  private static void assertLaw(double q, String model, IntToDoubleFunction chanceOfFailed) {
    long[] byWorking = tally(q, model, 1, TRIALS).histogram();
    for (int failed = 0; failed <= MEMBERS; failed++) {
      double expected = TRIALS * chanceOfFailed.applyAsDouble(failed);
      assertThat((double) byWorking[MEMBERS - failed])
          .as("%d failed", failed)
          .isCloseTo(expected, within(5 * Math.sqrt(Math.abs(expected)) + 3));
    }
  }

  @ParameterizedTest
  @CsvSource({"0.2, 0.1, 0.6", "0.37, 0.9, 0.3", "0.001, 0.3, 0.4", "0.2, 0.5, 0.99999"})
  void aShockMixesTwoBinomials(double q, double chance, double fails) {
    BinomialDistribution calm = BinomialDistribution.of(MEMBERS, q);
    BinomialDistribution struck = BinomialDistribution.of(MEMBERS, 1 - (1 - q) * (1 - fails));
    assertLaw(
        q,
        "shock, extra: true, chance: " + chance + ", fails: " + fails,
        k -> (1 - chance) * calm.probability(k) + chance * struck.probability(k));
  }

  /** The last lies at the level that the guide table cannot name. */
  @ParameterizedTest
  @CsvSource({"0.2, 20", "0.5, 0.1", "0.0001, 300", "0.994, 1e6"})
  void anUncertainProbabilityIsBetaBinomial(double q, double evidence) {
    double a = q * evidence;
    double b = (1 - q) * evidence;
    assertLaw(
        q,
        "uncertain, evidence: " + evidence,
        k ->
            BinomialCoefficient.value(MEMBERS, k)
                * Math.exp(LogBeta.value(a + k, b + MEMBERS - k) - LogBeta.value(a, b)));
  }

  @Test
  void rareEventsOfPairsTriplesAndFoursFollowInclusionAndExclusion() {
    double[] shares = {0.9, 0.1 * 0.5, 0.1 * 0.5 * 0.6, 0.1 * 0.5 * 0.4};
    assertLaw(
        0.2,
        "mgl, factors: [0.1, 0.5, 0.4]",
        k -> {
          double sum = 0;
          for (int within = 0; within <= k; within++) {
            double hazardOutside = 0;
            for (int size = 1; size <= shares.length; size++) {
              hazardOutside +=
                  -Math.log(0.8)
                      * shares[size - 1]
                      / choose(MEMBERS - 1, size - 1)
                      * (choose(MEMBERS, size) - choose(within, size));
            }
            sum += Math.pow(-1, k - within) * choose(k, within) * Math.exp(-hazardOutside);
          }
          return choose(MEMBERS, k) * sum;
        });
  }

  @Test
  void threadsThatShareATableOfSeveritiesCountAsOneDoes() {
    String model = "correlated, correlation: 0.3";
    assertThat(tally(0.2, model, 4, 1 << 21).histogram())
        .isEqualTo(tally(0.2, model, 1, 1 << 21).histogram());
  }

  private static double choose(int n, int k) {
    return k > n ? 0 : BinomialCoefficient.value(n, k);
  }
}
