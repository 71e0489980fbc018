package dev.kofn.exact.cutsets;

import static dev.kofn.Fixtures.assertClose;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kofn.Kofn;
import dev.kofn.exact.budget.Budget;
import dev.kofn.model.Scenario;
import dev.kofn.result.CutSets;
import dev.kofn.result.Result;
import dev.kofn.result.Working;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Counts and rankings of families of sets, by hand. */
class FamiliesTest {
  private final Budget budget = new Budget();

  private static OrderCounts counts(int lowest, long... counts) {
    return new OrderCounts(lowest, Arrays.stream(counts).mapToObj(BigInteger::valueOf).toList());
  }

  private static Ranking anyOf(double... chances) {
    return Ranking.balanced(
        IntStream.range(0, chances.length).mapToObj(i -> Ranking.of(i, chances[i])).toList(),
        Ranking::or);
  }

  @Test
  void countsAddAndMultiplyAsPolynomials() {
    assertThat(counts(1, 2, 3).plus(counts(2, 1, 0, 5), budget)).isEqualTo(counts(1, 2, 4, 0, 5));
    assertThat(counts(1, 2, 3).times(counts(2, 1, 4), budget)).isEqualTo(counts(3, 2, 11, 12));
    assertThat(counts(1, 1, 3).times(counts(2, 5), budget)).isEqualTo(counts(3, 5, 15));
    assertThat(counts(1, 2).times(counts(2, 5), budget)).isEqualTo(counts(3, 10));
    assertThat(counts(1, 2).times(OrderCounts.NONE, budget)).isEqualTo(OrderCounts.NONE);
    // C(5, 3) (x + 2 x^2)^3.
    assertThat(counts(1, 1, 2).choose(3, 5, budget)).isEqualTo(counts(3, 10, 60, 120, 80));
  }

  @Test
  void arithmeticIsChargedByTheKilobitAndAShiftIsFree() {
    OrderCounts large = new OrderCounts(1, List.of(BigInteger.ONE.shiftLeft(2047)));
    OrderCounts.SINGLE.times(large, budget);
    assertThat(budget.spent()).isZero();
    large.times(OrderCounts.SINGLE, budget);
    assertThat(budget.spent()).isEqualTo(3);
    // All but two of 100 is found as two of 100.
    OrderCounts.SINGLE.choose(98, 100, budget);
    assertThat(budget.spent()).isEqualTo(3 + 2);
  }

  @Test
  void aProductListsEveryPairOnceInOrder() {
    Ranking pairs = anyOf(0.2, 0.9, 0.5).and(anyOf(0.1, 0.7, 0.6));
    double[] expected = {0.63, 0.54, 0.35, 0.3, 0.14, 0.12, 0.09, 0.05, 0.02};
    for (int rank = 0; rank < expected.length; rank++) {
      assertClose(Math.exp(pairs.get(rank, budget).logChance()), expected[rank]);
    }
    assertThat(pairs.get(expected.length, budget)).isNull();
    assertThat(budget.spent()).isGreaterThanOrEqualTo(expected.length);
  }

  /** The last column is the count of each order, or why there are no cut sets. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {any_of: [{all_of: [a, b]}, {all_of: [a, {at_most: 0, of: [b]}, c]}]}      | [1, 1]
          {any_of: [{exactly: 1, of: [a, b]}, {all_of: [a, b]}, c]}                  | [0, 0, 1]
          {any_of: [{exactly: 2, of: [a, b, c]}, {all_of: [a, b, c]}]}               | [0, 3]
          {at_most: 1, of: [{at_most: 0, of: [a]}, {at_most: 1, of: [b, c]}]}        | [0, 2]
          {at_least: 2, of: [{at_least: 0, of: [d]}, a, b]}                          | [0, 1]
          {all_of: [a, {at_most: 1, of: [{at_least: 0, of: [d]}, {at_most: 0, of: [b]}]}]} | [2]
          {any_of: [{all_of: [a, b]}, {all_of: [{at_most: 0, of: [a]}, c]}]}         | not coherent
          {any_of: [{all_of: [a, b]}, {all_of: [a, {exactly: 1, of: [c, d]}]}]}      | not coherent
          {exactly: 1, of: [a, b]}                                                   | not coherent
          {at_most: 0, of: [{at_least: 0, of: [a]}]}                                 | fails even if
          """)
  void logicWithNegationsHasCutSetsIfItIsCoherentAllTheSame(String system, String expected) {
    Scenario scenario = Kofn.parse("parts: {a: 0.9, b: 0.8, c: 0.7, d: 0.6}\nsystem: " + system);
    Result result = Kofn.create().show(Working.CUTSETS).exact(scenario).first();
    CutSets found = result.workings() == null ? null : result.workings().cutsets();
    assertThat((found == null ? result.notes() : found.byOrder()).toString()).contains(expected);
  }
}
