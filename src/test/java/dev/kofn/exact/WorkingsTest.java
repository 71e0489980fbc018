package dev.kofn.exact;

import static dev.kofn.Fixtures.assertClose;
import static dev.kofn.Fixtures.kOfN;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.kofn.BruteForce;
import dev.kofn.Fixtures;
import dev.kofn.Kofn;
import dev.kofn.RandomScenarios;
import dev.kofn.model.Behaviour;
import dev.kofn.model.Block;
import dev.kofn.model.Probability;
import dev.kofn.model.Scenario;
import dev.kofn.result.DistributionRow;
import dev.kofn.result.Engine;
import dev.kofn.result.Histogram;
import dev.kofn.result.ImportanceRow;
import dev.kofn.result.Method;
import dev.kofn.result.Result;
import dev.kofn.result.Results;
import dev.kofn.result.StateRow;
import dev.kofn.result.StateTotals;
import dev.kofn.result.Sums;
import dev.kofn.result.Verdict;
import dev.kofn.result.Working;
import dev.kofn.result.Workings;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkingsTest {
  private static Workings of(String scenario, Working working) {
    return Kofn.create().show(working).exact(Kofn.parse(scenario)).first().workings();
  }

  private static List<BigInteger> integers(String text) {
    return Stream.of(text.split(" ")).map(BigInteger::new).toList();
  }

  private static double evaluate(List<BigInteger> coefficients, BigDecimal x) {
    return IntStream.range(0, coefficients.size())
        .mapToObj(j -> x.pow(j).multiply(new BigDecimal(coefficients.get(j))))
        .reduce(BigDecimal.ZERO, BigDecimal::add)
        .doubleValue();
  }

  @Property(tries = 200, seed = "4")
  void fourRoutesReachTheNumberThatBruteForceDoes(@ForAll long seed) {
    Scenario scenario = RandomScenarios.of(seed, true);
    double expected = new BruteForce(scenario).failure();
    Result result = Kofn.create().show(Working.values()).exact(scenario).first();
    Workings workings = result.workings();
    Probability part = ((Behaviour.Fixed) scenario.parts().get("a").behaviour()).success();
    assertClose(result.exact().pFailure(), expected);
    assertClose(workings.stateTotals().pFailure(), expected);
    assertClose(evaluate(workings.polynomial().failure(), part.not().toDecimal()), expected);
    assertThat(evaluate(workings.polynomial().success(), part.toDecimal()))
        .isCloseTo(1 - expected, within(1e-12));
    if (workings.sums() == null) {
      assertThat(result.notes()).anyMatch(note -> note.startsWith("The sums cannot be shown"));
    } else {
      assertClose(workings.sums().pFailure(), expected);
    }
  }

  @Property(tries = 100, seed = "5")
  void importanceIsWhatForcingEachPartGives(@ForAll long seed) {
    Scenario scenario = RandomScenarios.of(seed);
    BruteForce states = new BruteForce(scenario);
    List<ImportanceRow> rows =
        Kofn.create().show(Working.IMPORTANCE).exact(scenario).first().workings().importance();
    assertThat(rows).hasSameSizeAs(states.parts());
    double failure = states.failure();
    for (int part = 0; part < rows.size(); part++) {
      int forced = part;
      double failed = states.failure(i -> i == forced ? 0 : states.reliability(i));
      double perfect = states.failure(i -> i == forced ? 1 : states.reliability(i));
      assertThat(rows.get(part).birnbaum()).isCloseTo(failed - perfect, within(1e-12));
      if (failure > 0) {
        assertClose(rows.get(part).raw(), failed / failure);
        assertClose(1 / rows.get(part).rrw(), perfect / failure);
        assertThat(rows.get(part).criticality())
            .isCloseTo(1 - perfect / failure, within(1e-9 * Math.max(1, perfect / failure)));
      }
    }
  }

  /** The histogram's false alarms are 1 in 10,000 a scenario, and so under 1 in 100 in all. */
  @Property(tries = 60, seed = "6")
  void bothSimulatorsHistogramsFitTheExactDistribution(@ForAll long seed) {
    Scenario scenario = RandomScenarios.of(seed);
    Results results =
        Kofn.create()
            .method(Method.DIRECT)
            .show(Working.DISTRIBUTION)
            .engine(seed % 3 == 0 ? Engine.PLAIN : Engine.SLICED)
            .trials(70_001)
            .run(scenario);
    assertThat(results.passed()).isTrue();
    if (scenario.system() instanceof Block.Vote) {
      assertThat(results.first().histogram().counts().stream().mapToLong(count -> count).sum())
          .isEqualTo(70_001);
      Histogram histogram = results.first().histogram();
      assertThat(histogram.pValue()).isNotNull();
      // Where one count is all but certain, too few of the others come up to confirm anything.
      if (Collections.max(histogram.counts()) < 69_900) {
        assertThat(histogram.verdict()).isEqualTo(Verdict.AGREES);
      }
    }
  }

  @Test
  void aTinyImportanceKeepsItsDigitsInADiagram() {
    String scenario =
        "parts: {a: 0.5, b: {unreliability: 1e-30}, c: 0.5, d: 0.5}\n"
            + "system: {all_of: [{any_of: [a, b]}, {any_of: [b, c, d]}, {any_of: [c, d]}]}";
    assertClose(of(scenario, Working.IMPORTANCE).importance().get(0).birnbaum(), 0.75e-30);
  }

  @Test
  void anInfiniteWorthIsWrittenAsSuch() throws IOException {
    assertThat(
            Fixtures.kofn("exact scenarios/one-gyro.yaml --show importance --format json")
                .json()
                .at("/results/0/importance/0/rrw")
                .textValue())
        .isEqualTo("Infinity");
  }

  @Test
  void theDistributionHasAllFiveRelations() {
    assertThat(of(kOfN(3, 4, "0.9"), Working.DISTRIBUTION).distribution().get(2))
        .isEqualTo(new DistributionRow(2, 0.0037, 0.0523, 0.0486, 0.9963, 0.9477));
  }

  @Test
  void statesAreNamedAndWrittenOut() {
    Workings workings = of(Fixtures.UNEQUAL, Working.STATES);
    assertThat(workings.states())
        .hasSize(16)
        .contains(
            new StateRow(
                List.of("b", "d"), List.of("a", "c"), "0.3 x 0.8 x 0.25 x 0.9", 0.054, true));
    assertThat(of(Fixtures.DISPLAYS, Working.STATES).stateTotals())
        .isEqualTo(new StateTotals(4, 16, 5, 0.9477, 0.0523, 0));
  }

  @Test
  void theMostProbableStatesComeFirstAndTheRestIsAccountedFor() {
    Workings workings =
        Kofn.create()
            .show(Working.STATES)
            .states(5)
            .exact(Kofn.parse(Fixtures.UNEQUAL))
            .first()
            .workings();
    assertThat(workings.states())
        .extracting(StateRow::probability)
        .containsExactly(0.378, 0.162, 0.126, 0.0945, 0.054);
    assertClose(workings.stateTotals().leftOut(), 0.1855);
  }

  @Test
  void sumsMatchTheTextbookAndSurviveTwoHundredUnequalParts() {
    Sums sums = of(Fixtures.UNEQUAL, Working.SUMS).sums();
    assertThat(sums.symmetric())
        .map(BigDecimal::toString)
        .containsExactly("3.15", "3.71", "1.9365", "0.378");
    assertThat(sums.coefficients()).isEqualTo(integers("1 -2 3"));
    String parts =
        IntStream.range(0, 200)
            .mapToObj(i -> "p" + i + ": " + (700 + i) + "/1001")
            .collect(joining(", "));
    String text =
        "parts: {%s}\nsystem: {at_least: 100, of: [%s]}"
            .formatted(parts, parts.replaceAll(": [0-9/]+", ""));
    assertClose(of(text, Working.SUMS).sums().pFailure(), Fixtures.failure(text));
    assertThat(Kofn.coefficients(6).rows().get(2).coefficients()).isEqualTo(integers("1 -3 6 -10"));
  }

  @ParameterizedTest
  @CsvSource({
    "1, 1, 0 1",
    "1, 2, 0 2 -1",
    "2, 2, 0 0 1",
    "1, 3, 0 3 -3 1",
    "2, 3, 0 0 3 -2",
    "1, 4, 0 4 -6 4 -1",
    "2, 4, 0 0 6 -8 3",
    "3, 4, 0 0 0 4 -3"
  })
  void failurePolynomialsMatchTheTextbook(int failures, int n, String coefficients) {
    assertThat(of(kOfN(n - failures + 1, n, "0.9"), Working.POLYNOMIAL).polynomial().failure())
        .isEqualTo(integers(coefficients));
  }

  @Test
  void aLargePolynomialIsExact() {
    assertThat(of(kOfN(100, 200, "0.9"), Working.POLYNOMIAL).polynomial().success().get(100))
        .hasToString("90548514656103281165404177077484163874504589675413336841320");
  }

  @Test
  void availabilityIsCalledThatEverywhere() {
    assertThat(
            Fixtures.kofn(
                    "exact --at-least 3 --of 4 --availability 0.9 --show"
                        + " distribution,states,sums,polynomial,importance")
                .out())
        .contains("unavailability = 6 q^2")
        .doesNotContainIgnoringCase("reliab");
  }
}
