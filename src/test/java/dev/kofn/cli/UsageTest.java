package dev.kofn.cli;

import static dev.kofn.Fixtures.kofn;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kofn.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UsageTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "pumps.yaml | did you mean: kofn run pumps.yaml",
        "scenarios --trials 5 | did you mean: kofn run scenarios --trials 5",
        "--format json exact a.yaml | did you mean: kofn exact --format json a.yaml",
        "out/results.json | did you mean: kofn report out/results.json",
        "swep a.yaml | did you mean 'sweep'?",
        "help swep | did you mean 'sweep'?",
        "exact a.yaml --trials 5 | it belongs to run, stress, sweep and coverage",
        "run a.yaml --trails=5 | did you mean '--trials'?",
        "fit a.csv b.csv | is one argument too many for fit"
      })
  void aMistakeIsNamed(String typed, String message) {
    Fixtures.Run run = kofn(typed);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(message);
  }

  @Test
  void helpIsACommandToo() {
    assertThat(kofn("help")).isEqualTo(kofn("--help"));
    assertThat(kofn("help run")).isEqualTo(kofn("run --help")).isEqualTo(kofn("run help"));
    assertThat(kofn("help run").out())
        .containsSubsequence(
            "with no file:", "--at-least", "Simulation:", "--seed", "Output:", "--out");
  }
}
