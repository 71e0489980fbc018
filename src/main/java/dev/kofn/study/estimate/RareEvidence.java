package dev.kofn.study.estimate;

import dev.kofn.exact.numeric.Rounding;
import dev.kofn.model.Probability;
import dev.kofn.result.Interval;
import dev.kofn.result.Simulated;
import dev.kofn.simulate.rare.Replicator;
import dev.kofn.stats.Sample;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The evidence of independent replicates of a rare-event method. */
record RareEvidence(
    Replicator sampler,
    List<Double> replicates,
    Sample sample,
    @Override Simulated summary,
    @Nullable String doubt)
    implements Evidence {
  /** Replicates whose standard deviation exceeds their mean are dominated by a few. */
  private static final double MOST_VARIATION = 1;

  static RareEvidence of(Replicator sampler, List<Double> replicates, double confidence) {
    List<Simulated.Point> points = new ArrayList<>();
    for (int count = 4; count < replicates.size(); count += count / 2) {
      Sample early = sample(sampler, replicates.subList(0, count));
      points.add(
          new Simulated.Point(
              count * sampler.evaluations(),
              Math.min(1, early.mean()),
              early.interval(confidence, 1)));
    }
    Sample sample = sample(sampler, replicates);
    double estimate = Math.min(1, sample.mean());
    // With no failure found, nothing bounds the probability.
    Interval interval =
        estimate == 0 && (sampler.canFail() || !sampler.isComplete())
            ? new Interval(0, 1)
            : sample.interval(confidence, 1);
    return new RareEvidence(
        sampler,
        replicates,
        sample,
        new Simulated(
            "rare",
            replicates.size() * sampler.evaluations(),
            null,
            1 - estimate,
            estimate,
            interval,
            estimate == 0 ? List.of() : points),
        doubt(sampler, sample));
  }

  private static Sample sample(Replicator sampler, List<Double> replicates) {
    Sample seen = Sample.of(replicates);
    double unseen = sampler.unseenError(seen.size()) * Math.sqrt(seen.size());
    return seen.mean() == 0 || unseen == 0
        ? seen
        : new Sample(
            seen.size(), seen.mean(), StrictMath.hypot(seen.variation(), unseen), seen.skewness());
  }

  private static @Nullable String doubt(Replicator sampler, Sample sample) {
    if (!sampler.isComplete()) {
      return "some branch of the system was never seen to fail";
    }
    if (sampler.canFail() && sample.mean() < Rounding.SMALLEST_RELIABLE) {
      return "the probability is too small for a double";
    }
    if (sample.mean() * (1 + sample.precision(1 - 1e-6) + 1e-9) < sampler.lowerBound()) {
      return "it lies below the probability of one single way to fail";
    }
    boolean lopsided = sample.variation() > MOST_VARIATION || !sample.isNearlyNormal();
    return lopsided ? "a few replicates dominate the estimate" : null;
  }

  @Override
  public double pValue(Probability failure) {
    return sample.pValue(failure.value());
  }

  @Override
  public boolean canConfirm(Probability failure) {
    return isReliable();
  }

  @Override
  public boolean isReliable() {
    return doubt == null;
  }

  @Override
  public Evidence plus(Evidence other, Settings settings) {
    List<Double> both =
        Stream.concat(replicates.stream(), ((RareEvidence) other).replicates.stream()).toList();
    Sample pooled = sample(sampler, both);
    double estimate = Math.min(1, pooled.mean());
    return new RareEvidence(
        sampler,
        both,
        pooled,
        new Simulated(
            "rare",
            summary.trials() + other.summary().trials(),
            null,
            1 - estimate,
            estimate,
            pooled.interval(settings.confidence(), 1),
            List.of()),
        doubt(sampler, pooled));
  }
}
