package dev.kofn.study.estimate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kofn.Fixtures;
import dev.kofn.Kofn;
import dev.kofn.dependence.DependenceModel;
import dev.kofn.dependence.Group;
import dev.kofn.dependence.JointLaw;
import dev.kofn.dependence.Mechanism;
import dev.kofn.model.Scenario;
import java.io.Serializable;
import java.util.List;
import org.junit.jupiter.api.Test;

class OwnModelsTest {
  private static final Scenario STORMY =
      Kofn.parse(Fixtures.with(Fixtures.HELICOPTERS, "model: storm, parts: x"));

  private interface Storm extends DependenceModel {
    @Override
    default String name() {
      return "storm";
    }

    @Override
    default List<String> keys() {
      return List.of();
    }

    @Override
    default Mechanism mechanism(Group group) {
      throw new UnsupportedOperationException();
    }

    @Override
    default JointLaw law(Group group) {
      throw new UnsupportedOperationException();
    }

    @Override
    default String describe(Group group) {
      return "";
    }

    @Override
    default boolean keepsMarginals(Group group) {
      return true;
    }
  }

  private static final class Stateless implements Storm {}

  private record Tuned(double force) implements Storm, Serializable {}

  private record Earthbound(double force) implements Storm {}

  private static List<DependenceModel> sent(DependenceModel model) {
    return OwnModels.usedBy(List.of(STORMY), List.of(model)).unpack(Storm.class.getClassLoader());
  }

  @Test
  void aModelArrivesWithItsState() {
    assertThat(sent(new Tuned(7))).containsExactly(new Tuned(7));
    assertThat(sent(new Stateless())).singleElement().isInstanceOf(Stateless.class);
  }

  @Test
  void aModelThatWouldLoseItsStateIsRefusedBeforeSparkStarts() {
    assertThatThrownBy(() -> Kofn.create().model(new Earthbound(7)).spark("local").run(STORMY))
        .hasMessageContainingAll("'storm' cannot be sent", "Earthbound is not Serializable");
  }

  @Test
  void aModelThatNoScenarioUsesStaysBehind() {
    List<Scenario> calm = List.of(Kofn.parse(Fixtures.HELICOPTERS));
    assertThat(OwnModels.usedBy(calm, List.of(new Earthbound(7))).code()).isEmpty();
  }
}
