package dev.kofn.exact.logic;

import static dev.kofn.Fixtures.assertClose;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kofn.exact.budget.Budget;
import dev.kofn.model.Probability;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Diagrams against truth tables, which for six variables are the bits of a long. */
class BddTest {
  private final Budget budget = new Budget();
  private final Bdd bdd = new Bdd(budget);

  private static Probability[] chances(double... works) {
    return IntStream.range(0, works.length)
        .mapToObj(i -> Probability.of(works[i]))
        .toArray(Probability[]::new);
  }

  private long table(int function) {
    long table = 0;
    for (int state = 0; state < 64; state++) {
      int edge = function;
      while (edge > Bdd.FALSE) {
        edge = bdd.child(edge, (state >> bdd.top(edge) & 1) == 1);
      }
      table |= edge == Bdd.TRUE ? 1L << state : 0;
    }
    return table;
  }

  @Test
  void eachFunctionHasItsTableAndOneEdge() {
    Random random = new Random(1);
    List<Integer> made = new ArrayList<>(IntStream.range(0, 6).map(bdd::variable).boxed().toList());
    Map<Long, Integer> edges = new HashMap<>();
    for (int i = 0; i < 600; i++) {
      int f = made.get(random.nextInt(made.size())) ^ random.nextInt(2);
      int g = made.get(random.nextInt(made.size())) ^ random.nextInt(2);
      int differ = bdd.or(bdd.and(f, Bdd.not(g)), bdd.and(Bdd.not(f), g));
      int both = bdd.and(f, g);
      assertThat(table(differ)).isEqualTo(table(f) ^ table(g));
      assertThat(table(both)).isEqualTo(table(f) & table(g));
      assertThat(edges.computeIfAbsent(table(both), unseen -> both)).isEqualTo(both);
      assertThat(edges.computeIfAbsent(table(differ), unseen -> differ)).isEqualTo(differ);
      made.addAll(List.of(differ, both));
    }
  }

  /** A vote of k of n has k (n - k + 1) nodes (Bryant, 1986). */
  @Test
  void aVoteTakesOneStepForEachNode() {
    int[] variables = IntStream.range(0, 21).map(bdd::variable).toArray();
    Diagram vote = bdd.finish(bdd.atLeast(11, variables, IntUnaryOperator.identity()));
    assertThat(vote.size()).isEqualTo(1 + 11 * 11);
    assertThat(budget.spent()).isEqualTo(11 * 11);
    Probability[] coins =
        Stream.generate(() -> Probability.of(0.5)).limit(21).toArray(Probability[]::new);
    assertClose(vote.works(coins, new int[0]).value(), 0.5);
  }

  @Test
  void aConjunctionIsRemembered() {
    int f = bdd.or(bdd.variable(0), bdd.variable(2));
    int g = bdd.or(bdd.variable(1), bdd.variable(3));
    int both = bdd.and(f, g);
    long spent = budget.spent();
    assertThat(bdd.and(g, f)).isEqualTo(both);
    assertThat(budget.spent()).isEqualTo(spent).isPositive();
  }

  /** Of "b if a, else c", trimming drops the branch that carries less probability. */
  @Test
  void trimmingKeepsTheLikelierBranch() {
    int a = bdd.variable(0);
    int viaB = bdd.and(a, bdd.variable(1));
    int viaC = bdd.and(Bdd.not(a), bdd.variable(2));
    int either = bdd.or(viaB, viaC);
    assertThat(new Trimmer(bdd, chances(0.6, 0.5, 0.5), budget).trim(either, 2)).isEqualTo(viaB);
    assertThat(new Trimmer(bdd, chances(0.4, 0.5, 0.5), budget).trim(either, 2)).isEqualTo(viaC);
    assertThat(new Trimmer(bdd, chances(0.6, 0.2, 0.4), budget).trim(either, 2)).isEqualTo(viaC);
    assertThat(new Trimmer(bdd, chances(0.6, 0.2, 0.4), budget).trim(either, 3)).isEqualTo(either);
  }

  /** In "c and (a or b)", a matters only if b fails and c works. */
  @Test
  void aDerivativeThatNearlyCancelsKeepsItsDigits() {
    int function = bdd.and(bdd.variable(2), bdd.or(bdd.variable(0), bdd.variable(1)));
    for (double c : new double[] {0.25, 0.75}) {
      Probability[] inputs = {Probability.of(0.5), Probability.of(1e-14).not(), Probability.of(c)};
      assertClose(new Gradient(bdd.finish(function), inputs).byInput()[0], 1e-14 * c);
    }
  }
}
