package dev.kofn.exact.budget;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class BudgetTest {
  @Test
  void aPartsStepsCountAgainstTheWhole() {
    Budget whole = new Budget().part(2);
    Budget part = whole.part(1);
    part.step();
    assertThat(part.spent()).isEqualTo(1);
    assertThatThrownBy(part::step).isInstanceOf(UnsolvedException.class);
    part.extendTo(9);
    part.step();
    assertThat(whole.spent()).isEqualTo(2);
    assertThat(part.spent()).isEqualTo(2);
    assertThatThrownBy(part::step).hasMessageContaining("outgrew its budget");
  }

  @Test
  void nodesAreBoundedToo() {
    new Budget().checkNodes(1 << 25);
    assertThatThrownBy(() -> new Budget().checkNodes((1 << 25) + 1))
        .isInstanceOf(UnsolvedException.class);
  }

  @Test
  void effortCanBeSpentToTheLastStep() {
    Effort effort = new Effort(10);
    effort.spend(4);
    assertThat(effort.affords(6)).isTrue();
    assertThatThrownBy(() -> effort.spend(7)).hasMessageContaining("too much arithmetic");
  }
}
