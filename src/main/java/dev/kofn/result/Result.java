package dev.kofn.result;

import static com.fasterxml.jackson.annotation.JsonInclude.Include.NON_EMPTY;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.kofn.model.Contrast;
import dev.kofn.model.DurationUnit;
import dev.kofn.model.Measure;
import dev.kofn.model.Probability;
import dev.kofn.result.Stress.Bound;
import dev.kofn.support.Frozen;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What was found for one case of one scenario. Whatever was not computed is null.
 *
 * @param scenario the scenario's name
 * @param caseName {@code independent}, or the contrast's name
 * @param measure what success means
 * @param timeUnit the unit of every duration here, and the one that rates are per; null if the
 *     scenario names none
 * @param at in a sweep, the values of the varied quantities; the first is the x axis
 * @param exact the exact answer
 * @param provenBounds if there is no exact answer, where the probability of failure is proven to
 *     lie
 * @param simulated the simulated answer
 * @param covered whether the interval holds the exact value; by chance it sometimes does not
 * @param pValue twice the smaller tail of the simulation's outcome, given the exact value
 * @param verdict how the simulation stands to the exact value
 * @param claim whether the scenario's claim holds in this case
 * @param claimError if the claim fails, whether it is unsafe or merely pessimistic
 * @param diagnosis if the claim fails by the exact value of the independent case, the usual
 *     mistakes that give it; empty if none does
 * @param target whether the scenario's target is met in this case
 * @param sil for an average availability, the safety integrity level in whose low-demand band its
 *     PFDavg lies: 0 from 0.1 up, and 4 for anything below 1e-4. Null if an interval spans two
 * @param versusIndependent for a contrast, how it compares with the independent case
 * @param parts for a contrast, what it does to single parts and to pairs
 * @param mttf for a system that ages, its mean time to failure
 * @param curve for a system that ages, its probability of failure at earlier times; for an average
 *     availability, that of being down at each of those moments
 * @param sawTooth the exact availability under proof tests, in points close enough to draw it
 * @param trace the first trials, in words
 * @param coverage how often replicate intervals held the exact value
 * @param solution the answer to a design question
 * @param range in a run of a static scenario, where its probability of failure lies if nothing is
 *     known but each part's own figure
 * @param stress how much the figure leans on independence
 * @param histogram how many of the top block's members worked in the trials
 * @param workings the exact engine's workings, whose fields stand beside these in JSON
 * @param assumptions what the dependence models do, in words
 * @param notes whatever else the user should know
 * @since 0.1.0
 */
public record Result(
    String scenario,
    @JsonProperty("case") String caseName,
    Measure measure,
    @JsonInclude(NON_EMPTY) @Nullable DurationUnit timeUnit,
    @JsonInclude(NON_EMPTY) @Nullable Map<String, BigDecimal> at,
    @Nullable Exact exact,
    @JsonInclude(NON_EMPTY) @Nullable Interval provenBounds,
    @Nullable Simulated simulated,
    @Nullable Boolean covered,
    @Nullable Double pValue,
    @Nullable Verdict verdict,
    @Nullable ClaimStatus claim,
    @JsonInclude(NON_EMPTY) @Nullable ClaimError claimError,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable List<Diagnosis> diagnosis,
    @Nullable TargetStatus target,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Integer sil,
    @JsonInclude(NON_EMPTY) @Nullable Versus versusIndependent,
    @JsonInclude(NON_EMPTY) @Nullable List<Marginal> parts,
    @JsonInclude(NON_EMPTY) @Nullable MeanLife mttf,
    @JsonInclude(NON_EMPTY) @Nullable List<Moment> curve,
    @JsonInclude(NON_EMPTY) @Nullable List<CurvePoint> sawTooth,
    @JsonInclude(NON_EMPTY) @Nullable List<String> trace,
    @JsonInclude(NON_EMPTY) @Nullable Coverage coverage,
    @JsonInclude(NON_EMPTY) @Nullable Solved solution,
    @JsonInclude(NON_EMPTY) @Nullable Bound range,
    @JsonInclude(NON_EMPTY) @Nullable Stress stress,
    @JsonInclude(NON_EMPTY) @Nullable Histogram histogram,
    @JsonUnwrapped Workings workings,
    List<String> assumptions,
    List<String> notes) {
  /** Takes copies that cannot be changed. */
  public Result {
    at = at == null ? null : Frozen.map(at);
    parts = parts == null ? null : Frozen.list(parts);
    curve = curve == null ? null : Frozen.list(curve);
    sawTooth = sawTooth == null ? null : Frozen.list(sawTooth);
    trace = trace == null ? null : Frozen.list(trace);
    assumptions = Frozen.list(assumptions);
    notes = Frozen.list(notes);
  }

  /** Whether this is the case with no dependence. */
  public boolean independent() {
    return caseName.equals(Contrast.INDEPENDENT);
  }

  /**
   * Whether the two engines disagree on anything: the probability itself, the histogram, the mean
   * life, a point of the curve or a part's marginal.
   *
   * @since 0.2.0
   */
  public boolean disagrees() {
    return verdict == Verdict.DISAGREES
        || (histogram != null && histogram.verdict() == Verdict.DISAGREES)
        || (stress != null
            && stress.worstCase() != null
            && stress.worstCase().verdict() == Verdict.DISAGREES)
        || (mttf != null && mttf.verdict() == Verdict.DISAGREES)
        || (curve != null
            && curve.stream().anyMatch(moment -> moment.verdict() == Verdict.DISAGREES))
        || (parts != null && parts.stream().anyMatch(part -> part.verdict() == Verdict.DISAGREES));
  }

  /** The probability of failure: exact if that is known, else estimated, else empty. */
  public Optional<Probability> failure() {
    if (exact != null) {
      return Optional.of(exact.failure());
    }
    return Optional.ofNullable(simulated)
        .map(estimate -> new Probability(estimate.pFailure(), estimate.pSuccess()));
  }
}
