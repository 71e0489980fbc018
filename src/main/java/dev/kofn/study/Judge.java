package dev.kofn.study;

import dev.kofn.exact.Solution;
import dev.kofn.exact.numeric.Rounding;
import dev.kofn.model.Claim;
import dev.kofn.model.Probability;
import dev.kofn.result.ClaimStatus;
import dev.kofn.result.Exact;
import dev.kofn.result.Histogram;
import dev.kofn.result.Interval;
import dev.kofn.result.Result;
import dev.kofn.result.TargetStatus;
import dev.kofn.result.Verdict;
import dev.kofn.result.Versus;
import dev.kofn.stats.BinomialTest;
import dev.kofn.support.Bisection;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Passes the verdicts.
 *
 * @param level the p-value below which a simulation and an exact value disagree
 */
public record Judge(double level) {
  /** How often a whole command may report a disagreement when nothing is wrong. */
  private static final double FALSE_ALARM_RATE = 1e-4;

  /** Claims and targets are judged to these digits, so that rounding error decides no tie. */
  private static final int JUDGED_DIGITS = 12;

  static List<Result> results(List<Findings> all) {
    long compared =
        all.stream()
            .filter(findings -> findings.exact != null && findings.evidence != null)
            .count();
    Judge judge = new Judge(FALSE_ALARM_RATE / (double) Math.max(1, compared));
    return all.stream().map(judge::result).toList();
  }

  private Result result(Findings findings) {
    Exact exact = findings.exact == null ? null : exact(findings.exact);
    Evidence evidence = findings.evidence;
    Boolean covered = null;
    Double pValue = null;
    Verdict verdict = evidence == null && exact != null ? null : Verdict.UNCHECKED;
    if (findings.exact != null && exact != null && evidence != null) {
      Probability failure = findings.exact.works().not();
      covered = evidence.summary().interval().contains(exact.pFailure());
      pValue = evidence.pValue(failure);
      verdict =
          pValue < level
              ? Verdict.DISAGREES
              : evidence.canConfirm(failure) ? Verdict.AGREES : Verdict.INCONCLUSIVE;
    }
    if (evidence != null && !evidence.isReliable()) {
      verdict = Verdict.INCONCLUSIVE;
    }
    Bounds success = Bounds.of(findings);
    Versus versus = findings.independent == null ? null : versus(findings, findings.independent);
    return new Result(
        findings.scenario,
        findings.caseName,
        findings.measure,
        findings.timeUnit,
        findings.at,
        exact,
        evidence == null ? null : evidence.summary(),
        covered,
        pValue,
        verdict,
        findings.claim == null ? null : success.judge(findings.claim),
        findings.target == null ? null : success.judge(findings.target),
        versus,
        findings.parts,
        findings.meanLife,
        findings.curve,
        findings.trace,
        findings.coverage,
        findings.solution,
        histogram(findings),
        findings.workings,
        List.copyOf(findings.assumptions),
        List.copyOf(findings.notes));
  }

  static Exact exact(Solution solution) {
    Probability works = Rounding.of(solution.works());
    return new Exact(
        solution.method(),
        works.value(),
        works.complement(),
        works.smaller() == 0 && solution.works().smaller() > 0);
  }

  public static boolean meets(Probability works, Probability target) {
    return Bounds.at(works).judge(target) == TargetStatus.MET;
  }

  /** Each count has its exact test, and Bonferroni's bound holds however they are related. */
  private @Nullable Histogram histogram(Findings findings) {
    if (!(findings.evidence instanceof DirectEvidence direct)
        || direct.tally().histogram().length == 0) {
      return null;
    }
    long[] counts = direct.tally().histogram();
    double[] masses = findings.masses;
    List<Long> listed = Arrays.stream(counts).boxed().toList();
    if (masses == null) {
      return new Histogram(listed, null, Verdict.UNCHECKED);
    }
    IntFunction<Probability> chance = k -> new Probability(masses[k], Math.max(0, 1 - masses[k]));
    double least =
        IntStream.range(0, counts.length)
            .filter(k -> counts[k] > 0 || masses[k] > 1e-18)
            .mapToDouble(
                k -> BinomialTest.pValue(counts[k], direct.tally().trials(), chance.apply(k)))
            .min()
            .orElse(1);
    double pValue = Math.min(1, least * counts.length);
    int mode =
        IntStream.range(0, masses.length)
            .reduce((a, b) -> masses[a] >= masses[b] ? a : b)
            .orElseThrow();
    return new Histogram(
        listed,
        pValue,
        pValue < level
            ? Verdict.DISAGREES
            : direct.canConfirm(chance.apply(mode)) ? Verdict.AGREES : Verdict.INCONCLUSIVE);
  }

  private Versus versus(Findings contrast, Findings independent) {
    Probability own = contrast.failure();
    Probability base = independent.failure();
    Double ratio =
        own == null || base == null || base.value() < Rounding.SMALLEST_RELIABLE
            ? null
            : own.value() / base.value();
    if (contrast.evidence == null || !contrast.evidence.isReliable() || base == null) {
      return new Versus(ratio, null, contrast.keepsMarginals);
    }
    double pValue =
        independent.exact == null && independent.evidence != null
            ? betweenEstimates(contrast.evidence, independent.evidence)
            : contrast.evidence.pValue(base);
    return new Versus(
        ratio,
        pValue < level ? Versus.Difference.DIFFERS : Versus.Difference.INDISTINGUISHABLE,
        contrast.keepsMarginals);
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

  /** Where the probability of success lies: at the exact value, or within the interval. */
  private record Bounds(BigDecimal low, BigDecimal high) {
    static Bounds at(Probability works) {
      BigDecimal value =
          (works.smaller() < Rounding.SMALLEST_RELIABLE ? works : Rounding.of(works, JUDGED_DIGITS))
              .toDecimal();
      return new Bounds(value, value);
    }

    static Bounds of(Findings findings) {
      if (findings.exact != null) {
        return at(findings.exact.works());
      }
      Interval failure =
          findings.evidence == null || !findings.evidence.isReliable()
              ? new Interval(0, 1)
              : findings.evidence.summary().interval();
      return new Bounds(
          BigDecimal.ONE.subtract(BigDecimal.valueOf(failure.high())),
          BigDecimal.ONE.subtract(BigDecimal.valueOf(failure.low())));
    }

    ClaimStatus judge(Claim claim) {
      if (high.compareTo(claim.lowest()) < 0 || low.compareTo(claim.highest()) > 0) {
        return ClaimStatus.FAILS;
      }
      return low.compareTo(claim.lowest()) >= 0 && high.compareTo(claim.highest()) <= 0
          ? ClaimStatus.HOLDS
          : ClaimStatus.UNDECIDED;
    }

    TargetStatus judge(Probability target) {
      BigDecimal least = at(target).low();
      if (low.compareTo(least) >= 0) {
        return TargetStatus.MET;
      }
      return high.compareTo(least) < 0 ? TargetStatus.MISSED : TargetStatus.UNDECIDED;
    }
  }
}
