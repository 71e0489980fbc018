package dev.kofn.study;

import dev.kofn.exact.Solution;
import dev.kofn.model.Contrast;
import dev.kofn.model.InputException;
import dev.kofn.model.Measure;
import dev.kofn.model.Probability;
import dev.kofn.model.Scenario;
import dev.kofn.result.Coverage;
import dev.kofn.result.Interval;
import dev.kofn.result.Progress;
import dev.kofn.result.Results;
import dev.kofn.result.Subject;
import dev.kofn.result.Working;
import dev.kofn.simulate.Experiment;
import dev.kofn.simulate.Streams;
import dev.kofn.stats.BinomialTest;
import dev.kofn.structure.Case;
import dev.kofn.support.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.apache.commons.rng.UniformRandomProvider;

/** The commands that take each case once: run, exact and coverage. */
public final class Study {
  private static final int INTERVALS_KEPT = 100;
  private static final double DISHONEST_BELOW = 1e-3;

  private final Settings settings;
  private final Trials trials;

  /** A study with these settings. */
  public Study(Settings settings) {
    this.settings = settings;
    this.trials = new Trials(settings);
  }

  /** Simulates and solves every case. */
  public Results run(List<Scenario> scenarios) {
    return each(
        "run",
        scenarios,
        (subject, findings) -> {
          if (settings.options().exact()) {
            solve(subject, findings, ShownWorkings.forReport(subject, settings.options()));
          }
          findings.evidence = trials.evidence(subject, findings, true);
          findings.parts = new Marginals(settings, subject, findings, true).rows();
          new Ageing(settings, subject, findings, true).examine();
        });
  }

  /** Solves every case. */
  public Results exact(List<Scenario> scenarios) {
    return each(
        "exact",
        scenarios,
        (subject, findings) -> {
          solve(subject, findings, Set.of());
          findings.parts = new Marginals(settings, subject, findings, false).rows();
          new Ageing(settings, subject, findings, false).examine();
        });
  }

  private void solve(Case subject, Findings findings, Set<Working> unasked) {
    findings.solve(subject);
    new ShownWorkings(subject, findings, settings.options(), unasked).gather();
  }

  /** Runs a user's own trial against the probability of success that they expect. */
  public Results check(String name, Predicate<UniformRandomProvider> trial, Probability expected) {
    Findings findings = new Findings(name, Contrast.INDEPENDENT, Measure.RELIABILITY);
    findings.exact = new Solution(expected, "given");
    findings.evidence =
        DirectEvidence.of(
            trials.run(Experiment.of(trial), null, settings.streams(findings), findings),
            settings,
            true);
    return settings.results(
        "run",
        List.of(findings),
        List.of(new Subject(name, "", null, null, null, null, null, null, null, List.of())),
        List.of());
  }

  /** Counts how often independent intervals hold the exact value. The replicates are pooled too. */
  public Results coverage(List<Scenario> scenarios, int replicates) {
    long each = settings.options().trials();
    if (replicates < 1 || each > Settings.MOST_TRIALS / replicates) {
      throw new InputException(
          "coverage needs 1 or more replicates, and at most 1e15 trials in all");
    }
    return each(
        "coverage",
        scenarios,
        (subject, findings) -> {
          findings.solve(subject);
          if (findings.exact == null) {
            throw new InputException(
                "coverage needs the exact value of "
                    + Spelling.quote(findings.scenario)
                    + ". "
                    + String.join(" ", findings.notes));
          }
          cover(subject, findings, Judge.exact(findings.exact).pFailure(), replicates);
        });
  }

  private void cover(Case subject, Findings findings, double exact, int replicates) {
    // The replicates advance one bar, and do not each begin their own.
    Settings quiet =
        settings.reportingTo(
            new Progress() {
              @Override
              public void advance(long done) {
                settings.progress().advance(done);
              }
            });
    Function<Streams, Evidence> simulation = new Trials(quiet).simulation(subject, findings, false);
    settings.progress().begin(findings.label(), settings.options().trials() * replicates);
    List<Interval> intervals = new ArrayList<>();
    int covered = 0;
    for (int replicate = 0; replicate < replicates; replicate++) {
      Stopped.ifRequested(settings.progress());
      Evidence evidence =
          simulation.apply(settings.streams(findings).branch("replicate " + replicate));
      Interval interval = evidence.summary().interval();
      covered += interval.contains(exact) ? 1 : 0;
      if (replicate < INTERVALS_KEPT) {
        intervals.add(interval);
      }
      boolean honest =
          BinomialTest.atMost(covered, replicate + 1L, Probability.of(settings.confidence()))
              >= DISHONEST_BELOW;
      findings.coverage = new Coverage(replicate + 1, covered, honest, intervals);
      findings.evidence =
          findings.evidence == null ? evidence : findings.evidence.plus(evidence, settings);
    }
  }

  private Results each(
      String command, List<Scenario> scenarios, BiConsumer<Case, Findings> examination) {
    List<Prepared> all = Prepared.all(scenarios, settings);
    List<Findings> findings = new ArrayList<>();
    all.forEach(prepared -> findings.addAll(prepared.examine(settings, null, examination)));
    return settings.results(
        command, findings, all.stream().map(Prepared::subject).toList(), List.of());
  }
}
