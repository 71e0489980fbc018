package dev.kofn.study.estimate;

import dev.kofn.simulate.Streams;
import dev.kofn.simulate.rare.RareSampler;
import dev.kofn.stats.Intervals;
import dev.kofn.stats.Sample;
import dev.kofn.support.Tasks;
import java.util.ArrayList;
import java.util.List;

/** Sizes a run of the rare-event method from a pilot that is then discarded, and runs it. */
record RareRuns(Settings settings, RareSampler sampler, Streams streams) {
  /** Enough to tell the replicates' spread to about a quarter. */
  private static final int PILOT_REPLICATES = 8;

  /** Fewer would not show whether Student's interval may be trusted. */
  private static final int FEWEST_REPLICATES = 32;

  private static final int MOST_REPLICATES = 1_000_000;

  /**
   * Without a precision, the default trials aim at 1%, in about ten seconds of one core at most.
   */
  private static final double PRECISION_OF_ONE_TRIAL = 0.01 * Math.sqrt(1e7);

  private static final double NANOSECONDS_PER_TRIAL = 1000;

  Sample pilot() {
    return Sample.of(replicates(streams.branch("pilot"), PILOT_REPLICATES));
  }

  Estimate run(Sample pilot, CaseKey key) {
    double trials = (double) settings.options().trials();
    Double asked = settings.options().precision();
    double precision = asked == null ? PRECISION_OF_ONE_TRIAL / Math.sqrt(trials) : asked / 2;
    double needed = Math.pow(Intervals.z(settings.confidence()) * pilot.variation() / precision, 2);
    double affordable =
        Math.min(
            MOST_REPLICATES,
            asked == null
                ? trials * NANOSECONDS_PER_TRIAL / Math.max(1, sampler.cost())
                : trials / (double) Math.max(1, sampler.evaluations()));
    int count = (int) Math.max(FEWEST_REPLICATES, Math.min(needed, affordable));
    settings.progress().begin(key.label(), count * sampler.evaluations());
    RareEvidence evidence =
        RareEvidence.of(sampler, replicates(streams, count), settings.confidence());
    List<String> notes = new ArrayList<>();
    if (asked != null && evidence.sample().precision(settings.confidence()) > asked) {
      notes.add(settings.capReached());
    }
    if (evidence.doubt() != null) {
      notes.add("Do not rely on the rare-event estimate: " + evidence.doubt() + ".");
    }
    return new Estimate(evidence, false, null, notes);
  }

  private List<Double> replicates(Streams from, int count) {
    return Tasks.map(
        settings.threads(),
        count,
        number -> {
          Stopped.ifRequested(settings.progress());
          double estimate = sampler.replicate(from.block(number));
          settings.progress().advance(sampler.evaluations());
          return estimate;
        });
  }
}
