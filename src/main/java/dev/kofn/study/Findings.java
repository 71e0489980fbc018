package dev.kofn.study;

import dev.kofn.exact.ExactEngine;
import dev.kofn.exact.Solution;
import dev.kofn.exact.budget.UnsolvedException;
import dev.kofn.exact.logic.Enclosure;
import dev.kofn.model.Claim;
import dev.kofn.model.Contrast;
import dev.kofn.model.DurationUnit;
import dev.kofn.model.Measure;
import dev.kofn.model.Probability;
import dev.kofn.model.Scenario;
import dev.kofn.result.Solved;
import dev.kofn.result.Versus;
import dev.kofn.result.Workings;
import dev.kofn.structure.Case;
import dev.kofn.structure.DependentGroup;
import dev.kofn.structure.Timeline;
import dev.kofn.study.estimate.CaseKey;
import dev.kofn.study.estimate.Estimate;
import dev.kofn.study.estimate.Evidence;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What is known so far about one case. Each step returns more, and {@link Judge} makes a result of
 * it.
 */
public final class Findings {
  private final Premises premises;
  private final @Nullable Solution exact;
  private final @Nullable Enclosure bounds;
  private final Workings workings;
  private final @Nullable Evidence evidence;
  private final List<Finding> others;
  private final boolean partial;

  /**
   * What was known before either engine ran. It holds no circuit, since a sweep keeps thousands.
   */
  record Premises(
      CaseKey key,
      Measure measure,
      @Nullable DurationUnit timeUnit,
      @Nullable Claim claim,
      @Nullable Probability target,
      boolean comparable,
      boolean keepsMarginals,
      Versus.@Nullable WhatIf whatIf,
      List<String> assumptions,
      List<String> warnings) {}

  private Findings(
      Premises premises,
      @Nullable Solution exact,
      @Nullable Enclosure bounds,
      Workings workings,
      @Nullable Evidence evidence,
      List<Finding> others,
      boolean partial) {
    this.workings = workings;
    this.premises = premises;
    this.exact = exact;
    this.bounds = bounds;
    this.evidence = evidence;
    this.others = others;
    this.partial = partial;
  }

  /** A case of which nothing has been found yet; in a sweep, at that point. */
  static Findings of(Scenario scenario, Case subject, @Nullable Map<String, BigDecimal> at) {
    return of(scenario, subject, at, true);
  }

  /** The answer to a design question, with the case at the value that was found. */
  public static Findings ofDesign(Scenario scenario, Case subject, Solved solution) {
    return of(scenario, subject, null, false)
        .solving(subject)
        .with(Finding.of(List.of(), result -> result.solution = solution));
  }

  private static Findings of(
      Scenario scenario, Case subject, @Nullable Map<String, BigDecimal> at, boolean comparable) {
    Versus.WhatIf whatIf = comparable ? whatIf(scenario, subject) : null;
    Premises premises =
        new Premises(
            new CaseKey(scenario.name(), subject.name(), at),
            scenario.measure(),
            scenario.timeUnit().orElse(null),
            scenario.claim().orElse(null),
            scenario.target().orElse(null),
            comparable,
            whatIf == null
                && !subject.groups().isEmpty()
                && subject.groups().stream().allMatch(DependentGroup::keepsMarginals),
            whatIf,
            List.copyOf(subject.assumptions()),
            Stream.concat(
                    scenario.warnings().stream(),
                    subject.warnings().stream().map(warning -> scenario.name() + ": " + warning))
                .toList());
    return new Findings(premises, null, null, Workings.NONE, null, List.of(), false)
        .noting(subject.warnings());
  }

  private static Versus.@Nullable WhatIf whatIf(Scenario given, Case subject) {
    Scenario own = subject.layout().scenario();
    if (own.equals(given)) {
      return null;
    }
    return subject.groups().isEmpty()
            && (subject.timeline() == null || subject.timeline().equals(Timeline.of(own)))
        ? Versus.WhatIf.INDEPENDENT
        : Versus.WhatIf.DEPENDENT;
  }

  /** A user's own trial, with the probability of success that they expect. */
  static Findings expecting(String name, Probability works) {
    Premises premises =
        new Premises(
            new CaseKey(name, Contrast.INDEPENDENT, null),
            Measure.RELIABILITY,
            null,
            null,
            null,
            false,
            false,
            null,
            List.of(),
            List.of());
    return new Findings(
        premises, new Solution(works, "given"), null, Workings.NONE, null, List.of(), false);
  }

  /** With the exact engine's answer, or a note on why it has none and the bounds that it proves. */
  public Findings solving(Case subject) {
    try {
      return new Findings(
          premises, ExactEngine.solve(subject), null, workings, evidence, others, partial);
    } catch (UnsolvedException e) {
      return ExactEngine.enclose(subject)
          .map(this::within)
          .orElse(this)
          .noting(List.of("There is no exact value: " + e.getMessage() + "."));
    }
  }

  Findings within(Enclosure proven) {
    return new Findings(premises, exact, proven, workings, evidence, others, partial);
  }

  /** With what a simulation gave. */
  public Findings with(Estimate estimate) {
    return new Findings(
            premises,
            exact,
            bounds,
            workings,
            estimate.evidence(),
            others,
            partial || estimate.partial())
        .with(Finding.of(estimate.notes(), result -> result.trace = estimate.trace()));
  }

  Findings with(Workings shown, List<String> notes) {
    return new Findings(premises, exact, bounds, shown, evidence, others, partial).noting(notes);
  }

  public Findings with(Finding finding) {
    return new Findings(
        premises,
        exact,
        bounds,
        workings,
        evidence,
        Stream.concat(others.stream(), Stream.of(finding)).toList(),
        partial);
  }

  /** The same, marked as cut short. */
  public Findings stopped() {
    return partial
        ? this
        : new Findings(premises, exact, bounds, workings, evidence, others, true)
            .noting(List.of("The run was stopped before this case was done."));
  }

  private Findings noting(List<String> notes) {
    return with(Finding.of(notes, result -> {}));
  }

  /** Which case this is. */
  public CaseKey key() {
    return premises.key();
  }

  Premises premises() {
    return premises;
  }

  public @Nullable Solution exact() {
    return exact;
  }

  /** Where the probability of failure is proven to lie, if there is no exact value. */
  @Nullable Enclosure bounds() {
    return bounds;
  }

  Workings workings() {
    return workings;
  }

  @Nullable Evidence evidence() {
    return evidence;
  }

  List<Finding> others() {
    return others;
  }

  /** Whether a contrast may be held against the independent case, which a design's may not. */
  boolean isComparable() {
    return premises.comparable();
  }

  /** Whether a stop cut it short. */
  public boolean isPartial() {
    return partial;
  }

  List<String> notes() {
    return others.stream().flatMap(finding -> finding.notes().stream()).distinct().toList();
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
