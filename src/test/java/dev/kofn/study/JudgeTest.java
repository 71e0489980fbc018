package dev.kofn.study;

import static dev.kofn.Fixtures.assertClose;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kofn.Fixtures;
import dev.kofn.Kofn;
import dev.kofn.dependence.DependenceModel;
import dev.kofn.dependence.Group;
import dev.kofn.dependence.JointLaw;
import dev.kofn.dependence.Mechanism;
import dev.kofn.model.Claim;
import dev.kofn.model.Probability;
import dev.kofn.result.ClaimError;
import dev.kofn.result.ClaimStatus;
import dev.kofn.result.Engine;
import dev.kofn.result.Method;
import dev.kofn.result.Result;
import dev.kofn.result.Results;
import dev.kofn.result.TargetStatus;
import dev.kofn.result.Verdict;
import dev.kofn.result.Versus;
import dev.kofn.result.Working;
import dev.kofn.support.Bisection;
import java.math.BigDecimal;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JudgeTest {
  private static Kofn shortRun() {
    return Kofn.create().method(Method.DIRECT).engine(Engine.PLAIN).threads(1).trials(10_000);
  }

  @ParameterizedTest
  @CsvSource({
    "0.0099, true, DISAGREES",
    "0.0099, false, DISAGREES",
    "0.01, true, AGREES",
    "0.01, false, INCONCLUSIVE",
    ", true, UNCHECKED"
  })
  void aComparisonDisagreesOnlyBelowTheLevel(Double p, boolean canConfirm, Verdict expected) {
    assertThat(new Comparison(p, canConfirm).verdict(0.01)).isEqualTo(expected);
  }

  @Test
  void aCountIsHeldToTheBinomialDistribution() {
    Comparison few = Comparison.ofCount(2, 10, Probability.of(0.5));
    assertClose(few.pValue(), 2 * 56 / 1024.0);
    assertThat(few.canConfirm()).isFalse();
    assertThat(Comparison.ofCount(500, 1000, Probability.of(0.5)).canConfirm()).isTrue();
  }

  /** Of 100 fair tosses, 30 or fewer have a two-sided p-value of 7.9e-5, and 31 of 1.8e-4. */
  @ParameterizedTest
  @CsvSource({"30, DISAGREES, false", "31, AGREES, false", "50, AGREES, true"})
  void oneTestHasTheWholeFalseAlarmRate(int failures, Verdict expected, boolean covered) {
    AtomicInteger trial = new AtomicInteger();
    Result result =
        shortRun()
            .trials(100)
            .check(
                "rigged", random -> trial.getAndIncrement() % 100 >= failures, Probability.of(0.5))
            .first();
    assertThat(result.simulated().failures()).isEqualTo(failures);
    assertThat(result.verdict()).isEqualTo(expected);
    assertThat(result.covered()).isEqualTo(covered);
  }

  /** The claim of 0.8 stands for 0.75 to 0.85, and the target is 0.8. */
  @ParameterizedTest
  @CsvSource({
    "0.75, 0.85, HOLDS, , UNDECIDED",
    "0.7, 0.75, UNDECIDED, , MISSED",
    "0.85, 0.9, UNDECIDED, , MET",
    "0.7, 0.749, FAILS, UNSAFE, MISSED",
    "0.851, 0.9, FAILS, PESSIMISTIC, MET",
    "0.8, 0.84, HOLDS, , MET",
    "0.76, 0.8, HOLDS, , UNDECIDED"
  })
  void boundsDecideOnlyWhatAllTheirValuesAgreeOn(
      BigDecimal low, BigDecimal high, ClaimStatus claim, ClaimError error, TargetStatus target) {
    SuccessBounds bounds = new SuccessBounds(low, high);
    Claim claimed = Kofn.parse(Fixtures.HELICOPTERS + "claim: 0.8").claim().orElseThrow();
    assertThat(bounds.judge(claimed)).isEqualTo(claim);
    assertThat(bounds.error(claimed)).isEqualTo(error);
    assertThat(bounds.judge(Probability.parse("0.8"))).isEqualTo(target);
  }

  /** The bands of IEC 61508: level n has a failure from 10^-(n+1) up to, but not at, 10^-n. */
  @ParameterizedTest
  @CsvSource({"0.9, 0.9, 0", "0.91, 0.99, 1", "0.9991, 0.9999, 3", "1, 1, 4", "0.99, 0.991,"})
  void aSafetyLevelNeedsBothBoundsInOneBand(BigDecimal low, BigDecimal high, Integer level) {
    assertThat(new SuccessBounds(low, high).sil()).isEqualTo(level);
  }

  /**
   * Each of the two cases tests its failures and its histogram, so the level is 1e-4 / 4 or less.
   */
  @ParameterizedTest
  @CsvSource({"3e-5, AGREES", "1e-6, DISAGREES"})
  void allTheTestsOfACommandShareItsFalseAlarmRate(double pValue, Verdict expected) {
    long failures = misjudged(0.5).simulated().failures();
    double tooHigh =
        Bisection.edge(
                failures / 10_000.0,
                1,
                q ->
                    2 * BinomialDistribution.of(10_000, q).cumulativeProbability((int) failures)
                        > pValue)
            .inside();
    Result result = misjudged(tooHigh);
    assertClose(result.pValue(), pValue, 1e-6);
    assertThat(result.verdict()).isEqualTo(expected);
    assertThat(result.histogram()).isNotNull();
    assertThat(result.sil()).isNull();
  }

  /** A part that is simulated as a fair coin, whatever its exact law says. */
  private static Result misjudged(double failure) {
    DependenceModel model =
        new DependenceModel() {
          @Override
          public String name() {
            return "misjudged";
          }

          @Override
          public List<String> keys() {
            return List.of();
          }

          @Override
          public boolean keepsMarginals(Group group) {
            return false;
          }

          @Override
          public String describe(Group group) {
            return "Its two routes differ.";
          }

          @Override
          public Mechanism mechanism(Group group) {
            return new Mechanism.Events(
                wiring -> {
                  int coin = wiring.event(Probability.of(0.5));
                  wiring.fails(0, coin);
                  wiring.fails(1, coin);
                });
          }

          @Override
          public JointLaw law(Group group) {
            return JointLaw.Mixture.of(
                new JointLaw.Condition(failure, q -> Probability.ONE),
                new JointLaw.Condition(1 - failure, q -> Probability.ZERO));
          }
        };
    String scenario = Fixtures.with(Fixtures.kOfN(1, 2, "0.5"), "model: misjudged, parts: x");
    return shortRun().model(model).show(Working.DISTRIBUTION).run(Kofn.parse(scenario)).get("c");
  }

  @Test
  void roundingErrorDecidesNoTie() {
    assertThat(SuccessBounds.meets(Probability.of(Math.nextDown(0.8)), Probability.of(0.8)))
        .isTrue();
    assertThat(SuccessBounds.meets(Probability.of(0.7999999), Probability.of(0.8))).isFalse();
  }

  /** False alarms: 1 in 10,000 for each of the two runs. */
  @ParameterizedTest
  @CsvSource({"true", "false"})
  void aContrastDiffersOnlyWhereItDoes(boolean exact) {
    String pair =
        Fixtures.kOfN(1, 2, "0.8")
            + "claim: 0.96\ntarget: 0.9\n"
            + "contrasts: {same: {model: beta, parts: x, beta: 0},"
            + " tied: {model: beta, parts: x, beta: 1}}";
    Results results = (exact ? shortRun() : shortRun().withoutExact()).run(Kofn.parse(pair));
    Result tied = results.get("tied");
    assertThat(results.first().versusIndependent()).isNull();
    assertThat(results.first().target()).isEqualTo(TargetStatus.MET);
    assertThat(results.get("same").versusIndependent().verdict())
        .isEqualTo(Versus.Difference.INDISTINGUISHABLE);
    assertThat(tied.versusIndependent().verdict()).isEqualTo(Versus.Difference.DIFFERS);
    assertClose(tied.versusIndependent().ratio(), 0.2 / 0.04, exact ? 1e-9 : 0.35);
    assertThat(tied.verdict()).isEqualTo(exact ? Verdict.AGREES : Verdict.UNCHECKED);
    assertThat(tied.claim()).isEqualTo(ClaimStatus.FAILS);
    assertThat(tied.claimError()).isEqualTo(ClaimError.UNSAFE);
    assertThat(tied.target()).isEqualTo(TargetStatus.MISSED);
  }

  @ParameterizedTest
  @CsvSource({"1000, 0.9, true", "2, 1, false", "2, 0.9, false"})
  void onlyAFailureTooRareForADoubleUnderflows(int parts, String reliability, boolean underflow) {
    Result result = shortRun().exact(Kofn.parse(Fixtures.kOfN(1, parts, reliability))).first();
    assertThat(result.exact().underflow()).isEqualTo(underflow);
    assertThat(result.verdict()).isNull();
  }
}
