package dev.kofn.result;

import static com.fasterxml.jackson.annotation.JsonInclude.Include.NON_EMPTY;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import dev.kofn.model.Contrast;
import dev.kofn.model.Measure;
import dev.kofn.model.Probability;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What was found for one case of one scenario. Whatever was not computed is null.
 *
 * @param scenario the scenario's name
 * @param caseName {@code independent}, or the contrast's name
 * @param measure what success means
 * @param exact the exact answer
 * @param simulated the simulated answer
 * @param covered whether the interval holds the exact value; by chance it sometimes does not
 * @param pValue twice the smaller tail of the simulation's outcome, given the exact value
 * @param verdict how the simulation stands to the exact value
 * @param claim whether the scenario's claim holds in this case
 * @param target whether the scenario's target is met in this case
 * @param versusIndependent for a contrast, how it compares with the independent case
 * @param coverage how often replicate intervals held the exact value
 * @param assumptions what the dependence models do, in words
 * @param notes whatever else the user should know
 */
public record Result(
    String scenario,
    @JsonProperty("case") String caseName,
    Measure measure,
    @Nullable Exact exact,
    @Nullable Simulated simulated,
    @Nullable Boolean covered,
    @Nullable Double pValue,
    @Nullable Verdict verdict,
    @Nullable ClaimStatus claim,
    @Nullable TargetStatus target,
    @JsonInclude(NON_EMPTY) @Nullable Versus versusIndependent,
    @JsonInclude(NON_EMPTY) @Nullable Coverage coverage,
    List<String> assumptions,
    List<String> notes) {
  /** Whether this is the case with no dependence. */
  public boolean independent() {
    return caseName.equals(Contrast.INDEPENDENT);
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
