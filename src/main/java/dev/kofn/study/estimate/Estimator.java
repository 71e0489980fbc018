package dev.kofn.study.estimate;

import dev.kofn.model.InputException;
import dev.kofn.model.Scenario;
import dev.kofn.result.Engine;
import dev.kofn.result.Method;
import dev.kofn.result.Options;
import dev.kofn.result.Working;
import dev.kofn.simulate.Experiment;
import dev.kofn.simulate.Streams;
import dev.kofn.simulate.Tally;
import dev.kofn.simulate.history.Histories;
import dev.kofn.simulate.kernel.Simulator;
import dev.kofn.simulate.kernel.StaticTrace;
import dev.kofn.simulate.rare.Unsuited;
import dev.kofn.stats.Intervals;
import dev.kofn.stats.Sample;
import dev.kofn.structure.Case;
import dev.kofn.structure.Node;
import dev.kofn.support.Decimals;
import dev.kofn.support.Spelling;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;

/** Chooses how to simulate a case. */
public final class Estimator {
  /**
   * With fewer failures a direct interval is wider than 20%, and the rare-event method is better.
   */
  private static final int FEWEST_DIRECT_FAILURES = 100;

  /** The pilot that chooses the method ends at these failures, which give the rate to about 20%. */
  private static final int PILOT_FAILURES = 30;

  /** It takes one part in so many of the run, within limits that keep it to milliseconds. */
  private static final int PILOT_SHARE = 16;

  private static final int FEWEST_PILOT_TRIALS = 1 << 14;
  private static final int MOST_PILOT_TRIALS = 1 << 22;

  /** Among so many histories, so many failures show that failure is not rare. */
  private static final int PILOT_HISTORIES = 1 << 12;

  private static final int PILOT_FAILED_HISTORIES = 4;

  /** Direct histories take long to give a precision that needs more than so many of them. */
  private static final double MOST_DIRECT_HISTORIES = 1e8;

  /** Rough nanoseconds for a replicate of a static branch; a run takes about fifty of them. */
  private static final double MOST_UNASKED_COST = 4e8;

  private final Settings settings;
  private final Options options;
  private final CaseKey key;
  private final Case subject;

  /** Made once, since the long run has a pilot of its own. */
  private @Nullable Experiment histories;

  /** How much a direct run keeps besides its count of failures. */
  public enum Detail {
    NONE,
    CONVERGENCE,
    CONVERGENCE_AND_HISTOGRAM
  }

  /** An estimator of one case. */
  public Estimator(Settings settings, CaseKey key, Case subject) {
    this.settings = settings;
    this.options = settings.options();
    this.key = key;
    this.subject = SimulatedCase.of(subject, settings.models());
  }

  /** The direct trials of a case that {@link SimulatedCase} gave. */
  public static Experiment experiment(Case subject, Engine engine, boolean histogram) {
    if (subject.timeline() != null) {
      return new Histories(subject.layout(), subject.timeline());
    }
    return engine == Engine.PLAIN
        ? Simulator.plain(subject, histogram)
        : Simulator.sliced(subject, histogram);
  }

  /** Simulates the case on its own streams. */
  public Estimate estimate(Detail detail) {
    return plan(detail).apply(settings.streams(key));
  }

  /** Chooses the method, and returns the simulation as a function of its streams. */
  public Function<Streams, Estimate> plan(Detail detail) {
    // A histogram that was asked for needs direct trials.
    boolean wantsHistogram =
        options.method() == Method.AUTO && options.show().contains(Working.DISTRIBUTION);
    return switch (wantsHistogram || settings.resumption().holds(key)
        ? Method.DIRECT
        : options.method()) {
      case DIRECT -> direct(detail);
      case RARE -> rareAsAsked();
      case AUTO -> asNeeded(detail);
    };
  }

  private Function<Streams, Estimate> rareAsAsked() {
    try {
      RareRuns runs = rareRuns(Double.POSITIVE_INFINITY);
      return rare(runs, runs.pilot(settings.streams(key)), List.of());
    } catch (Unsuited unsuited) {
      throw new InputException(
          Spelling.quote(key.label())
              + " is beyond the rare-event method, which does not take "
              + unsuited.getMessage());
    }
  }

  private Function<Streams, Estimate> asNeeded(Detail detail) {
    if (!seemsRare()) {
      return direct(detail);
    }
    RareRuns runs;
    try {
      runs = rareRuns(MOST_UNASKED_COST);
    } catch (Unsuited unsuited) {
      String why =
          "The trials are direct, as the rare-event method does not take "
              + unsuited.getMessage()
              + ".";
      return direct(detail)
          .andThen(
              estimate ->
                  Objects.requireNonNull(estimate.evidence().summary().failures())
                          < FEWEST_DIRECT_FAILURES
                      ? estimate.after(List.of(why), estimate.trace())
                      : estimate);
    }
    Sample pilot = runs.pilot(settings.streams(key));
    String why =
        pilot.mean() * (double) options.trials() < FEWEST_DIRECT_FAILURES
            ? "Direct trials would have seen under " + FEWEST_DIRECT_FAILURES + " failures"
            : "Direct histories would have been slow to reach the precision";
    return runs.sampler().canFail() && givesFewFailures(pilot.mean())
        ? rare(runs, pilot, List.of(why + ", so this is a rare-event estimate."))
        : direct(detail);
  }

  /** False if a short direct pilot already shows that enough failures will come. */
  private boolean seemsRare() {
    boolean overTime = subject.timeline() != null;
    // A history costs far more than a static trial, and the rare-event pilot has the last word.
    long most =
        overTime
            ? Math.min(options.trials(), PILOT_HISTORIES)
            : Math.min(
                MOST_PILOT_TRIALS, Math.max(FEWEST_PILOT_TRIALS, options.trials() / PILOT_SHARE));
    Tally pilot =
        DirectRuns.pilot(
            settings,
            overTime ? experiment(false) : Simulator.sliced(subject, false),
            settings.streams(key).branch("method"),
            PILOT_FAILURES,
            most);
    return pilot.failures() < (overTime ? PILOT_FAILED_HISTORIES : PILOT_FAILURES)
        || givesFewFailures((double) pilot.failures() / (double) pilot.trials());
  }

  private boolean givesFewFailures(double failure) {
    Double precision = options.precision();
    double trials = (double) options.trials();
    if (subject.timeline() != null && precision != null) {
      double needed = Math.pow(Intervals.z(settings.confidence()) / precision, 2);
      if (failure * Math.min(trials, MOST_DIRECT_HISTORIES) < needed * (1 - failure)) {
        return true;
      }
    }
    return failure * trials < FEWEST_DIRECT_FAILURES;
  }

  private RareRuns rareRuns(double mostCost) {
    Streams streams = settings.streams(key);
    return new RareRuns(
        settings,
        RarePlans.of(subject, streams, settings.threads(), mostCost),
        () ->
            new Cluster.RareJob(
                subject.layout().scenario().toText(),
                subject.name(),
                streams.key0(),
                streams.key1()));
  }

  private Function<Streams, Estimate> rare(RareRuns runs, Sample pilot, List<String> why) {
    Experiment experiment = experiment(false);
    List<String> notes = Stream.concat(why.stream(), warmUp(experiment).stream()).toList();
    List<String> trace = trace(experiment, false);
    return streams -> runs.run(pilot, key, streams).after(notes, trace);
  }

  private Experiment experiment(boolean histogram) {
    if (subject.timeline() == null) {
      return experiment(subject, options.engine(), histogram);
    }
    if (histories == null) {
      histories = experiment(subject, options.engine(), false);
    }
    return histories;
  }

  private Function<Streams, Estimate> direct(Detail detail) {
    boolean histogram =
        detail == Detail.CONVERGENCE_AND_HISTOGRAM
            && subject.circuit().node(subject.circuit().root()) instanceof Node.Count;
    Experiment experiment = experiment(histogram);
    List<String> notes = warmUp(experiment).stream().toList();
    List<String> trace = trace(experiment, histogram);
    Function<Streams, Cluster.Job> job =
        streams ->
            new Cluster.Job(
                subject.layout().scenario().toText(),
                subject.name(),
                options.engine(),
                histogram,
                streams.key0(),
                streams.key1());
    DirectRuns runs = new DirectRuns(settings, key, experiment, job);
    return streams -> runs.run(streams, detail != Detail.NONE).after(notes, trace);
  }

  private Optional<String> warmUp(Experiment experiment) {
    Scenario scenario = subject.layout().scenario();
    if (!(experiment instanceof Histories histories) || scenario.time().isPresent()) {
      return Optional.empty();
    }
    String length = Decimals.significant(histories.end(), 3);
    return Optional.of(
        "Each trial is a history of its own, judged after a warm-up of "
            + scenario.timeUnit().map(unit -> unit.after(length)).orElse(length)
            + ".");
  }

  private @Nullable List<String> trace(Experiment experiment, boolean histogram) {
    int trials = (int) Math.min(options.trace(), options.trials());
    if (trials == 0) {
      return null;
    }
    UniformRandomProvider random = settings.streams(key).block(0);
    if (experiment instanceof Histories histories) {
      return histories.trace(random, trials);
    }
    StaticTrace trace = new StaticTrace(subject);
    return options.engine() == Engine.PLAIN
        ? trace.plain(random, trials)
        : trace.sliced(random, trials, histogram);
  }
}
