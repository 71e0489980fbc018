package dev.kofn.study;

import dev.kofn.exact.Solution;
import dev.kofn.exact.logic.Enclosure;
import dev.kofn.exact.numeric.Rounding;
import dev.kofn.model.Contrast;
import dev.kofn.model.Measure;
import dev.kofn.model.Probability;
import dev.kofn.result.Crossing;
import dev.kofn.result.Exact;
import dev.kofn.result.Interval;
import dev.kofn.result.Result;
import dev.kofn.result.Results;
import dev.kofn.result.Subject;
import dev.kofn.result.Verdict;
import dev.kofn.result.Version;
import dev.kofn.result.Versus;
import dev.kofn.study.estimate.Evidence;
import dev.kofn.study.estimate.Settings;
import dev.kofn.support.Bisection;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Passes the verdicts.
 *
 * @param level the p-value below which a simulation and an exact value disagree
 */
public record Judge(double level) {
  /** How often a whole command may report a disagreement when nothing is wrong. */
  private static final double FALSE_ALARM_RATE = 1e-4;

  /** Proven bounds that differ by at most this share can confirm a simulation. */
  private static final double CLOSE_BOUNDS = 0.01;

  /** Judges all that a command found. Each independent case comes before its contrasts. */
  public static Results results(
      String command,
      Settings settings,
      List<Findings> all,
      List<Subject> subjects,
      List<Crossing> crossings) {
    // Bonferroni's bound holds however the tests are related.
    Judge judge =
        new Judge(
            FALSE_ALARM_RATE / (double) Math.max(1, all.stream().mapToLong(Judge::tests).sum()));
    List<Result> results = new ArrayList<>();
    Findings independent = null;
    for (Findings findings : all) {
      boolean isIndependent = findings.key().caseName().equals(Contrast.INDEPENDENT);
      results.add(
          judge.result(findings, isIndependent || !findings.isComparable() ? null : independent));
      independent = isIndependent ? findings : independent;
    }
    return new Results(
        Results.FORMAT,
        Version.current(),
        command,
        all.stream().anyMatch(Findings::isPartial),
        settings.seed(),
        settings.confidence(),
        settings.options(),
        List.copyOf(results),
        crossings,
        subjects,
        all.stream().flatMap(each -> each.premises().warnings().stream()).distinct().toList());
  }

  private static long tests(Findings findings) {
    boolean hasReference = findings.exact() != null || findings.bounds() != null;
    return (hasReference && findings.evidence() != null ? 1 : 0)
        + findings.others().stream()
            .flatMap(finding -> finding.comparisons().stream())
            .filter(comparison -> comparison.pValue() != null)
            .count();
  }

  private Result result(Findings findings, @Nullable Findings independent) {
    ResultBuilder result = new ResultBuilder();
    Solution exact = findings.exact();
    Evidence evidence = findings.evidence();
    result.verdict = exact == null ? Verdict.UNCHECKED : null;
    if (exact != null && evidence != null) {
      Probability failure = exact.works().not();
      result.covered = evidence.summary().interval().contains(exact(exact).pFailure());
      result.pValue = evidence.pValue(failure);
      result.verdict = new Comparison(result.pValue, evidence.canConfirm(failure)).verdict(level);
    }
    Enclosure bounds = findings.bounds();
    if (bounds != null) {
      result.provenBounds = new Interval(bounds.low(), bounds.high());
      if (evidence != null) {
        holdAgainst(bounds, evidence, result);
      }
    }
    if (evidence != null && !evidence.isReliable()) {
      result.verdict = Verdict.INCONCLUSIVE;
    }
    SuccessBounds success = SuccessBounds.of(findings);
    Findings.Premises premises = findings.premises();
    result.claim = premises.claim() == null ? null : success.judge(premises.claim());
    result.claimError = premises.claim() == null ? null : success.error(premises.claim());
    result.target = premises.target() == null ? null : success.judge(premises.target());
    result.sil = premises.measure() == Measure.AVERAGE_AVAILABILITY ? success.sil() : null;
    result.versusIndependent = independent == null ? null : versus(findings, independent);
    findings.others().forEach(finding -> finding.entry().accept(result, level));
    return result.build(findings);
  }

  /** Any bounds can refute a simulation, by the value nearest to it. Only close ones confirm it. */
  private void holdAgainst(Enclosure bounds, Evidence evidence, ResultBuilder result) {
    Probability nearest =
        Probability.of(
            Math.max(bounds.low(), Math.min(bounds.high(), evidence.summary().pFailure())));
    result.pValue = evidence.pValue(nearest);
    Verdict verdict = new Comparison(result.pValue, evidence.canConfirm(nearest)).verdict(level);
    result.verdict =
        verdict == Verdict.DISAGREES || bounds.isWithin(CLOSE_BOUNDS) ? verdict : Verdict.UNCHECKED;
  }

  static Exact exact(Solution solution) {
    Probability works = Rounding.of(solution.works());
    return new Exact(
        solution.method(),
        works.value(),
        works.complement(),
        works.smaller() == 0 && solution.works().smaller() > 0);
  }

  private Versus versus(Findings contrast, Findings independent) {
    Probability own = contrast.failure();
    Probability base = independent.failure();
    Double ratio =
        own == null || base == null || base.value() < Rounding.SMALLEST_RELIABLE
            ? null
            : own.value() / base.value();
    Evidence evidence = contrast.evidence();
    boolean keepsMarginals = contrast.premises().keepsMarginals();
    if (evidence == null || !evidence.isReliable() || base == null) {
      return new Versus(ratio, null, keepsMarginals, contrast.premises().whatIf());
    }
    double pValue =
        independent.exact() == null && independent.evidence() != null
            ? betweenEstimates(evidence, independent.evidence())
            : evidence.pValue(base);
    return new Versus(
        ratio,
        pValue < level ? Versus.Difference.DIFFERS : Versus.Difference.INDISTINGUISHABLE,
        keepsMarginals,
        contrast.premises().whatIf());
  }

  /**
   * An estimate is not a known value. Two differ when each rejects the point between them at which
   * they are equally surprised, which errs on the side of seeing no difference.
   */
  private static double betweenEstimates(Evidence a, Evidence b) {
    ToDoubleFunction<Probability> lead = failure -> a.pValue(failure) - b.pValue(failure);
    Probability between =
        Probability.of(
            Bisection.edge(
                    a.summary().pFailure(),
                    b.summary().pFailure(),
                    failure -> lead.applyAsDouble(Probability.of(failure)) > 0)
                .inside());
    return Math.max(a.pValue(between), b.pValue(between));
  }
}
