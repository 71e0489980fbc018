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
import dev.kofn.simulate.rare.RareSampler;
import dev.kofn.stats.Sample;
import dev.kofn.structure.Case;
import dev.kofn.structure.Node;
import dev.kofn.support.Decimals;
import dev.kofn.support.Spelling;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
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

  private final Settings settings;
  private final Options options;
  private final CaseKey key;
  private final Case subject;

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
      case AUTO -> rareIfNeeded().orElseGet(() -> direct(detail));
    };
  }

  private Function<Streams, Estimate> rareAsAsked() {
    if (subject.timeline() != null) {
      throw new InputException(
          "the rare-event method does not take "
              + Spelling.quote(key.label())
              + ", in which the order of events matters");
    }
    RareSampler sampler =
        rareSampler()
            .orElseThrow(
                () ->
                    new InputException(
                        Spelling.quote(key.label())
                            + " is beyond the rare-event method, which takes up to 50,000 parts and"
                            + " blocks, and 100 correlated or uncertain parts, and no group whose"
                            + " number of failures is drawn first"));
    return rare(sampler, pilot(sampler), List.of());
  }

  private Optional<Function<Streams, Estimate>> rareIfNeeded() {
    RareSampler sampler =
        subject.timeline() == null && seemsRare() ? rareSampler().orElse(null) : null;
    if (sampler == null) {
      return Optional.empty();
    }
    Sample pilot = pilot(sampler);
    String why =
        "Direct trials would have seen under "
            + FEWEST_DIRECT_FAILURES
            + " failures, so this is a rare-event estimate.";
    return sampler.canFail() && givesFewFailures(pilot.mean())
        ? Optional.of(rare(sampler, pilot, List.of(why)))
        : Optional.empty();
  }

  /** False if a short direct pilot already shows that enough failures will come. */
  private boolean seemsRare() {
    Tally pilot =
        DirectRuns.pilot(
            settings,
            Simulator.sliced(subject, false),
            settings.streams(key).branch("method"),
            PILOT_FAILURES,
            Math.min(
                MOST_PILOT_TRIALS, Math.max(FEWEST_PILOT_TRIALS, options.trials() / PILOT_SHARE)));
    return pilot.failures() < PILOT_FAILURES
        || givesFewFailures((double) pilot.failures() / (double) pilot.trials());
  }

  private boolean givesFewFailures(double failure) {
    return failure * (double) options.trials() < FEWEST_DIRECT_FAILURES;
  }

  private Optional<RareSampler> rareSampler() {
    return RareSampler.plan(subject, settings.streams(key), settings.threads());
  }

  private Sample pilot(RareSampler sampler) {
    return new RareRuns(settings, sampler, settings.streams(key)).pilot();
  }

  private Function<Streams, Estimate> rare(RareSampler sampler, Sample pilot, List<String> notes) {
    List<String> trace = trace(experiment(subject, options.engine(), false), false);
    return streams -> new RareRuns(settings, sampler, streams).run(pilot, key).after(notes, trace);
  }

  private Function<Streams, Estimate> direct(Detail detail) {
    boolean histogram =
        detail == Detail.CONVERGENCE_AND_HISTOGRAM
            && subject.circuit().node(subject.circuit().root()) instanceof Node.Count;
    Experiment experiment = experiment(subject, options.engine(), histogram);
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
