package dev.kofn.study.estimate;

import dev.kofn.simulate.Streams;
import dev.kofn.simulate.rare.Replicator;
import dev.kofn.stats.Intervals;
import dev.kofn.stats.Sample;
import dev.kofn.support.Tasks;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/**
 * Sizes a run of the rare-event method from a pilot that is then discarded, and runs it.
 *
 * @param job what a cluster needs to make the same plan
 */
record RareRuns(Settings settings, Replicator sampler, Supplier<Cluster.RareJob> job) {
  /** Enough to tell the replicates' spread to about a quarter. */
  private static final int PILOT_REPLICATES = 8;

  /** Fewer would not show whether Student's interval may be trusted. */
  private static final int FEWEST_REPLICATES = 32;

  private static final int MOST_REPLICATES = 1_000_000;

  /** A long run is worth a pilot that tells the spread to about a sixteenth. */
  private static final int LONG_PILOT_REPLICATES = 128;

  /** A pilot may have seen too little spread, so a run aims at this share of the precision. */
  private static final double SHORT_PILOT_MARGIN = 0.5;

  private static final double LONG_PILOT_MARGIN = 0.8;

  /** Without a precision, the default trials aim at 1%, in the time that the plan deems fair. */
  private static final double PRECISION_OF_ONE_TRIAL = 0.01 * Math.sqrt(1e7);

  Sample pilot(Streams streams) {
    Sample first = pilot(streams, PILOT_REPLICATES);
    return settings.options().precision() != null && count(first) > 2 * LONG_PILOT_REPLICATES
        ? pilot(streams, LONG_PILOT_REPLICATES)
        : first;
  }

  private Sample pilot(Streams streams, int count) {
    return Sample.of(localReplicates(streams.branch("pilot"), count));
  }

  private int count(Sample pilot) {
    double trials = (double) settings.options().trials();
    Double asked = settings.options().precision();
    double margin = pilot.size() < LONG_PILOT_REPLICATES ? SHORT_PILOT_MARGIN : LONG_PILOT_MARGIN;
    double precision = asked == null ? PRECISION_OF_ONE_TRIAL / Math.sqrt(trials) : asked * margin;
    double needed = Math.pow(Intervals.z(settings.confidence()) * pilot.variation() / precision, 2);
    double affordable =
        asked == null
            ? trials * sampler.costPerDirectTrial() / Math.max(1, sampler.cost())
            : trials / (double) Math.max(1, sampler.evaluations());
    return (int)
        Math.max(FEWEST_REPLICATES, Math.min(needed, Math.min(MOST_REPLICATES, affordable)));
  }

  Estimate run(Sample pilot, CaseKey key, Streams streams) {
    Double asked = settings.options().precision();
    int count = count(pilot);
    settings.progress().begin(key.label(), count * sampler.evaluations());
    RareEvidence evidence =
        RareEvidence.of(sampler, replicates(streams, count), settings.confidence());
    List<String> notes = new ArrayList<>();
    if (asked != null && evidence.sample().precision(settings.confidence()) > asked) {
      notes.add(
          (count + 1) * sampler.evaluations() > settings.options().trials()
              ? settings.capReached()
              : "The replicates varied more than their pilot, so the interval is wider than the"
                  + " precision asked for.");
    }
    if (evidence.doubt() != null) {
      notes.add("Do not rely on the rare-event estimate: " + evidence.doubt() + ".");
    }
    return new Estimate(evidence, false, null, notes);
  }

  private List<Double> replicates(Streams from, int count) {
    Cluster cluster = settings.cluster();
    if (cluster == null) {
      return localReplicates(from, count);
    }
    List<Double> replicates =
        cluster.replicates(job.get(), from, count, sampler.evaluations(), settings.progress());
    if (replicates.size() < count) {
      throw new Stopped();
    }
    return replicates;
  }

  private List<Double> localReplicates(Streams from, int count) {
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
