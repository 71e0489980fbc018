package dev.kofn.dependence;

import static dev.kofn.Fixtures.assertClose;
import static dev.kofn.Fixtures.failure;
import static dev.kofn.Fixtures.kOfN;
import static dev.kofn.Fixtures.with;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kofn.Fixtures;
import dev.kofn.Kofn;
import dev.kofn.model.InputException;
import dev.kofn.result.Engine;
import dev.kofn.result.Method;
import dev.kofn.result.Result;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Values worked out by hand. Simulations are held to five sigma: false alarms under 1 in 10,000.
 */
class CountsTest {
  private static final String THREE = "parts: {a: 0.9, b: 0.8, c: 0.7, d: 0.5}\n";
  private static final String HISTOGRAM = "model: counts, parts: [a, b, c], counts: [4, 3, 2, 1]";

  @Test
  void solvesAThousandMembersByTheirCount() {
    List<Double> counts = new ArrayList<>(Collections.nCopies(1001, 0.0));
    counts.set(0, 0.75);
    counts.set(100, 0.125);
    counts.set(700, 0.125);
    String scenario = with(kOfN(900, 1000, "0.9"), "model: counts, parts: x, counts: " + counts);
    Result result = Kofn.create().trials(20_000).run(Kofn.parse(scenario)).get("c");
    assertClose(result.exact().pFailure(), 0.125);
    Fixtures.assertFits(result.simulated(), 0.125);
    assertThat(result.versusIndependent().keepsMarginals()).isTrue();
    assertThat(result.disagrees()).isFalse();
  }

  /** It fails if a does, in a third of the single failures, or if two or more do. */
  @ParameterizedTest
  @EnumSource(Engine.class)
  void failsEverySetOfOneSizeAlike(Engine engine) {
    String scenario = with(THREE + "system: {all_of: [a, {any_of: [b, c]}]}\n", HISTOGRAM);
    Result result = Kofn.create().engine(engine).trials(200_000).run(Kofn.parse(scenario)).get("c");
    assertClose(result.exact().pFailure(), 0.4);
    Fixtures.assertFits(result.simulated(), 0.4);
    assertThat(result.assumptions().get(0)).contains("from between 0.1 and 0.3 to 0.3333333");
  }

  @Test
  void countsOtherMembersOfTheSameBlock() {
    assertClose(
        failure(with(THREE + "system: {at_least: 3, of: [a, d, b, c]}\n", HISTOGRAM)),
        0.3 * 0.5 + 0.3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          [0.5, 0.5] | needs 4 counts for a group of 3
          [0.5, 0.2, 0.1, 0.1] | these sum to 0.9
          [0, 0, 0, 0] | these sum to 0
          [820, 0.5, 1, 1] | or a histogram of whole numbers
          [3, -1, 1, 1] | or a histogram of whole numbers
          """)
  void refusesWhatIsNoLawOfTheGroup(String counts, String reason) {
    assertThatThrownBy(
            () -> failure(with(kOfN(2, 3, "0.9"), "model: counts, parts: x, counts: " + counts)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(reason);
  }

  @Test
  void theRareMethodSaysWhyItCannot() {
    String scenario = with(kOfN(2, 3, "0.9"), "model: counts, parts: x, counts: [9, 0, 1, 0]");
    assertThatThrownBy(
            () -> Kofn.create().method(Method.RARE).trials(10_000).run(Kofn.parse(scenario)))
        .hasMessageContaining("number of failures is drawn first");
  }
}
