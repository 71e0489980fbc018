package dev.kofn.dependence;

import static dev.kofn.Fixtures.assertClose;
import static dev.kofn.Fixtures.assertFits;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kofn.Fixtures;
import dev.kofn.Kofn;
import dev.kofn.model.Probability;
import dev.kofn.model.Scenario;
import dev.kofn.result.Result;
import dev.kofn.result.Solved;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A user's model that acts over time. Simulations are held to five sigma. */
class OwnModelTest {
  private static final Key FACTOR = Key.number("factor", 1, 100);
  private static final String PAIR = "time: 1\n" + Fixtures.kOfN(1, 2, "{mttf: 1}");

  /** The last one standing is driven harder. */
  private record Overdrive(double sign) implements DynamicModel {
    @Override
    public String name() {
      return "overdrive";
    }

    @Override
    public List<Key> declaredKeys() {
      return List.of(FACTOR);
    }

    @Override
    public void act(Group group, Dynamics dynamics) {
      dynamics.scaleHazard(working -> working == 1 ? sign * group.numberOf(FACTOR) : 1);
    }

    @Override
    public String describe(Group group) {
      return "The last is driven harder.";
    }
  }

  private static Scenario scenario(String factor) {
    return Kofn.parse(Fixtures.with(PAIR, "model: overdrive, parts: x, factor: " + factor));
  }

  @Test
  void bothEnginesTakeIt() {
    Result result =
        Kofn.create().trials(200_000).model(new Overdrive(1)).run(scenario("3")).get("c");
    // The sum of two exponential times with the rates 2 and 3.
    double failure = 1 - 3 * Math.exp(-2) + 2 * Math.exp(-3);
    assertClose(result.exact().pFailure(), failure);
    assertFits(result.simulated(), failure);
  }

  @Test
  void solveTakesItsKey() {
    Scenario targeted =
        scenario("5").toBuilder()
            .target(Probability.of(3 * Math.exp(-2) - 2 * Math.exp(-3)))
            .build();
    Solved solved =
        Kofn.create().model(new Overdrive(1)).solve("factor", targeted).get("c").solution();
    assertClose(solved.value().doubleValue(), 3, 1e-8);
  }

  @Test
  void aValueOutOfTheDeclaredRangeIsRefusedAtItsLine() {
    assertThatThrownBy(() -> Kofn.create().model(new Overdrive(1)).exact(scenario("0.5")))
        .hasMessageContainingAll("text:4", "factor must be a number from 1 to 100");
  }

  @Test
  void soIsNonsenseFromTheModel() {
    assertThatThrownBy(() -> Kofn.create().model(new Overdrive(-1)).exact(scenario("2")))
        .hasMessageContainingAll("the overdrive model", "negative");
  }
}
