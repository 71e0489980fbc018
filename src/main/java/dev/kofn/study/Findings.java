package dev.kofn.study;

import dev.kofn.exact.ExactEngine;
import dev.kofn.exact.Solution;
import dev.kofn.exact.budget.UnsolvedException;
import dev.kofn.model.Claim;
import dev.kofn.model.DurationUnit;
import dev.kofn.model.Measure;
import dev.kofn.model.Probability;
import dev.kofn.model.Scenario;
import dev.kofn.result.Coverage;
import dev.kofn.result.Marginal;
import dev.kofn.result.MeanLife;
import dev.kofn.result.Moment;
import dev.kofn.result.Solved;
import dev.kofn.result.Workings;
import dev.kofn.structure.Case;
import dev.kofn.structure.DependentGroup;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What is known so far about one case. {@link Judge} turns it into a result. */
public final class Findings {
  final String scenario;
  final String caseName;
  final Measure measure;
  final List<String> assumptions = new ArrayList<>();
  final List<String> notes = new ArrayList<>();
  final List<String> warnings = new ArrayList<>();
  @Nullable DurationUnit timeUnit;
  @Nullable Claim claim;
  @Nullable Probability target;
  @Nullable Findings independent;
  boolean keepsMarginals;
  boolean partial;
  @Nullable Solution exact;
  public @Nullable Evidence evidence;
  @Nullable Coverage coverage;
  @Nullable MeanLife meanLife;
  @Nullable List<Moment> curve;
  @Nullable List<String> trace;
  @Nullable List<Marginal> parts;
  @Nullable Map<String, BigDecimal> at;
  public @Nullable Solved solution;
  double @Nullable [] masses;
  Workings workings = Workings.NONE;

  Findings(String scenario, String caseName, Measure measure) {
    this.scenario = scenario;
    this.caseName = caseName;
    this.measure = measure;
  }

  public static Findings of(Scenario scenario, Case subject) {
    Findings findings = new Findings(scenario.name(), subject.name(), scenario.measure());
    findings.timeUnit = scenario.timeUnit().orElse(null);
    findings.claim = scenario.claim().orElse(null);
    findings.target = scenario.target().orElse(null);
    findings.keepsMarginals =
        !subject.groups().isEmpty()
            && subject.groups().stream().allMatch(DependentGroup::keepsMarginals);
    findings.assumptions.addAll(subject.assumptions());
    findings.notes.addAll(subject.warnings());
    findings.warnings.addAll(scenario.warnings());
    subject.warnings().forEach(warning -> findings.warnings.add(scenario.name() + ": " + warning));
    return findings;
  }

  String label() {
    return scenario + ", " + caseName;
  }

  void note(String sentence) {
    if (!notes.contains(sentence)) {
      notes.add(sentence);
    }
  }

  /** Asks the exact engine, and notes why if it has no answer. */
  public void solve(Case subject) {
    try {
      exact = ExactEngine.solve(subject);
    } catch (UnsolvedException e) {
      notes.add("There is no exact value: " + e.getMessage() + ".");
    }
  }

  /** The exact probability of failure, else the estimate, else null. */
  @Nullable Probability failure() {
    if (exact != null) {
      return exact.works().not();
    }
    return evidence == null
        ? null
        : new Probability(evidence.summary().pFailure(), evidence.summary().pSuccess());
  }
}
