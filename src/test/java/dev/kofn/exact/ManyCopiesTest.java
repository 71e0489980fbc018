package dev.kofn.exact;

import static dev.kofn.Fixtures.assertClose;
import static dev.kofn.Fixtures.failure;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kofn.Fixtures;
import dev.kofn.Kofn;
import org.junit.jupiter.api.Test;

class ManyCopiesTest {
  private static final int CHUNKS = 33_554_432;
  private static final String STORE =
      """
      parts: {copy: {unreliability: 1.4697e-4}, index: {unreliability: 1e-5}}
      blocks: {chunk: {any_of: 3 x copy}}
      system: %s
      """;
  private static final String ALL = STORE.formatted("{all_of: 33554432 x chunk}");

  private static double anyOf(double copies, double failure) {
    return -Math.expm1(copies * Math.log1p(-failure));
  }

  @Test
  void oneChunkStandsForAll() {
    assertClose(failure(ALL), 1.06515508142e-4, 1e-9);
    assertClose(
        failure(STORE.formatted("{all_of: [index, 33554432 x chunk]}")),
        1 - (1 - 1e-5) * (1 - 1.06515508142e-4),
        1e-9);
  }

  @Test
  void aVoteAmongThemIsBinomial() {
    double q = Math.pow(1.4697e-4, 3);
    double one = CHUNKS * q * Math.exp((CHUNKS - 1) * Math.log1p(-q));
    assertClose(
        failure(STORE.formatted("{fails_when: 2, of: 33554432 x chunk}")),
        anyOf(CHUNKS, q) - one,
        1e-9);
  }

  @Test
  void aGroupWithinEachCopyIsSolvedOnce() {
    String model = "parts: copy, model: beta, beta: 1e-6";
    double each = failure(Fixtures.with(STORE.formatted("chunk"), model));
    assertClose(failure(Fixtures.with(ALL, model + ", within: chunk")), anyOf(CHUNKS, each), 1e-9);
  }

  @Test
  void testedCopiesAreAveragedTogether() {
    String system =
        """
        parts: {p: {failure_rate: 1e-9, test_interval: 100}}
        blocks: {pair: {all_of: 2 x p}}
        system: {all_of: 5000000 x pair}
        measure: average_availability
        time: 1000
        """;
    assertClose(failure(system), Math.exp(-1), 1e-9);
  }

  @Test
  void aGroupAcrossTheCopiesIsRefused() {
    assertThatThrownBy(() -> failure(Fixtures.with(ALL, "parts: copy, model: beta, beta: 0.1")))
        .hasMessageContaining("no shared part or group spans them");
  }

  @Test
  void aRunPointsToExact() {
    assertThatThrownBy(() -> Kofn.create().run(Kofn.parse(ALL))).hasMessageContaining("kofn exact");
  }
}
