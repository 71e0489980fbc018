package dev.kofn.study;

import dev.kofn.model.InputException;
import dev.kofn.model.Probability;
import dev.kofn.model.Scenario;
import dev.kofn.result.DistributionRow;
import dev.kofn.result.Options;
import dev.kofn.result.Results;
import dev.kofn.result.Subject;
import dev.kofn.result.Working;
import dev.kofn.simulate.Experiment;
import dev.kofn.structure.Case;
import dev.kofn.structure.Cases;
import dev.kofn.study.estimate.DirectRuns;
import dev.kofn.study.estimate.Estimate;
import dev.kofn.study.estimate.Estimator;
import dev.kofn.study.estimate.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.apache.commons.rng.UniformRandomProvider;

/** The commands that take each case once: run, exact and coverage. */
public final class Study {
  private final Settings settings;

  /** A study with these settings. */
  public Study(Settings settings) {
    this.settings = settings;
  }

  /** Solves and then simulates every case. */
  public Results run(List<Scenario> scenarios) {
    return each(
        "run",
        scenarios,
        List.of(
            this::solveForReport,
            ClaimDiagnosis::addTo,
            this::simulate,
            marginals(true),
            meanLife(true),
            this::curve,
            Ranges::addTo));
  }

  /** Solves every case. */
  public Results exact(List<Scenario> scenarios) {
    Cases cases = new Cases(settings.models());
    return examine(
        "exact",
        Prepared.distinctlyNamed(scenarios).stream()
            .map(each -> Prepared.folded(each, cases))
            .toList(),
        List.of(
            this::solveAlone,
            ifWrittenOut(ClaimDiagnosis::addTo),
            ifWrittenOut(marginals(false)),
            ifWrittenOut(meanLife(false))));
  }

  private static Step ifWrittenOut(Step step) {
    return (subject, known) -> subject.circuit().isFolded() ? known : step.take(subject, known);
  }

  /** Solves every case, and then takes it through the stress test. */
  public Results stress(List<Prepared> all, Step test) {
    return examine("stress", all, List.of((subject, known) -> known.solving(subject), test));
  }

  /** Counts how often independent intervals hold the exact value. The replicates are pooled too. */
  public Results coverage(List<Scenario> scenarios, int replicates) {
    if (replicates < 1 || settings.options().trials() > Settings.MOST_TRIALS / replicates) {
      throw new InputException(
          "coverage needs 1 or more replicates, and at most 1e15 trials in all");
    }
    return each(
        "coverage",
        scenarios,
        List.of((subject, known) -> known.solving(subject), new Replication(settings, replicates)));
  }

  /** Runs a user's own trial against the probability of success that they expect. */
  public Results check(String name, Predicate<UniformRandomProvider> trial, Probability expected) {
    Findings known = Findings.expecting(name, expected);
    Estimate estimate =
        new DirectRuns(settings, known.key(), Experiment.of(trial), null)
            .run(settings.streams(known.key()), true);
    Subject subject = new Subject(name, "", null, null, null, null, null, null, null, List.of());
    return Judge.results(
        "run", settings, List.of(known.with(estimate)), List.of(subject), List.of());
  }

  private Findings solveForReport(Case subject, Findings known) {
    Options options = settings.options();
    return options.exact()
        ? ShownWorkings.addTo(
            known.solving(subject), subject, options, ShownWorkings.forReport(subject, options))
        : known;
  }

  private Findings solveAlone(Case subject, Findings known) {
    if (subject.circuit().isFolded()) {
      return known
          .solving(subject)
          .with(
              Finding.of(
                  List.of(
                      "One copy was solved for all that are like it, so there are no workings."),
                  result -> {}));
    }
    return ShownWorkings.addTo(known.solving(subject), subject, settings.options(), Set.of());
  }

  private Findings simulate(Case subject, Findings known) {
    List<DistributionRow> distribution = known.workings().distribution();
    boolean histogram =
        distribution != null || settings.options().show().contains(Working.DISTRIBUTION);
    Estimate estimate =
        new Estimator(settings, known.key(), subject)
            .estimate(
                histogram
                    ? Estimator.Detail.CONVERGENCE_AND_HISTOGRAM
                    : Estimator.Detail.CONVERGENCE);
    return known.with(estimate).with(Histograms.of(estimate.evidence(), distribution));
  }

  private Step marginals(boolean simulate) {
    return (subject, known) -> known.with(new Marginals(settings, subject, known, simulate).find());
  }

  private Step meanLife(boolean simulate) {
    return (subject, known) ->
        known.with(new MeanLives(settings, subject, known.key()).find(simulate));
  }

  private Findings curve(Case subject, Findings known) {
    return new TimeCurve(settings, subject, known).added();
  }

  private Results each(String command, List<Scenario> scenarios, List<Step> steps) {
    return examine(command, Prepared.all(scenarios, settings), steps);
  }

  private Results examine(String command, List<Prepared> all, List<Step> steps) {
    List<Findings> findings = new ArrayList<>();
    all.forEach(prepared -> findings.addAll(prepared.examine(settings, null, steps)));
    return Judge.results(
        command, settings, findings, all.stream().map(Prepared::subject).toList(), List.of());
  }
}
