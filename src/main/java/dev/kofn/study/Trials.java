package dev.kofn.study;

import dev.kofn.model.InputException;
import dev.kofn.result.Engine;
import dev.kofn.result.IntervalMethod;
import dev.kofn.result.Method;
import dev.kofn.result.Progress;
import dev.kofn.result.Working;
import dev.kofn.simulate.BlockRunner;
import dev.kofn.simulate.Experiment;
import dev.kofn.simulate.Streams;
import dev.kofn.simulate.Tally;
import dev.kofn.simulate.history.Histories;
import dev.kofn.simulate.kernel.Simulator;
import dev.kofn.simulate.kernel.StaticTrace;
import dev.kofn.simulate.rare.RareSampler;
import dev.kofn.stats.Intervals;
import dev.kofn.stats.Sample;
import dev.kofn.structure.Case;
import dev.kofn.structure.Node;
import dev.kofn.support.Decimals;
import dev.kofn.support.Spelling;
import java.util.function.Function;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;

/** Sizes a simulation and runs it. */
public record Trials(Settings settings) {
  private static final int PILOT_FAILURES = 1000;
  private static final int FEWEST_DIRECT_FAILURES = 100;

  Experiment experiment(Case subject, boolean histogram) {
    return experiment(subject, settings.options().engine(), histogram);
  }

  static Experiment experiment(Case subject, Engine engine, boolean histogram) {
    if (subject.timeline() != null) {
      return new Histories(subject.layout(), subject.timeline());
    }
    return engine == Engine.PLAIN
        ? Simulator.plain(subject, histogram)
        : Simulator.sliced(subject, histogram);
  }

  /** Simulates a case. A detailed run keeps its convergence and, if wanted, its histogram. */
  public Evidence evidence(Case subject, Findings findings, boolean detailed) {
    return simulation(subject, findings, detailed).apply(settings.streams(findings));
  }

  /** Chooses the method, and returns the simulation as a function of its streams. */
  Function<Streams, Evidence> simulation(Case subject, Findings findings, boolean detailed) {
    // A histogram that was asked for needs direct trials.
    boolean wantsHistogram =
        settings.options().method() == Method.AUTO
            && settings.options().show().contains(Working.DISTRIBUTION);
    Method method =
        wantsHistogram || settings.resumption().holds(findings)
            ? Method.DIRECT
            : settings.options().method();
    if (method == Method.RARE && subject.timeline() != null) {
      throw new InputException(
          "the rare-event method does not take "
              + Spelling.quote(findings.label())
              + ", in which the order of events matters");
    }
    if (method == Method.RARE
        || (method == Method.AUTO && subject.timeline() == null && seemsRare(subject, findings))) {
      RareSampler sampler =
          RareSampler.plan(subject, settings.streams(findings), settings.threads()).orElse(null);
      if (sampler == null && method == Method.RARE) {
        throw new InputException(
            Spelling.quote(findings.label())
                + " is beyond the rare-event method, which takes up to 50,000 parts and blocks, and"
                + " 100 correlated or uncertain parts");
      }
      if (sampler != null) {
        Sample pilot = new RareRuns(settings, sampler, settings.streams(findings)).pilot();
        boolean fewExpected =
            sampler.canFail()
                && pilot.mean() * (double) settings.options().trials() < FEWEST_DIRECT_FAILURES;
        if (method == Method.AUTO && fewExpected) {
          findings.note(
              "Direct trials would have seen under "
                  + FEWEST_DIRECT_FAILURES
                  + " failures, so this is a rare-event estimate.");
        }
        if (method == Method.RARE || fewExpected) {
          trace(experiment(subject, false), subject, findings, false);
          return streams -> new RareRuns(settings, sampler, streams).run(pilot, findings);
        }
      }
    }
    boolean counts = subject.circuit().node(subject.circuit().root()) instanceof Node.Count;
    boolean histogram =
        detailed
            && counts
            && (findings.masses != null
                || settings.options().show().contains(Working.DISTRIBUTION));
    Experiment experiment = experiment(subject, histogram);
    if (experiment instanceof Histories histories && subject.layout().scenario().time().isEmpty()) {
      String warmUp = Decimals.significant(histories.end(), 3);
      findings.note(
          "Each trial is a history of its own, judged after a warm-up of "
              + subject
                  .layout()
                  .scenario()
                  .timeUnit()
                  .map(unit -> unit.after(warmUp))
                  .orElse(warmUp)
              + ".");
    }
    trace(experiment, subject, findings, histogram);
    Function<Streams, Cluster.Job> job =
        streams ->
            new Cluster.Job(
                subject.layout().scenario().toText(),
                subject.name(),
                settings.options().engine(),
                histogram,
                streams.key0(),
                streams.key1());
    return streams ->
        DirectEvidence.of(run(experiment, job, streams, findings), settings, detailed);
  }

  private void trace(Experiment experiment, Case subject, Findings findings, boolean histogram) {
    int trials = (int) Math.min(settings.options().trace(), settings.options().trials());
    if (trials == 0) {
      return;
    }
    UniformRandomProvider random = settings.streams(findings).block(0);
    if (experiment instanceof Histories histories) {
      findings.trace = histories.trace(random, trials);
    } else {
      StaticTrace trace = new StaticTrace(subject);
      findings.trace =
          settings.options().engine() == Engine.PLAIN
              ? trace.plain(random, trials)
              : trace.sliced(random, trials, histogram);
    }
  }

  /** False if a short direct pilot already shows that enough failures will come. */
  private boolean seemsRare(Case subject, Findings findings) {
    long trials = settings.options().trials();
    Tally pilot =
        pilot(
            Simulator.sliced(subject, false),
            settings.streams(findings).branch("method"),
            30,
            Math.min(1 << 22, Math.max(1 << 14, trials / 16)));
    return pilot.failures() < 30
        || (double) pilot.failures() / (double) pilot.trials() * (double) trials
            < FEWEST_DIRECT_FAILURES;
  }

  static String capReached(Settings settings) {
    return "The cap of "
        + Decimals.grouped(settings.options().trials())
        + " trials was reached, so the interval may be wider than the precision asked for.";
  }

  /** Runs as many trials as the options ask for, or as their precision needs. */
  Tally run(
      Experiment experiment,
      @Nullable Function<Streams, Cluster.Job> job,
      Streams streams,
      Findings findings) {
    Double precision = settings.options().precision();
    long trials = settings.options().trials();
    if (precision != null) {
      Trials sizing =
          settings.resumption().holds(findings)
              ? new Trials(settings.reportingTo(Progress.NONE))
              : this;
      double needed =
          needed(
              precision,
              sizing.pilot(experiment, streams, PILOT_FAILURES, Math.max(1, trials / 10)));
      if (needed > (double) trials) {
        findings.note(capReached(settings));
      }
      trials = Math.min(trials, (long) Math.ceil(needed));
    }
    Tally tally = settings.resumption().tally(findings, trials);
    settings.progress().begin(findings.label(), trials - tally.trials());
    Cluster cluster = settings.cluster();
    tally =
        tally.plus(
            cluster == null || job == null
                ? settings.runner().run(experiment, streams, tally.trials(), trials)
                : cluster.run(job.apply(streams), tally.trials(), trials, settings.progress()));
    if (tally.trials() < trials) {
      findings.partial = true;
      findings.note(
          "Stopped after "
              + Decimals.grouped(tally.trials())
              + " of "
              + Decimals.grouped(trials)
              + " trials.");
    }
    return tally;
  }

  /** The pilot has streams of its own and is discarded, so the run's size is fixed beforehand. */
  private Tally pilot(Experiment experiment, Streams streams, int enoughFailures, long most) {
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

  /** Plans for the least failure probability that the pilot leaves likely. */
  private double needed(double precision, Tally pilot) {
    double failure =
        pilot.trials() == 0
            ? 0
            : Intervals.of(IntervalMethod.CLOPPER_PEARSON, pilot.failures(), pilot.trials(), 0.99)
                .low();
    double z = Intervals.z(settings.confidence());
    // The second term pays for the extra width of an exact interval.
    return (z * z * (1 - failure) / precision + z * z) / (precision * failure);
  }
}
