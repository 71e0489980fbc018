package dev.kofn.study.estimate;

import dev.kofn.result.IntervalMethod;
import dev.kofn.result.Progress;
import dev.kofn.simulate.BlockRunner;
import dev.kofn.simulate.Experiment;
import dev.kofn.simulate.Streams;
import dev.kofn.simulate.Tally;
import dev.kofn.stats.Intervals;
import dev.kofn.support.Decimals;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Sizes a run of direct trials, and runs it.
 *
 * @param job what a cluster needs to play the same trials; null if they cannot travel
 */
public record DirectRuns(
    Settings settings,
    CaseKey key,
    Experiment experiment,
    @Nullable Function<Streams, Cluster.Job> job) {
  /** So many failures fix the size of the run to about 3%. */
  private static final int PILOT_FAILURES = 1000;

  /** A pilot takes at most one part in so many of the cap. */
  private static final int PILOT_SHARE = 10;

  /** The run is planned for the lower end of the pilot's interval at this level. */
  private static final double PILOT_CONFIDENCE = 0.99;

  /** Runs as many trials as the options ask for, or as their precision needs. */
  public Estimate run(Streams streams, boolean withConvergence) {
    List<String> notes = new ArrayList<>();
    Double precision = settings.options().precision();
    long trials = settings.options().trials();
    if (precision != null) {
      double needed = needed(precision, streams);
      if (needed > (double) trials) {
        notes.add(settings.capReached());
      }
      trials = Math.min(trials, (long) Math.ceil(needed));
    }
    Tally tally = tally(streams, trials);
    boolean partial = tally.trials() < trials;
    if (partial) {
      notes.add(
          "Stopped after "
              + Decimals.grouped(tally.trials())
              + " of "
              + Decimals.grouped(trials)
              + " trials.");
    }
    return new Estimate(DirectEvidence.of(tally, settings, withConvergence), partial, null, notes);
  }

  private Tally tally(Streams streams, long trials) {
    Tally earlier = settings.resumption().tally(key, trials);
    settings.progress().begin(key.label(), trials - earlier.trials());
    Cluster cluster = settings.cluster();
    return earlier.plus(
        cluster == null || job == null
            ? settings.runner().run(experiment, streams, earlier.trials(), trials)
            : cluster.run(job.apply(streams), earlier.trials(), trials, settings.progress()));
  }

  /** Plans for the least failure probability that a pilot leaves likely. */
  private double needed(double precision, Streams streams) {
    // Stored counts must not be lost, so the pilot that sized their run cannot be stopped.
    Settings sizing =
        settings.resumption().holds(key) ? settings.reportingTo(Progress.NONE) : settings;
    Tally pilot =
        pilot(
            sizing,
            experiment,
            streams,
            PILOT_FAILURES,
            Math.max(1, settings.options().trials() / PILOT_SHARE));
    double failure =
        pilot.trials() == 0
            ? 0
            : Intervals.of(
                    IntervalMethod.CLOPPER_PEARSON,
                    pilot.failures(),
                    pilot.trials(),
                    PILOT_CONFIDENCE)
                .low();
    double z = Intervals.z(settings.confidence());
    // The second term pays for the extra width of an exact interval.
    return (z * z * (1 - failure) / precision + z * z) / (precision * failure);
  }

  /** A pilot has streams of its own and is discarded, so the run's size is fixed beforehand. */
  static Tally pilot(
      Settings settings, Experiment experiment, Streams streams, int enoughFailures, long most) {
    settings.progress().begin("pilot", most);
    Tally pilot = Tally.empty();
    while (pilot.failures() < enoughFailures && pilot.trials() < most) {
      long end = Math.min(most, Math.max(BlockRunner.BLOCK_TRIALS, 2 * pilot.trials()));
      pilot =
          pilot.plus(
              settings.runner().run(experiment, streams.branch("pilot"), pilot.trials(), end));
      Stopped.ifRequested(settings.progress());
    }
    return pilot;
  }
}
