package dev.kofn.study;

import dev.kofn.model.InputException;
import dev.kofn.model.Probability;
import dev.kofn.result.Coverage;
import dev.kofn.result.Interval;
import dev.kofn.result.Progress;
import dev.kofn.simulate.Streams;
import dev.kofn.stats.BinomialTest;
import dev.kofn.structure.Case;
import dev.kofn.study.estimate.CaseKey;
import dev.kofn.study.estimate.Estimate;
import dev.kofn.study.estimate.Estimator;
import dev.kofn.study.estimate.Settings;
import dev.kofn.support.Spelling;
import dev.kofn.support.Stop;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Counts how often the intervals of independent runs hold the exact value, and pools the runs. */
record Replication(Settings settings, int replicates) implements Step {
  /** As many as a chart can show. */
  private static final int INTERVALS_KEPT = 100;

  /** Intervals are called dishonest if honest ones would cover so few less often than this. */
  private static final double DISHONEST_BELOW = 1e-3;

  @Override
  public Findings take(Case subject, Findings known) {
    CaseKey key = known.key();
    if (known.exact() == null) {
      throw new InputException(
          "coverage needs the exact value of "
              + Spelling.quote(key.scenario())
              + ". "
              + String.join(" ", known.notes()));
    }
    double exact = Judge.exact(known.exact()).pFailure();
    Function<Streams, Estimate> simulation =
        new Estimator(advancingOneBar(), key, subject).plan(Estimator.Detail.NONE);
    settings.progress().begin(key.label(), settings.options().trials() * replicates);
    List<Interval> intervals = new ArrayList<>();
    Estimate pooled = null;
    int covered = 0;
    int done = 0;
    for (; done < replicates && !settings.progress().stopRequested(); done++) {
      Estimate estimate;
      try {
        estimate = simulation.apply(settings.streams(key).branch("replicate " + done));
      } catch (Stop.Requested stopped) {
        break;
      }
      Interval interval = estimate.evidence().summary().interval();
      covered += interval.contains(exact) ? 1 : 0;
      if (done < INTERVALS_KEPT) {
        intervals.add(interval);
      }
      pooled = pooled == null ? estimate : pooled.plus(estimate, settings);
    }
    if (pooled == null) {
      return known.stopped();
    }
    boolean honest =
        BinomialTest.atMost(covered, done, Probability.of(settings.confidence()))
            >= DISHONEST_BELOW;
    Coverage coverage = new Coverage(done, covered, honest, intervals);
    Findings found =
        known.with(pooled).with(Finding.of(List.of(), result -> result.coverage = coverage));
    return done < replicates ? found.stopped() : found;
  }

  /** The replicates do not each begin a bar of their own. */
  private Settings advancingOneBar() {
    return settings.reportingTo(
        new Progress() {
          @Override
          public void advance(long done) {
            settings.progress().advance(done);
          }
        });
  }
}
