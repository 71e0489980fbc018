package dev.kofn.exact;

import static dev.kofn.Fixtures.assertClose;
import static dev.kofn.Fixtures.kOfN;
import static dev.kofn.Fixtures.with;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kofn.Fixtures;
import dev.kofn.Kofn;
import dev.kofn.result.Result;
import dev.kofn.result.Results;
import dev.kofn.result.Working;
import dev.kofn.result.Workings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Where workings change their form or give up, and the names of methods. Values are by hand. */
class WorkingsAtTheEdgesTest {
  private static final String PARTS = "parts: {a: 0.9, b: 0.8, c: 0.2, tiny: 0.999}\nsystem: ";
  private static final String SHARING =
      "{any_of: [{all_of: [a, b]}, {all_of: [a, c]}, {all_of: [b, c]}]}";

  private static Result show(Working working, String scenario) {
    return Fixtures.last(Kofn.create().show(working).states(5).exact(Kofn.parse(scenario)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          POLYNOMIAL | {any_of: [a, b]}     | not all equally good
          POLYNOMIAL | {any_of: 2001 x a}   | over 2,000 parts
          SUMS       | {any_of: 1001 x c}   | up to 1000 members
          IMPORTANCE | {any_of: 110 x tiny} | below 1e-300
          """)
  void whatCannotBeShownGetsItsReason(Working working, String system, String reason) {
    assertThat(show(working, PARTS + system).notes()).anyMatch(note -> note.contains(reason));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{any_of: 2 x a} | binomial",
        "{any_of: [a, b]} | unequal at-least",
        "{any_of: [a, {all_of: [b, c]}]} | nested blocks",
        SHARING + " | decision diagram"
      })
  void theMethodIsNamed(String system, String method) {
    assertThat(show(Working.STATES, PARTS + system).exact().method()).isEqualTo(method);
  }

  @Test
  void membersThatSharePartsAreCountedOneCountAtATime() {
    Workings workings = show(Working.DISTRIBUTION, PARTS + SHARING).workings();
    assertThat(workings.distribution())
        .map(row -> row.exactly())
        .containsExactly(0.228, 0.628, 0.0, 0.144);
  }

  @Test
  void aDistributionIsAveragedOverAGroup() {
    String pair = with(kOfN(1, 2, "0.81"), "parts: x, model: beta, beta: 0.5");
    assertThat(show(Working.DISTRIBUTION, pair).workings().distribution())
        .map(row -> row.exactly())
        .containsExactly(0.109, 0.162, 0.729);
  }

  @Test
  void momentsNeedOneGroupOfAllParts() {
    String some = with(PARTS + "{any_of: [2 x a, b]}\n", "parts: a, model: beta, beta: 0.5");
    assertThat(show(Working.POLYNOMIAL, some).notes())
        .anyMatch(note -> note.contains("one group holds all parts"));
  }

  @Test
  void manyFactorsAreWrittenAsPowersWithPoorPartsFailed() {
    Workings workings = show(Working.STATES, PARTS + "{any_of: [8 x a, c]}").workings();
    assertThat(workings.states().get(0).product()).isEqualTo("0.9^8 x 0.8");
    assertThat(workings.states().get(1).product()).isEqualTo("0.9^8 x 0.2");
    assertClose(workings.stateTotals().leftOut(), 1 - Math.pow(0.9, 8) * (1 + 3 * 0.8 / 9));
  }

  @Test
  void aListOfAllStatesIsInTheOrderOfCounting() {
    Results four =
        Kofn.create().show(Working.STATES).states(4).exact(Kofn.parse(PARTS + "{any_of: [a, b]}"));
    assertThat(four.first().workings().states())
        .map(row -> row.probability())
        .containsExactly(0.72, 0.08, 0.18, 0.02);
  }

  @Test
  void aFactorNearOneShowsItsComplement() {
    assertThat(show(Working.STATES, kOfN(1, 1, "{unreliability: 1e-12}")).workings().states())
        .map(row -> row.product())
        .containsExactly("(1 - 1e-12)", "1e-12");
  }

  @Test
  void theLimitsThemselvesAreWithinReach() {
    assertThat(show(Working.SUMS, PARTS + "{any_of: 1000 x c}").workings().sums()).isNotNull();
    assertThat(show(Working.STATES, PARTS + "{any_of: 8 x a}").workings().states().get(0).product())
        .isEqualTo("0.9 x ".repeat(7) + "0.9");
  }

  /** With beta 1 the parts fail as one, so every moment is q. */
  @Test
  void aPolynomialUnderAGroupHasAMomentForEachPower() {
    String asOne = with(kOfN(2, 3, "0.9"), "parts: x, model: beta, beta: 1");
    assertThat(show(Working.POLYNOMIAL, asOne).workings().polynomial().moments())
        .containsExactly(1.0, 0.1, 0.1, 0.1);
  }

  @Test
  void manyIndependentMembersAreCountedAtOnce() {
    assertThat(show(Working.DISTRIBUTION, kOfN(1, 300, "0.5")).workings().distribution())
        .hasSize(301);
  }

  @Test
  void aLinkThatTheSourceCannotReachHasNoImportance() {
    String network = PARTS + "{from: s, to: t, links: [[s, t, a], [u, v, b]]}";
    assertThat(show(Working.IMPORTANCE, network).workings().importance())
        .map(row -> row.part() + " " + row.birnbaum())
        .containsExactly("a 1.0", "b 0.0");
  }
}
