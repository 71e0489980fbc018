package dev.kofn.exact.cutsets;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kofn.exact.budget.Budget;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** A family of sets of six variables is the bits of a long, one for each set. */
class ZddTest {
  private final Budget budget = new Budget();
  private final Zdd zdd = new Zdd(budget);

  private int family(long sets, int variable) {
    if (variable == 6) {
      return (sets & 1) == 1 ? Zdd.UNIT : Zdd.NONE;
    }
    return zdd.node(
        variable, family(sets, variable + 1), family(sets >>> (32 >> variable), variable + 1));
  }

  private long sets(int family) {
    if (family == Zdd.NONE || family == Zdd.UNIT) {
      return family == Zdd.UNIT ? 1 : 0;
    }
    return sets(zdd.without(family)) | sets(zdd.with(family)) << (32 >> zdd.variable(family));
  }

  @Test
  void aDifferenceHasTheRightSetsAndIsRemembered() {
    Random random = new Random(1);
    for (int i = 0; i < 200; i++) {
      long f = random.nextLong() & random.nextLong();
      long g = random.nextLong() & random.nextLong();
      int difference = zdd.minus(family(f, 0), family(g, 0));
      long spent = budget.spent();
      assertThat(zdd.minus(family(f, 0), family(g, 0))).isEqualTo(difference);
      assertThat(budget.spent()).isEqualTo(spent).isGreaterThan(i);
      assertThat(sets(difference)).isEqualTo(f & ~g);
      assertThat(difference).isEqualTo(family(f & ~g, 0));
    }
  }
}
