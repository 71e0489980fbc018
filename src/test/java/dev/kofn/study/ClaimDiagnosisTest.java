package dev.kofn.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.kofn.Kofn;
import dev.kofn.report.words.Verdicts;
import dev.kofn.result.ClaimError;
import dev.kofn.result.Diagnosis;
import dev.kofn.result.Result;
import dev.kofn.result.Results;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The claims are worked out by hand, each with the slip that it is meant to show. */
class ClaimDiagnosisTest {
  private static final Map<String, String> SYSTEMS =
      Map.of(
          "helicopters", "parts: {x: 0.8}\nsystem: {at_least: 6, of: 8 x x}\n",
          "failure logic", "parts: {x: 0.8}\nblocks: {b: {fails_when: 3, of: 8 x x}}\nsystem: b\n",
          "unequal", "parts: {a: 0.9, b: 0.8, c: 0.7}\nsystem: {at_least: 2, of: [a, b, c]}\n",
          "nested",
              "parts: {x: 0.9}\nblocks: {b: {all_of: 2 x x}}\nsystem: {at_least: 2, of: 3 x b}\n",
          "shared",
              "parts: {a: 0.9, b: 0.8, s: 0.7}\n"
                  + "system: {any_of: [{all_of: [a, s]}, {all_of: [b, s]}]}\n",
          "lives", "parts: {x: {mttf: 1000}}\ntime: 500\nsystem: {at_least: 2, of: 3 x x}\n",
          "available",
              "parts: {x: {mttf: 900, mttr: 100}}\n"
                  + "measure: availability\n"
                  + "system: {at_least: 2, of: 3 x x}\n",
          "repaired",
              "parts: {x: {mttf: 1000, mttr: 50}}\ntime: 500\nsystem: {at_least: 2, of: 3 x x}\n");

  private static Results exact(String system, String claim) {
    return Kofn.create().exact(Kofn.parse(SYSTEMS.get(system) + "claim: " + claim + "\n"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          helicopters | 0.2936 | [exactly] | PESSIMISTIC
          helicopters | 0.5033 | [more_than] | PESSIMISTIC
          helicopters | 0.4967 | [at_most] | PESSIMISTIC
          helicopters | 0.9988 | [fails_when] | UNSAFE
          helicopters | 0.2031 | [fewer_than, complement] | PESSIMISTIC
          helicopters | 0.2202 | [no_coefficients] | PESSIMISTIC
          helicopters | 0.1678 | [series] | PESSIMISTIC
          helicopters | 0.999997 | [parallel] | UNSAFE
          helicopters | 0.85 | [] | UNSAFE
          failure logic | 0.9988 | [at_least, fails_when] | UNSAFE
          failure logic | 0.9437 | [more_than] | UNSAFE
          unequal | 0.398 | [exactly] | PESSIMISTIC
          nested | 0.6561 | [no_coefficients] | PESSIMISTIC
          shared | 0.8372 | [unshared] | UNSAFE
          lives | 0.2231 | [more_than, series] | PESSIMISTIC
          available | 0.243 | [exactly] | PESSIMISTIC
          repaired | 0.2231 | [more_than, series] | PESSIMISTIC
          """)
  void namesTheSlipsThatGiveTheClaim(String system, String claim, String slips, ClaimError side) {
    Result result = exact(system, claim).first();
    assertThat(result.diagnosis().stream().map(Diagnosis::slip).toList()).hasToString(slips);
    assertThat(result.claimError()).isEqualTo(side);
    assertThat(result.diagnosis())
        .allSatisfy(
            found ->
                assertThat(found.pSuccess()).isCloseTo(Double.parseDouble(claim), within(5e-4)));
  }

  @Test
  void leavesAClaimThatHoldsAlone() {
    Result result = exact("helicopters", "0.797").first();
    assertThat(result.diagnosis()).isNull();
    assertThat(result.claimError()).isNull();
  }

  @Test
  void saysWhyInWords() {
    Results results = exact("helicopters", "0.2936");
    assertThat(String.join(" ", new Verdicts(results, results.scenarios().get(0)).standing()))
        .contains(
            "merely pessimistic",
            "0.2936 is the chance that exactly 6 of the 8 work; at least 6 is 0.7969");
  }
}
