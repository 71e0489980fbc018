package dev.kofn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kofn.model.Probability;
import dev.kofn.model.Scenario;
import dev.kofn.result.ClaimStatus;
import dev.kofn.result.Coverage;
import dev.kofn.result.Engine;
import dev.kofn.result.IntervalMethod;
import dev.kofn.result.Method;
import dev.kofn.result.Result;
import dev.kofn.result.Results;
import dev.kofn.result.Simulated;
import dev.kofn.result.TargetStatus;
import dev.kofn.result.Verdict;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class KofnTest {
  private static final Scenario HELICOPTERS = Kofn.parse(Fixtures.HELICOPTERS);

  /** False alarms: 1 in 10,000, as for every verdict. */
  @Test
  void aUsersOwnTrialGetsAVerdict() {
    Kofn kofn = Kofn.create().method(Method.DIRECT).trials(1_000_000);
    Predicate<UniformRandomProvider> sevenWithTwoDice =
        random -> random.nextInt(6) + random.nextInt(6) == 5;
    assertThat(kofn.check("dice", sevenWithTwoDice, Probability.parse("1/6")).first().verdict())
        .isEqualTo(Verdict.AGREES);
    assertThat(kofn.threads(1).check("dice", sevenWithTwoDice, Probability.ONE))
        .isEqualTo(kofn.threads(5).check("dice", sevenWithTwoDice, Probability.ONE));
  }

  @Test
  void theVerdictCatchesASamplerThatRoundsToEightBits() {
    Predicate<UniformRandomProvider> biased =
        random -> IntStream.range(0, 8).filter(i -> random.nextInt(256) < 205).count() >= 6;
    Results results =
        Kofn.create()
            .method(Method.DIRECT)
            .trials(6_000_000)
            .check("biased", biased, Probability.of(0.79691776));
    assertThat(results.first().verdict()).isEqualTo(Verdict.DISAGREES);
    assertThat(results.passed()).isFalse();
  }

  @Test
  void aTrialsExceptionReachesTheCaller() {
    assertThatThrownBy(
            () ->
                Kofn.create()
                    .check("broken", random -> 1 / random.nextInt(1000) > 0, Probability.ONE))
        .isInstanceOf(ArithmeticException.class);
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 63, 65, 16_385, 65_536, 65_537, 200_003})
  void exactlyTheTrialsAskedForAreCounted(long trials) {
    for (Engine engine : Engine.values()) {
      Simulated simulated =
          Kofn.create()
              .method(Method.DIRECT)
              .trials(trials)
              .engine(engine)
              .run(Kofn.parse(Fixtures.kOfN(1, 2, "0")))
              .first()
              .simulated();
      assertThat(simulated.trials()).isEqualTo(trials);
      assertThat(simulated.failures()).isEqualTo(trials);
    }
  }

  @Test
  void countsPassTwoToThe32() {
    Simulated simulated =
        Kofn.create()
            .method(Method.DIRECT)
            .trials(5_000_000_000L)
            .run(Kofn.parse(Fixtures.kOfN(1, 1, "0.001")))
            .first()
            .simulated();
    assertThat(simulated.failures()).isGreaterThan(1L << 32);
    Fixtures.assertFits(simulated, 0.999);
  }

  @Test
  void convergencePointsAreTheCountsOfShorterRuns() {
    List<Simulated.Point> points =
        Kofn.create()
            .method(Method.DIRECT)
            .trials(300_000)
            .run(HELICOPTERS)
            .first()
            .simulated()
            .convergence();
    assertThat(points).hasSizeGreaterThan(10);
    assertThat(points).extracting(Simulated.Point::trials).isSorted().endsWith(200_000L);
    for (Simulated.Point point : points) {
      assertThat(
              Kofn.create()
                  .method(Method.DIRECT)
                  .trials(point.trials())
                  .run(HELICOPTERS)
                  .first()
                  .simulated()
                  .pFailure())
          .isEqualTo(point.pFailure());
    }
  }

  @Test
  void precisionIsReachedWithoutMuchWasteOrElseTheCapIsReported() {
    Simulated simulated =
        Kofn.create().method(Method.DIRECT).precision(0.002).run(HELICOPTERS).first().simulated();
    assertThat(
            (simulated.interval().high() - simulated.interval().low()) / 2 / simulated.pFailure())
        .isBetween(0.0018, 0.002);
    Result capped =
        Kofn.create()
            .method(Method.DIRECT)
            .precision(0.002)
            .trials(10_000)
            .run(HELICOPTERS)
            .first();
    assertThat(capped.simulated().trials()).isEqualTo(10_000);
    assertThat(capped.notes()).anyMatch(note -> note.contains("cap of 10,000"));
  }

  @ParameterizedTest
  @CsvSource({
    "0.797, HOLDS",
    "0.796, FAILS",
    "0.8, HOLDS",
    "0.80, HOLDS",
    "0.800, FAILS",
    "79.7%, HOLDS",
    "79.70%, FAILS",
    "1, FAILS",
    "4/5, FAILS",
    "311296/390625, HOLDS"
  })
  void aClaimIsHeldToItsDigits(String claim, ClaimStatus expected) {
    assertThat(Kofn.create().exact(HELICOPTERS.toBuilder().claim(claim).build()).first().claim())
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "0.79691776, MET, UNDECIDED",
    "0.79691777, MISSED, UNDECIDED",
    "0.7, MET, MET",
    "0.9, MISSED, MISSED"
  })
  void aTargetIsJudgedByTheExactValueOrElseByTheInterval(
      String target, TargetStatus exactly, TargetStatus byInterval) {
    Scenario scenario = HELICOPTERS.toBuilder().target(Probability.parse(target)).build();
    assertThat(Kofn.create().exact(scenario).first().target()).isEqualTo(exactly);
    // At this confidence, false alarms are 1 in a million.
    Result simulated =
        Kofn.create()
            .method(Method.DIRECT)
            .withoutExact()
            .confidence(0.999999)
            .trials(10_000)
            .run(scenario)
            .first();
    assertThat(simulated.target()).isEqualTo(byInterval);
    assertThat(simulated.verdict()).isEqualTo(Verdict.UNCHECKED);
  }

  @ParameterizedTest
  @CsvSource({"1, AGREES", "0, AGREES", "0.9999, INCONCLUSIVE", "0.0001, INCONCLUSIVE"})
  void tooFewExpectedOutcomesAreInconclusiveUnlessTheResultIsCertain(
      String reliability, Verdict expected) {
    assertThat(
            Kofn.create()
                .method(Method.DIRECT)
                .trials(10_000)
                .run(Kofn.parse(Fixtures.kOfN(1, 1, reliability)))
                .first()
                .verdict())
        .isEqualTo(expected);
  }

  /** The bounds are 3.5 sigma from the true coverages: false alarms below 1 in 1,000. */
  @Test
  void clopperPearsonCoversAndWaldDoesNotWhenFailuresAreScarce() {
    Scenario scarce = Kofn.parse(Fixtures.kOfN(2, 3, "0.99"));
    Coverage exact =
        Kofn.create().method(Method.DIRECT).trials(5000).coverage(2000, scarce).first().coverage();
    Coverage wald =
        Kofn.create()
            .method(Method.DIRECT)
            .trials(5000)
            .interval(IntervalMethod.WALD)
            .coverage(2000, scarce)
            .first()
            .coverage();
    assertThat(exact.covered()).isGreaterThan(1900);
    assertThat(exact.honest()).isTrue();
    assertThat(wald.covered()).isBetween(1480, 1615);
    assertThat(wald.honest()).isFalse();
  }
}
