package dev.kofn.dependence;

import static dev.kofn.Fixtures.assertClose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.kofn.dependence.CommonCauseModel.CommonEvents;
import dev.kofn.dependence.entries.Entries;
import dev.kofn.exact.groups.Averaging;
import dev.kofn.model.Probability;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each model's mechanism and law on their own, against values by hand and from normal tables. */
class FinalStatesTest {
  /** Sums over every outcome of a mechanism's events. */
  private record Outcomes(List<Probability> events, List<int[]> causes)
      implements Mechanism.Wiring {
    @Override
    public int event(Probability chance) {
      events.add(chance);
      return events.size() - 1;
    }

    @Override
    public void fails(int member, int... needed) {
      causes.add(new int[] {1 << member, Arrays.stream(needed).map(event -> 1 << event).sum()});
    }

    double allFail(int members) {
      double total = 0;
      for (int happened = 0; happened < 1 << events.size(); happened++) {
        double chance = 1;
        for (int i = 0; i < events.size(); i++) {
          chance *= (happened >> i & 1) == 1 ? events.get(i).value() : events.get(i).complement();
        }
        int failed = 0;
        for (int[] cause : causes) {
          failed |= (happened & cause[1]) == cause[1] ? cause[0] : 0;
        }
        total += (failed & members) == members ? chance : 0;
      }
      return total;
    }
  }

  /** Holds both routes to the chances that the first member fails, and the first two. */
  private static void assertFail(
      Mechanism mechanism, JointLaw law, Probability q, double one, double two) {
    Outcomes outcomes = new Outcomes(new ArrayList<>(), new ArrayList<>());
    ((Mechanism.Events) mechanism).declare().accept(outcomes);
    assertClose(outcomes.allFail(0b01), one);
    assertClose(outcomes.allFail(0b11), two);
    assertClose(Averaging.moments(law, q, 2)[1], one);
    assertClose(Averaging.moments(law, q, 2)[2], two);
  }

  /** Half of the hazard of 0.19 is that of 0.1, and two thirds of that of 0.271 is that of 0.19. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          beta       | beta=0.5                         | 2 x 0.19  | 0.19  | 0.109   | true
          beta       | beta=0.5; split=probability      | 2 x 0.2   | 0.19  | 0.109   | false
          beta       | beta=0.5; extra=true             | 2 x 0.19  | 0.271 | 0.13249 | false
          mgl        | factors=0.5                      | 2 x 0.19  | 0.19  | 0.109   | true
          mgl        | factors=0.5 0; split=probability | 2 x 0.2   | 0.19  | 0.109   | false
          mgl        | factors=0.5; extra=true          | 2 x 0.19  | 0.271 | 0.13249 | false
          mgl        | factors=2/3                      | 3 x 0.271 | 0.271 | 0.13249 | true
          alpha      | factors=0.5 0.5                  | 3 x 0.271 | 0.271 | 0.13249 | true
          phi        | factors=0.5 0.5                  | 3 x 0.2   | 0.271 | 0.13249 | false
          shock      | chance=0.2; fails=0.5            | 2 x 0.19  | 0.19  | 0.0685  | true
          shock      | chance=0.2; fails=0.5            | 2 x 0.1   | 0.1   | 0.05    | true
          shock      | chance=1; fails=1                | 2 x 1     | 1     | 1       | true
          shock      | chance=0.2; fails=0.5; extra=yes | 2 x 0.1   | 0.19  | 0.0685  | false
          correlated | correlation=0                    | 2 x 0.1   | 0.1   | 0.01    | true
          uncertain  | error_factor=1                   | 2 x 0.1   | 0.1   | 0.01    | true
          uncertain  | error_factor=3                   | 2 x 0     | 0     | 0       | true
          uncertain  | evidence=3                       | 2 x 1     | 1     | 1       | true
          change     | to.mttr=1                        | 2 x 0.1   | 0.1   | 0.01    | false
          """)
  void oneMemberAndTwoFailAsByHand(
      String name, String keys, String members, double one, double two, boolean kept) {
    DependenceModel model = Groups.model(name);
    Group group = Groups.of(keys, members);
    assertFail(model.mechanism(group), model.law(group), group.equalFailure(), one, two);
    assertThat(model.keepsMarginals(group)).isEqualTo(kept);
  }

  /** The common event has 0.1, which leaves the worse member 0.5 of its hazard, or 0.45 of q. */
  @ParameterizedTest
  @CsvSource({"hazard, 0.19, 0.55", "probability, 0.2, 0.505"})
  void aWorseMemberKeepsTheRestAsItsOwn(String split, double least, double failure) {
    JointLaw law = Groups.model("beta").law(Groups.of("beta=0.5; split=" + split, least, 0.55));
    assertClose(Averaging.moments(law, Probability.of(0.55), 1)[1], failure);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          beta  | beta=0.5                         | 0.19 | 0.1  | 0.105360515658 | 0
          beta  | beta=0.5; split=probability      | 0.2  | 0.1  | 0              | 0.1
          beta  | beta=0.5; extra=true             | 0.19 | 0.1  | 0              | 0
          mgl   | factors=0.5                      | 0.19 | 0.1  | 0.105360515658 | 0
          mgl   | factors=0.25; split=probability  | 0.4  | 0.1  | 0              | 0.1
          mgl   | factors=0.5; extra=true          | 0.19 | 0.1  | 0              | 0
          shock | chance=0.2; fails=0.5; extra=yes | 0.3  | 0.05 | 0              | 0
          """)
  void commonEventsAloneFailAMemberOneTimeInTen(
      String model, String keys, double q, double both, double hazard, double probability) {
    CommonEvents common =
        ((CommonCauseModel) Groups.model(model)).commonEvents(Groups.of(keys, q, q)).orElseThrow();
    assertFail(common.mechanism(), common.law(), Probability.ZERO, 0.1, both);
    assertClose(common.hazard(), hazard);
    assertClose(common.probability(), probability);
  }

  /** In turn: Phi((-1 - 0.8) / 0.6), q itself, the Beta(1, 3) tail, and Phi(-2) for sigma 2. */
  @ParameterizedTest
  @CsvSource({
    "correlated, correlation=0.36, 0.158655253931457, 0.841344746068543, 0.00134989803163",
    "correlated, correlation=1, 0.3, 0.9, 0.3",
    "uncertain, evidence=4, 0.25, 0.2, 0.512",
    "uncertain, error_factor=26.83500666243771, 0.01, 0.0738905609893065, 0.0227501319482"
  })
  void aSharedProbabilityExceedsALevel(
      String model, String keys, double q, double level, double chance) {
    Mechanism.Severity severity =
        (Mechanism.Severity) Groups.model(model).mechanism(Groups.of(keys, q, q));
    assertClose(severity.exceeds().apply(Probability.of(q)).applyAsDouble(level), chance);
  }

  @Test
  void aMixturesWeightsMustSumToOne() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> JointLaw.Mixture.of(new JointLaw.Condition(0.9, q -> q)));
  }

  @Test
  void onlyAShockBoundsItsFittedKeys() {
    assertThat(((DeclaredModel) Groups.model("shock")).mostFittedProduct(0.2)).isEqualTo(0.2);
    assertThat(((DeclaredModel) Groups.model("beta")).mostFittedProduct(0.2)).isInfinite();
  }

  @Test
  void entriesAreSpelledAsInAFile() {
    assertThat(Entries.commonCause(List.of("a", "b"), Probability.of(0.1)).toText())
        .contains("model: beta", "[a, b]", "beta: 0.1");
    assertThat(Entries.countsOfFailures(List.of("a"), 0.75, 0.25).toText())
        .contains("model: counts", "[0.75, 0.25]");
  }
}
