package dev.kofn.dependence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kofn.model.InputException;
import dev.kofn.model.Probability;
import java.util.List;
import org.junit.jupiter.api.Test;

class GroupTest {
  private static Object read(Key key, String typed) {
    return Groups.of("k=" + typed, 0.1).valueOf(key).orElseThrow();
  }

  private static void assertRefused(Key key, String typed, String reason) {
    assertThatThrownBy(() -> read(key, typed))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(reason);
  }

  @Test
  void eachKindOfKeyIsRead() {
    assertThat(read(Key.probability("k"), "1/4")).isEqualTo(Probability.of(0.25));
    assertThat(read(Key.probabilities("k"), "0 1"))
        .isEqualTo(List.of(Probability.ZERO, Probability.ONE));
    assertThat(read(Key.distribution("k"), "0 10 30")).isEqualTo(List.of(0.0, 0.25, 0.75));
    assertThat(read(Key.distribution("k"), "0.4995 0.4995")).isEqualTo(List.of(0.5, 0.5));
    assertThat(read(Key.number("k", 1.5, 2), "1.5")).isEqualTo(1.5);
    assertThat(read(Key.number("k", 1.5, 2), "2")).isEqualTo(2.0);
    assertThat(read(Key.count("k", 1), "7")).isEqualTo(7.0);
    assertThat(read(Key.rate("k"), "0")).isEqualTo(0.0);
    assertThat(read(Key.choice("k", "up", "down"), "DOWN")).isEqualTo("down");
    assertThat(read(Key.flag("k"), "yes")).isEqualTo(true);
    assertThat(read(Key.flag("k"), "no")).isEqualTo(false);
    assertThat(read(Key.undeclared("k"), "a b")).isEqualTo(List.of("a", "b"));
  }

  @Test
  void aValueOutsideItsKindIsRefused() {
    assertRefused(Key.probability("k"), "1.5", "k: ");
    assertRefused(Key.probability("k"), "0.1 0.2", "k takes one value, not a list");
    assertRefused(Key.distribution("k"), "0.499 0.499", "these sum to 0.998");
    assertRefused(Key.distribution("k"), "1e308 1e308", "these are too large");
    assertRefused(Key.number("k", 1, 2), "2.01", "k must be a number from 1 to 2");
    assertRefused(Key.number("k", 1, 2), "many", "k must be a number from 1 to 2");
    assertRefused(Key.count("k", 1), "1.5", "needs a whole number for 'k'");
    assertRefused(Key.rate("k"), "-1", "or more");
    assertRefused(Key.choice("k", "up", "down"), "dwn", "k cannot be 'dwn'");
    assertRefused(Key.figures("k"), "1", "needs the keys of a part under 'k'");
  }

  @Test
  void aKeyThatIsLeftOutHasItsDefaultOrNothing() {
    Group bare = Groups.of("", 0.1);
    assertThat(bare.valueOf(Key.count("k", 1))).isEmpty();
    assertThat(bare.valueOf(Key.count("k", 1).orElse("3"))).contains(3.0);
    assertThat(bare.choiceOf(Key.choice("k", "up", "down"))).isEqualTo("up");
    assertThatThrownBy(() -> bare.probability("k"))
        .hasMessageContaining("the m model needs the key 'k'");
  }

  @Test
  void ratesAreInTheScenariosUnit() {
    Group group = Groups.of("k=6/day", "xy");
    assertThat(group.failureRates()).containsExactly(0.01, 0.02);
    assertThat(group.rateOf(Key.rate("k"))).isEqualTo(0.25);
    assertThat(group.spellRate(0.25)).isEqualTo("0.25/hour");
    assertThat(Groups.of("", 0.1).spellRate(0.25)).isEqualTo("0.25");
    assertThatThrownBy(() -> Groups.of("", "xw").failureRates())
        .hasMessageContaining("'w' has none");
  }

  @Test
  void membersAreEqualToWithinTheRoundingOfTheirOwnSize() {
    assertThat(Groups.of("", 0.3, 0.1 + 0.2).equalFailure().value()).isEqualTo(0.3);
    assertThat(Groups.of("", 0, 0).equalFailure()).isEqualTo(Probability.ZERO);
    assertThatThrownBy(() -> Groups.of("", 1e-20, 2e-20).equalFailure())
        .hasMessageContaining("needs equal members");
  }
}
