package dev.kofn.dependence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KeyTest {
  @Test
  void theHelpGivesEachKindsRange() {
    assertThat(
            List.of(
                Key.probability("a"),
                Key.probabilities("b"),
                Key.distribution("c"),
                Key.number("d", 0.5, 20),
                Key.count("e", 2),
                Key.choice("f", "up", "down"),
                Key.rate("g"),
                Key.figures("h"),
                Key.flag("i"),
                Key.undeclared("j")))
        .map(Key::toString)
        .containsExactly(
            "a (0 to 1)",
            "b (a list, each 0 to 1)",
            "c (a list: probabilities that sum to 1, or whole numbers)",
            "d (0.5 to 20)",
            "e (2 or more)",
            "f (up or down)",
            "g (a rate)",
            "h (keys of a part)",
            "i (true or false)",
            "j");
  }

  @Test
  void aRangeMayBeOnePointButNotEmpty() {
    assertThat(Key.number("a", 3, 3)).returns(3.0, Key::least).returns(3.0, Key::most);
    assertThatIllegalArgumentException().isThrownBy(() -> Key.number("a", 3, 2));
    assertThatIllegalArgumentException().isThrownBy(() -> Key.number("a", Double.NaN, 2));
  }

  @Test
  void onlyAProbabilityOrAPositiveNumberIsFitted() {
    assertThat(Key.probability("a").isFitted()).isFalse();
    assertThat(Key.probability("a").fitted().orElse("0").isFitted()).isTrue();
    assertThat(Key.number("a", 1, 2).orElse("2").fitted().byDefault()).contains("2");
    assertThatIllegalStateException().isThrownBy(() -> Key.number("a", 0, 2).fitted());
    assertThatIllegalStateException().isThrownBy(() -> Key.count("a", 1).fitted());
  }

  @ParameterizedTest
  @CsvSource({
    "mgl, factors split extra over_time",
    "phi, factors",
    "change, to",
    "crews, crews",
    "load_sharing, exponent",
    "standby, active dormant switch on_switch_failure"
  })
  void aModelNamesItselfAndItsKeys(String name, String keys) {
    assertThat(Groups.model(name).name()).isEqualTo(name);
    assertThat(Groups.model(name).keys()).containsExactly(keys.split(" "));
  }

  @Test
  void declaredKeysKeepTheirKinds() {
    assertThat(DeclaredModel.keysOf(Groups.model("crews")))
        .map(Key::kind)
        .containsExactly(Key.Kind.COUNT);
  }
}
