package dev.kofn.study;

import dev.kofn.model.Probability;
import dev.kofn.result.DistributionRow;
import dev.kofn.result.Histogram;
import dev.kofn.stats.BinomialTest;
import dev.kofn.study.estimate.DirectEvidence;
import dev.kofn.study.estimate.Evidence;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Holds the simulated counts of working members against their exact distribution. */
final class Histograms {
  /** No run is long enough to see a count of less mass, so an empty one needs no test. */
  private static final double NEGLIGIBLE_MASS = 1e-18;

  private Histograms() {}

  /** The histogram of a simulation, if it kept one. */
  static Finding of(Evidence evidence, @Nullable List<DistributionRow> exact) {
    if (!(evidence instanceof DirectEvidence direct) || direct.tally().histogram().length == 0) {
      return Finding.NONE;
    }
    List<Long> counts = Arrays.stream(direct.tally().histogram()).boxed().toList();
    Comparison comparison =
        exact == null ? Comparison.UNCHECKED : compare(counts, direct.tally().trials(), exact);
    return new Finding(
        List.of(comparison),
        List.of(),
        (result, level) ->
            result.histogram =
                new Histogram(counts, comparison.pValue(), comparison.verdict(level)));
  }

  /** Each count has its exact test, and Bonferroni's bound holds however they are related. */
  private static Comparison compare(List<Long> counts, long trials, List<DistributionRow> exact) {
    double least =
        exact.stream()
            .filter(row -> counts.get(row.k()) > 0 || row.exactly() > NEGLIGIBLE_MASS)
            .mapToDouble(row -> BinomialTest.pValue(counts.get(row.k()), trials, chance(row)))
            .min()
            .orElse(1);
    DistributionRow mode =
        Collections.max(exact, Comparator.comparingDouble(DistributionRow::exactly));
    return new Comparison(
        Math.min(1, least * counts.size()), DirectEvidence.canConfirm(trials, chance(mode)));
  }

  private static Probability chance(DistributionRow row) {
    return Probability.ofOdds(row.exactly(), row.fewerThan() + row.moreThan());
  }
}
