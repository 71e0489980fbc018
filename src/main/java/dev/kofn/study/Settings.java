package dev.kofn.study;

import dev.kofn.dependence.DependenceModel;
import dev.kofn.result.Crossing;
import dev.kofn.result.Interval;
import dev.kofn.result.Options;
import dev.kofn.result.Progress;
import dev.kofn.result.Results;
import dev.kofn.result.Subject;
import dev.kofn.result.Version;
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

  Settings reportingTo(Progress listener) {
    return new Settings(seed, confidence, options, threads, listener, models, resumption, cluster);
  }

  /** The same settings, with direct trials run on a cluster. */
  public Settings on(Cluster remote) {
    return new Settings(seed, confidence, options, threads, progress, models, resumption, remote);
  }

  BlockRunner runner() {
    return new BlockRunner(threads, progress);
  }

  Interval interval(long failures, long trials) {
    return Intervals.of(options.interval(), failures, trials, confidence);
  }

  Streams streams(Findings findings) {
    Streams streams = Streams.of(seed, findings.scenario, findings.caseName);
    return findings.at == null ? streams : streams.branch(Decimals.point(findings.at));
  }

  public Results results(
      String command, List<Findings> findings, List<Subject> subjects, List<Crossing> crossings) {
    return new Results(
        Results.FORMAT,
        Version.current(),
        command,
        findings.stream().anyMatch(each -> each.partial),
        seed,
        confidence,
        options,
        Judge.results(findings),
        crossings,
        subjects,
        findings.stream().flatMap(each -> each.warnings.stream()).distinct().toList());
  }
}
