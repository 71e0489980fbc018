package dev.kofn.compare;

import dev.kofn.exact.Solution;
import dev.kofn.model.Claim;
import dev.kofn.model.Probability;
import dev.kofn.result.ClaimStatus;
import dev.kofn.result.Exact;
import dev.kofn.result.Interval;
import dev.kofn.result.Result;
import dev.kofn.result.TargetStatus;
import dev.kofn.result.Verdict;
import dev.kofn.result.Versus;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Passes the verdicts.
 *
 * @param level the p-value below which a simulation and an exact value disagree
 */
record Judge(double level) {
  /** How often a whole command may report a disagreement when nothing is wrong. */
  private static final double FALSE_ALARM_RATE = 1e-4;

  private static final double SMALLEST_RELIABLE = 1e-305;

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
    Bounds success = Bounds.of(findings);
    Versus versus = findings.independent == null ? null : versus(findings, findings.independent);
    return new Result(
        findings.scenario,
        findings.caseName,
        findings.measure,
        exact,
        evidence == null ? null : evidence.summary(),
        covered,
        pValue,
        verdict,
        findings.claim == null ? null : success.judge(findings.claim),
        findings.target == null ? null : success.judge(findings.target),
        versus,
        findings.coverage,
        List.copyOf(findings.assumptions),
        notes(findings, versus));
  }

  static Exact exact(Solution solution) {
    Probability works = rounded(solution.works(), 14);
    return new Exact(
        solution.method(),
        works.value(),
        works.complement(),
        works.smaller() == 0 && solution.works().smaller() > 0);
  }

  /** Drops the last bits, which are rounding error, so that 0.972 does not print as 0.97199... */
  static Probability rounded(Probability probability, int digits) {
    double tail = probability.smaller();
    Probability smaller =
        Probability.of(
            tail < SMALLEST_RELIABLE
                ? 0
                : BigDecimal.valueOf(tail).round(new MathContext(digits)).doubleValue());
    return probability.value() <= 0.5 ? smaller : smaller.not();
  }

  private Versus versus(Findings contrast, Findings independent) {
    Probability own = contrast.failure();
    Probability base = independent.failure();
    Double ratio =
        own == null || base == null || base.value() < SMALLEST_RELIABLE
            ? null
            : own.value() / base.value();
    if (contrast.evidence == null || base == null) {
      return new Versus(ratio, null);
    }
    double pValue =
        independent.exact == null && independent.evidence != null
            ? betweenEstimates(contrast.evidence, independent.evidence)
            : contrast.evidence.pValue(base);
    return new Versus(
        ratio, pValue < level ? Versus.Difference.DIFFERS : Versus.Difference.INDISTINGUISHABLE);
  }

  /**
   * An estimate is not a known value. Two differ when each rejects the point between them at which
   * they are equally surprised, which errs on the side of seeing no difference.
   */
  private static double betweenEstimates(Evidence a, Evidence b) {
    double nearA = a.summary().pFailure();
    double nearB = b.summary().pFailure();
    double pValue = 1;
    for (int halving = 0; halving < 60; halving++) {
      double between = (nearA + nearB) / 2;
      double ofA = a.pValue(Probability.of(between));
      double ofB = b.pValue(Probability.of(between));
      pValue = Math.max(ofA, ofB);
      if (ofA > ofB) {
        nearA = between;
      } else {
        nearB = between;
      }
    }
    return pValue;
  }

  private static List<String> notes(Findings findings, @Nullable Versus versus) {
    List<String> notes = new ArrayList<>(findings.notes);
    if (findings.keepsMarginals
        && findings.exact != null
        && versus != null
        && versus.ratio() != null
        && versus.ratio() < 1 - 1e-6) {
      notes.add(
          "Dependence does not always hurt: each part fails as often as before, but the failures"
              + " bunch into fewer trials.");
    }
    return List.copyOf(notes);
  }

  /** Where the probability of success lies: at the exact value, or within the interval. */
  private record Bounds(BigDecimal low, BigDecimal high) {
    static Bounds of(Findings findings) {
      if (findings.exact != null) {
        Probability works = findings.exact.works();
        BigDecimal value =
            (works.smaller() < SMALLEST_RELIABLE ? works : rounded(works, 12)).toDecimal();
        return new Bounds(value, value);
      }
      Interval failure =
          findings.evidence == null ? new Interval(0, 1) : findings.evidence.summary().interval();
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
      BigDecimal least = rounded(target, 12).toDecimal();
      if (low.compareTo(least) >= 0) {
        return TargetStatus.MET;
      }
      return high.compareTo(least) < 0 ? TargetStatus.MISSED : TargetStatus.UNDECIDED;
    }
  }
}
