package dev.kofn.exact.groups;

import static dev.kofn.Fixtures.assertClose;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kofn.dependence.JointLaw;
import dev.kofn.dependence.JointLaw.Condition;
import dev.kofn.model.Probability;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Expected values are polynomials and their integrals, by hand. */
class ResponseTest {
  private static final Probability Q = Probability.of(0.1);
  private static final JointLaw UNIFORM =
      new JointLaw.Continuum(List.of(0.0, 1.0), x -> new Condition(7, q -> Probability.of(x)));

  private final List<Double> passes = new ArrayList<>();

  /** Two of three fail with 3 x^2 - 2 x^3. */
  private final Response triplex =
      new Response(
          condition -> {
            double x = condition.failure().apply(Q).value();
            passes.add(x);
            return Probability.of(x * x * (3 - 2 * x)).not();
          },
          Collections.nCopies(3, Q));

  private static JointLaw at(double x) {
    return JointLaw.Mixture.of(new Condition(1, q -> Probability.of(x)));
  }

  @Test
  void fourPassesServeEveryLawOfThreeAlikeMembers() {
    assertClose(triplex.failure(UNIFORM).value(), 0.5);
    assertClose(triplex.failure(at(0.1)).value(), 0.028);
    assertClose(triplex.failure(at(0.1)).complement(), 0.972);
    assertClose(triplex.failure(at(passes.get(1))).value(), 0.15625);
    assertThat(passes).hasSize(4);
  }

  @Test
  void aTinyAnswerIsFoundDirectly() {
    assertClose(triplex.failure(at(1e-20)).value(), 3e-40);
    assertThat(triplex.failure(at(1))).isEqualTo(Probability.ONE);
  }

  /** A uniform q makes every count equally likely, so these are one law. */
  @Test
  void momentsOfEachFormOfLaw() {
    JointLaw counted = new JointLaw.Counted(List.of(0.25, 0.25, 0.25, 0.25));
    JointLaw patterns = new JointLaw.Exchangeable(List.of(0.25, 1 / 12.0, 1 / 12.0, 0.25));
    for (JointLaw law : List.of(UNIFORM, counted, patterns)) {
      for (int j = 0; j <= 3; j++) {
        assertClose(Averaging.moments(law, Q, 3)[j], 1.0 / (j + 1));
      }
    }
  }
}
