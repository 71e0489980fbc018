package dev.kofn;

import static dev.kofn.Fixtures.assertClose;
import static dev.kofn.Fixtures.assertFits;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kofn.model.Dependence;
import dev.kofn.model.Scenario;
import dev.kofn.result.Engine;
import dev.kofn.result.Method;
import dev.kofn.result.Result;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Each property makes under 1,000 comparisons at five sigma: false alarms below 1 in 1,000. */
class AgreementTest {
  @Property(tries = 250, seed = "1")
  void theExactEngineBruteForceAndBothSimulatorsAgree(@ForAll long seed) {
    Scenario scenario = RandomScenarios.of(seed);
    assertAllAgree(scenario, new BruteForce(scenario).failure());
  }

  @Property(tries = 120, seed = "2")
  void theyAgreeUnderAShock(@ForAll long seed) {
    Scenario plain = RandomScenarios.of(seed);
    BruteForce states = new BruteForce(plain);
    String struck = states.parts().get(0).name();
    double inShock =
        states.failure(
            i -> states.reliability(i) * (states.parts().get(i).name().equals(struck) ? 0.4 : 1));
    Dependence shock =
        Dependence.of("shock", struck).with("chance", 0.3).with("fails", 0.6).with("extra", "true");
    assertAllAgree(
        plain.toBuilder().contrast("shock", shock).build(), 0.3 * inShock + 0.7 * states.failure());
  }

  @Property(tries = 100, seed = "3")
  void aScenariosTextReadsBackTheSame(@ForAll long seed) {
    Scenario scenario = RandomScenarios.of(seed);
    Kofn kofn = Kofn.create().method(Method.DIRECT).trials(1000);
    assertThat(kofn.run(Kofn.parse(scenario.toText())).withWarnings(List.of()))
        .isEqualTo(kofn.run(scenario).withWarnings(List.of()));
  }

  private static void assertAllAgree(Scenario scenario, double sum) {
    double expected = sum > 1 - 1e-14 ? 1 : sum;
    Result sliced =
        Fixtures.last(Kofn.create().method(Method.DIRECT).trials(200_000).run(scenario));
    assertClose(sliced.exact().pFailure(), expected);
    assertFits(sliced.simulated(), expected);
    assertFits(
        Fixtures.last(
                Kofn.create()
                    .method(Method.DIRECT)
                    .trials(20_000)
                    .engine(Engine.PLAIN)
                    .run(scenario))
            .simulated(),
        expected);
  }
}
