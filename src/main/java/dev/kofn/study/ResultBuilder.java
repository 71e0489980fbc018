package dev.kofn.study;

import dev.kofn.result.ClaimError;
import dev.kofn.result.ClaimStatus;
import dev.kofn.result.Coverage;
import dev.kofn.result.CurvePoint;
import dev.kofn.result.Diagnosis;
import dev.kofn.result.Histogram;
import dev.kofn.result.Interval;
import dev.kofn.result.Marginal;
import dev.kofn.result.MeanLife;
import dev.kofn.result.Moment;
import dev.kofn.result.Result;
import dev.kofn.result.Solved;
import dev.kofn.result.Stress;
import dev.kofn.result.Stress.Bound;
import dev.kofn.result.TargetStatus;
import dev.kofn.result.Verdict;
import dev.kofn.result.Versus;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Gathers the optional fields of a {@link Result}. A new one is added there, here and in its step.
 */
public final class ResultBuilder {
  @Nullable Interval provenBounds;
  @Nullable Boolean covered;
  @Nullable Double pValue;
  @Nullable Verdict verdict;
  @Nullable ClaimStatus claim;
  @Nullable ClaimError claimError;
  @Nullable List<Diagnosis> diagnosis;
  @Nullable TargetStatus target;
  @Nullable Integer sil;
  @Nullable Versus versusIndependent;
  @Nullable List<Marginal> parts;
  @Nullable MeanLife mttf;
  @Nullable List<Moment> curve;
  @Nullable List<CurvePoint> sawTooth;
  @Nullable List<String> trace;
  @Nullable Coverage coverage;
  @Nullable Solved solution;
  @Nullable Bound range;
  public @Nullable Stress stress;
  @Nullable Histogram histogram;

  Result build(Findings findings) {
    Findings.Premises premises = findings.premises();
    return new Result(
        premises.key().scenario(),
        premises.key().caseName(),
        premises.measure(),
        premises.timeUnit(),
        premises.key().at(),
        findings.exact() == null ? null : Judge.exact(findings.exact()),
        provenBounds,
        findings.evidence() == null ? null : findings.evidence().summary(),
        covered,
        pValue,
        verdict,
        claim,
        claimError,
        diagnosis,
        target,
        sil,
        versusIndependent,
        parts,
        mttf,
        curve,
        sawTooth,
        trace,
        coverage,
        solution,
        range,
        stress,
        histogram,
        findings.workings(),
        premises.assumptions(),
        findings.notes());
  }
}
