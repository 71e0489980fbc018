package dev.kofn.exact.logic;

import static dev.kofn.Fixtures.assertClose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kofn.exact.budget.Budget;
import dev.kofn.model.Probability;
import dev.kofn.structure.Circuit;
import dev.kofn.structure.Node;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * Pairs of which any may work, behind two gates that list their first and second leaves apart. A
 * walk then parts each pair, and its diagram doubles with every pair (Bryant, 1986).
 */
class OrderRaceTest {
  private final Budget budget = new Budget();

  private Diagram race(int pairs, Budget allowed) {
    Circuit.Builder logic = new Circuit.Builder();
    IntStream.range(0, 2 * pairs).forEach(leaf -> logic.leaf(Probability.of(0.5)));
    int anyPair = logic.any(IntStream.range(0, pairs).map(i -> logic.all(i, pairs + i)).toArray());
    int[] all = IntStream.range(0, 2 * pairs).toArray();
    // These are entered first whichever way a walk goes, and are true whenever a pair is.
    int firsts = logic.add(new Node.Count(1, pairs + 1, Arrays.copyOf(all, pairs)));
    int twice =
        logic.add(
            new Node.Count(
                2, 4 * pairs, IntStream.concat(IntStream.of(all), IntStream.of(all)).toArray()));
    int seconds = logic.any(Arrays.copyOfRange(all, pairs, 2 * pairs));
    int top = logic.all(firsts, twice, anyPair, seconds);
    Modules.Rule rule = OrderRace.solve(logic.build(top), top, id -> id < 2 * pairs, allowed);
    Probability[] coins = new Probability[2 * pairs];
    Arrays.fill(coins, Probability.of(0.5));
    assertClose(rule.formula().works(coins, new int[0]).complement(), Math.pow(0.75, pairs));
    return (Diagram) rule.formula();
  }

  @Test
  void anEasyModuleTakesTheFirstOrder() {
    assertThat(race(6, budget).size()).isGreaterThan(1 << 6);
    assertThat(budget.spent()).isLessThan(2000);
  }

  @Test
  void theWinnerOfAHeatGetsTheStepsThatNoneHadInIt() {
    assertThat(race(15, budget).size()).isGreaterThan(1 << 15);
    // An order has 40,000 steps in the first heat, and 600,000 in the second.
    assertThat(budget.spent()).isBetween(80_000L, 600_000L);
  }

  @Test
  void noOrderGoesBeyondTheBudget() {
    assertThatThrownBy(() -> race(15, budget.part(5000))).hasMessageContaining("outgrew");
    assertThat(budget.spent()).isEqualTo(5000);
  }
}
