package dev.kofn.read;

import static dev.kofn.Fixtures.assertClose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kofn.Fixtures;
import dev.kofn.Kofn;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Scenario files that are easy to write, and do not say what they seem to. */
class SlipsTest {
  private static final String PARTS = "parts: {pump: 0.9, valve: 0.8}\n";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "pump x 3",
        "pump*3",
        "Pump × 3",
        "3 pumps",
        "3 off pump",
        "pump (3)",
        "pump (x3)"
      })
  void otherWaysToWriteCopiesAreToldTheRightOne(String members) {
    assertThatThrownBy(() -> Kofn.parse(PARTS + "system: {at_least: 2, of: " + members + "}"))
        .hasMessageContainingAll("text:2", "'3 x pump'");
  }

  @Test
  void aRepeatedNameIsOnePartAndIsWarnedOf() {
    String text = PARTS + "system: {at_least: 2, of: [pump, pump, pump]}";
    assertClose(Fixtures.failure(text), 0.1);
    assertThat(Kofn.parse(text).warnings())
        .singleElement()
        .asString()
        .contains("text:2", "'3 x pump'");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "system: {any_of: [{all_of: [pump, valve]}, {all_of: [valve, pump]}]}",
        "blocks: {a: {all_of: [pump, valve]}, b: {all_of: [pump, valve]}}\n"
            + "system: {any_of: [a, b]}",
        "blocks: {a: {any_of: 2 x pump}}\nsystem: {all_of: [valve, a, a]}",
        "blocks: {a: {any_of: [pump, pump]}}\nsystem: {all_of: 2 x a}",
        "system: {from: s, to: t, links: [[s, t, pump], [s, t, pump]]}"
      })
  void soIsAnyOtherRedundancyThatIsNone(String system) {
    assertThat(Kofn.parse(PARTS + system).warnings()).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "system: {any_of: [1 x pump, 1 x pump]}",
        "system: {any_of: [{all_of: [1 x pump, valve]}, {all_of: [1 x pump, valve]}]}",
        "system: {any_of: [pump, {all_of: [pump, valve]}]}"
      })
  void copiesAndSharingAreNot(String system) {
    assertThat(Kofn.parse(PARTS + system).warnings()).isEmpty();
  }

  @Test
  void sparesListedInAnotherOrderThanTheSystemsAreWarnedOf() {
    String pair = "time: 1\nparts: {a: {mttf: 1}, b: {mttf: 2}}\nsystem: {any_of: [a, b]}\n";
    Function<String, List<String>> warnings =
        parts ->
            Kofn.create()
                .exact(
                    Kofn.parse(Fixtures.with(pair, "model: standby, active: 1, parts: " + parts)))
                .warnings();
    assertThat(warnings.apply("[b, a]")).singleElement().asString().contains("starts with 'a'");
    assertThat(warnings.apply("[a, b]")).isEmpty();
  }

  @Test
  void aMergeKeyLendsWhatIsNotOverridden() {
    String text =
        """
        measure: availability
        parts:
          old: &base {mttf: 90, mttr: 10}
          new: {<<: *base, mttf: 190}
        system: {all_of: [old, new]}
        """;
    assertClose(Fixtures.failure(text), 1 - 0.9 * 0.95);
  }
}
