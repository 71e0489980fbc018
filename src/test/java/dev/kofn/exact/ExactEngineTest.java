package dev.kofn.exact;

import static dev.kofn.Fixtures.assertClose;
import static dev.kofn.Fixtures.failure;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kofn.Fixtures;
import dev.kofn.Kofn;
import dev.kofn.model.Block;
import dev.kofn.model.Part;
import dev.kofn.model.Probability;
import dev.kofn.model.Scenario;
import dev.kofn.result.Method;
import dev.kofn.result.Result;
import dev.kofn.result.TargetStatus;
import dev.kofn.result.Verdict;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected values are published figures, state enumeration at 60 digits, or closed forms. */
class ExactEngineTest {
  @ParameterizedTest
  @CsvSource({
    "at_least, 0, 3, 0.9, 0",
    "at_least, 1, 3, 0.9, 0.001",
    "at_least, 2, 3, 0.9, 0.028",
    "at_least, 3, 3, 0.9, 0.271",
    "at_least, 6, 8, 0.8, 0.20308224",
    "at_least, 100, 100, 399/400, 0.221442960410",
    "fails_when, 2, 3, 0.8, 0.104",
    "fewer_than, 2, 4, 0.9, 0.9963",
    "at_most, 2, 4, 0.9, 0.9477",
    "exactly, 2, 4, 0.9, 0.9514",
    "at_least, 2, 4, 0.9, 0.0037",
    "more_than, 2, 4, 0.9, 0.0523",
    "at_least, 50, 100, 0.99, 6.10281551299e-74",
    "at_least, 9900, 10000, 0.995, 1.37743903594e-10",
    "at_least, 500500, 1000000, 0.5, 0.841102654318",
    "fails_when, 4, 4, 0.99999, 1e-20",
    "at_least, 1, 1, 0.999999999999, 1e-12",
    "at_least, 1, 100, 0.999, 1e-300"
  })
  void identicalParts(String relation, int k, int n, String reliability, double expected) {
    assertClose(
        failure(
            "parts: {x: %s}\nsystem: {%s: %d, of: %d x x}".formatted(reliability, relation, k, n)),
        expected);
  }

  @ParameterizedTest
  @CsvSource({"1, 0.0015", "2, 0.029", "3, 0.1975", "4, 0.622"})
  void unequalParts(int k, double expected) {
    assertClose(failure(Fixtures.UNEQUAL.replace("at_least: 2", "at_least: " + k)), expected);
  }

  @Test
  void nestedAndSharedParts() {
    String trains =
        "parts: {pump: 0.9, valve: 0.95, power: {reliability: 0.99, shared: %s}}\n"
            + "blocks: {train: {all_of: [pump, valve, power]}}\n"
            + "system: {any_of: 2 x train}";
    assertClose(failure(trains.formatted(false)), 0.0235776025);
    assertClose(failure(trains.formatted(true)), 0.03081475);
    assertClose(failure(Fixtures.GYROS), 0.0379446080887);
  }

  @Test
  void manyTrainsOnOneSupply() {
    String trains =
        "parts: {pump: 0.995, power: {unreliability: 1e-10, shared: true}}\n"
            + "blocks: {train: {all_of: [pump, power]}}\n"
            + "system: {at_least: 9900, of: 10000 x train}";
    assertClose(failure(trains), 2.37743903594e-10);
  }

  @Test
  void bothTailsOfUnequalPartsKeepTheirDigits() {
    String parts =
        "parts: {a: 1e-3, b: 1e-7, c: {unreliability: 1e-3}, d: {unreliability: 1e-7}}\n";
    assertClose(
        Kofn.create()
            .exact(Kofn.parse(parts + "system: {all_of: [30 x a, 30 x b]}"))
            .first()
            .exact()
            .pSuccess(),
        1e-300);
    assertClose(failure(parts + "system: {any_of: [30 x c, 30 x d]}"), 1e-300);
  }

  @Test
  void tenThousandUnequalPartsInMirroredPairsSplitEvenly() {
    // With a fair coin and reliabilities paired as p and 1 - p, a majority works half the time.
    Scenario.Builder scenario = Scenario.named("mirror");
    IntStream.rangeClosed(1, 10_001)
        .forEach(i -> scenario.part(Part.of("p" + i, Probability.parse(i + "/10002"))));
    scenario.system(
        Block.atLeast(
            5001,
            IntStream.rangeClosed(1, 10_001)
                .mapToObj(i -> Block.named("p" + i))
                .toArray(Block[]::new)));
    assertClose(Kofn.create().exact(scenario.build()).first().exact().pFailure(), 0.5);
  }

  @Test
  void aFailureTooRareForADoubleIsNotCalledImpossible() {
    Result result =
        Kofn.create()
            .method(Method.DIRECT)
            .trials(1000)
            .run(Kofn.parse(Fixtures.kOfN(1, 1000, "0.9") + "target: 1"))
            .first();
    assertThat(result.exact().underflow()).isTrue();
    assertThat(result.verdict()).isEqualTo(Verdict.INCONCLUSIVE);
    assertThat(result.target()).isEqualTo(TargetStatus.MISSED);
  }
}
