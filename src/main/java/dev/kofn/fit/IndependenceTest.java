package dev.kofn.fit;

import dev.kofn.exact.numeric.Rounding;
import dev.kofn.model.Observations;
import dev.kofn.result.Fit;
import dev.kofn.support.Stop;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * A permutation test of Tarone's score statistic: in effect, of the number of pairs of parts that
 * failed in the same mission. Given the totals its level is exact, however sparse the table.
 */
final class IndependenceTest {
  private static final int FEWEST_SHUFFLES = 999;
  private static final long MOST_WORK = 100_000_000;
  private static final double FEWEST_EXPECTED_PAIRS = 3;
  private static final int FEWEST_MISSIONS = 10;

  private final Observations data;
  private final double rate;

  IndependenceTest(Observations data) {
    this.data = data;
    this.rate = (double) data.failures() / (double) data.exposures();
  }

  Fit.Independence run(double level, int mostShuffles, UniformRandomProvider random) {
    double observed = statistic(data.outcomes());
    double tie = 1e-12 * Math.abs(observed) + 1e-9;
    Shuffler shuffler = new Shuffler(data, random);
    int shuffles = 0;
    int above = 0;
    int below = 0;
    for (;
        shuffles < mostShuffles
            && (shuffles < Math.max(FEWEST_SHUFFLES, 4 / level) || shuffler.work() < MOST_WORK);
        shuffles++) {
      Stop.check();
      double shuffled = statistic(shuffler.shuffle());
      above += shuffled >= observed - tie ? 1 : 0;
      below += shuffled <= observed + tie ? 1 : 0;
    }
    double tail = (Math.min(above, below) + 1.0) / (shuffles + 1);
    if (Math.min(above, below) == 0) {
      tail = Math.min(tail, new TailBound(data, this::score).beyond(observed, above == 0 ? 1 : -1));
    }
    double pValue = Math.min(1, 2 * tail);
    boolean tooFew =
        Math.min(expectedPairs(false), expectedPairs(true)) < FEWEST_EXPECTED_PAIRS
            || data.missions() < FEWEST_MISSIONS;
    Fit.Outcome verdict =
        pValue <= level
            ? Fit.Outcome.REJECTED
            : tooFew ? Fit.Outcome.INCONCLUSIVE : Fit.Outcome.NOT_REJECTED;
    return new Fit.Independence(
        pValue,
        verdict,
        data.outcomes().stream()
            .mapToDouble(outcome -> (double) outcome.missions() * pairs(outcome.failed()))
            .sum(),
        Rounding.of(expectedPairs(false)));
  }

  /** The second term is the same for every table unless the missions differ in size. */
  private double score(double failed, double of) {
    return pairs(failed) - rate * (of - 1) * failed;
  }

  private double statistic(List<Observations.Outcome> table) {
    return table.stream()
        .mapToDouble(outcome -> (double) outcome.missions() * score(outcome.failed(), outcome.of()))
        .sum();
  }

  /** The mean number of pairs that fail together, or that survive together, over all shuffles. */
  private double expectedPairs(boolean surviving) {
    double missions = (double) data.missions();
    if (data.failuresByPart().isEmpty()) {
      double all =
          data.outcomes().stream()
              .mapToDouble(outcome -> (double) outcome.missions() * pairs(outcome.of()))
              .sum();
      return all == 0
          ? 0
          : all
              * pairs((double) (surviving ? data.exposures() - data.failures() : data.failures()))
              / pairs((double) data.exposures());
    }
    double[] counts =
        data.failuresByPart().values().stream()
            .mapToDouble(count -> surviving ? missions - count : count)
            .toArray();
    return (Math.pow(Arrays.stream(counts).sum(), 2)
            - Arrays.stream(counts).map(count -> count * count).sum())
        / (2 * missions);
  }

  private static double pairs(double count) {
    return count * (count - 1) / 2;
  }
}
