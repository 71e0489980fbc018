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
  void subsetsWithNoShareCostNoEvents() {
    Outcomes outcomes = new Outcomes(new ArrayList<>(), new ArrayList<>());
    Mechanism pairs = Groups.model("mgl").mechanism(Groups.of("factors=0.1", "20 x 0.1"));
    ((Mechanism.Events) pairs).declare().accept(outcomes);
    assertThat(outcomes.events()).hasSize(20 + 190);
  }

  private static JointLaw.Continuum continuum(String model, String keys, double q) {
    return (JointLaw.Continuum) Groups.model(model).law(Groups.of(keys, q, q));
  }

  private static boolean hasKnot(JointLaw.Continuum law, double at) {
    return law.knots().stream().anyMatch(knot -> Math.abs(knot - at) < 1e-9);
  }

  /** A member with the threshold -1 turns at a stress of -1 / 0.8, over a width of 0.6 / 0.8. */
  @Test
  void aStrongCorrelationHasKnotsWhereAMemberTurns() {
    double q = 0.158655253931457;
    JointLaw.Continuum strong = continuum("correlated", "correlation=0.64", q);
    assertThat(List.of(-2.75, -1.25, -0.5, 4.75)).allMatch(at -> hasKnot(strong, at));
    assertClose(strong.condition().apply(-1.25).failure().apply(Probability.of(q)).value(), 0.5);
    assertThat(continuum("correlated", "correlation=0.36", q).knots())
        .allMatch(knot -> knot % 2 == 0);
  }

  /** The logit of Beta(20, 80) has a deviation near 1/4, and even odds lie ln 4 above its mode. */
  @Test
  void aBeliefHasKnotsAtItsOwnWidthAndAtEvenOddsIfItReachesThem() {
    JointLaw.Continuum wide = continuum("uncertain", "evidence=100", 0.2);
    assertThat(List.of(-0.25, 0.25, Math.log(4), Math.log(4) + 4))
        .allMatch(at -> hasKnot(wide, at));
    assertThat(continuum("uncertain", "evidence=1e6", 0.2).knots()).allMatch(knot -> knot < 1);
  }

  /** At a logit that is s above the mode, the density is exp(n q s) / (1 - q + q exp(s))^n. */
  @Test
  void aVagueBeliefsDensityDoesNotOverflow() {
    assertClose(
        continuum("uncertain", "evidence=0.01", 0.2).condition().apply(800).weight(),
        Math.exp(1.6 - 8) / Math.pow(0.2, 0.01));
  }

  /** With sigma 2 and the mean exp(-1), q is exp(2 z - 3) and meets its cap at z = 1.5. */
  @Test
  void aLognormalHasAKnotAtItsCap() {
    String keys = "error_factor=26.83500666243771";
    JointLaw.Continuum law = continuum("uncertain", keys, 1 / Math.E);
    assertThat(List.of(1.5, 1.25, 0.5)).allMatch(at -> hasKnot(law, at));
    assertClose(law.condition().apply(1).failure().apply(Probability.ZERO).value(), 1 / Math.E);
    assertThat(Groups.model("uncertain").keepsMarginals(Groups.of(keys, 1 / Math.E))).isFalse();
  }

  @Test
  void countsKeepATinyProbabilityOnlyIfTheyMatchItsDigits() {
    DependenceModel counts = Groups.model("counts");
    assertThat(counts.keepsMarginals(Groups.of("counts=999999999 1", 1e-9))).isTrue();
    assertThat(counts.keepsMarginals(Groups.of("counts=999999999 1", 2e-9))).isFalse();
  }

  /** The normal density underflows beyond 38. */
  @Test
  void aNormalVariableHasKnotsThroughoutItsRangeAndNoneBeyond() {
    assertThat(continuum("correlated", "correlation=0.36", 0.1).knots())
        .filteredOn(knot -> knot >= 0)
        .map(Double::intValue)
        .containsExactly(0, 2, 4, 6, 8, 12, 16, 20, 24, 28, 32, 36, 38);
    assertThat(continuum("correlated", "correlation=0.51", 0.1).knots())
        .startsWith(-38.0)
        .endsWith(38.0);
  }

  @Test
  void aLawDropsWhatWouldOnlyCostTime() {
    JointLaw.Condition sure = new JointLaw.Condition(1, q -> q);
    assertThat(JointLaw.Mixture.of(sure, new JointLaw.Condition(0, q -> q)).conditions())
        .containsExactly(sure);
    assertThat(new JointLaw.Continuum(List.of(1.0, -0.0, 0.0), z -> sure).knots())
        .containsExactly(0.0, 1.0);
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
