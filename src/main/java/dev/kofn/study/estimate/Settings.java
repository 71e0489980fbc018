package dev.kofn.study.estimate;

import dev.kofn.dependence.DependenceModel;
import dev.kofn.result.Interval;
import dev.kofn.result.Options;
import dev.kofn.result.Progress;
import dev.kofn.simulate.BlockRunner;
import dev.kofn.simulate.Streams;
import dev.kofn.stats.Intervals;
import dev.kofn.support.Decimals;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** All that the user chose for a command. Threads and a cluster never change a result. */
public record Settings(
    long seed,
    double confidence,
    Options options,
    int threads,
    Progress progress,
    List<DependenceModel> models,
    Resumption resumption,
    @Nullable Cluster cluster) {
  /** The most trials of one case. Counts up to here are exact as doubles too. */
  public static final long MOST_TRIALS = 1_000_000_000_000_000L;

  /** The same settings, with another listener. */
  public Settings reportingTo(Progress listener) {
    return new Settings(seed, confidence, options, threads, listener, models, resumption, cluster);
  }

  /** The same settings, with direct trials run on a cluster. */
  public Settings on(Cluster remote) {
    return new Settings(seed, confidence, options, threads, progress, models, resumption, remote);
  }

  BlockRunner runner() {
    return new BlockRunner(threads, progress);
  }

  /** The chosen interval for a share of failures. */
  public Interval interval(long failures, long trials) {
    return Intervals.of(options.interval(), failures, trials, confidence);
  }

  /** The random streams of a case. */
  public Streams streams(CaseKey key) {
    Streams streams = Streams.of(seed, key.scenario(), key.caseName());
    return key.at() == null ? streams : streams.branch(Decimals.point(key.at()));
  }

  String capReached() {
    return "The cap of "
        + Decimals.grouped(options.trials())
        + " trials was reached, so the interval may be wider than the precision asked for.";
  }
}
