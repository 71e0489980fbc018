package dev.kofn.simulate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.kofn.Fixtures;
import dev.kofn.Kofn;
import dev.kofn.exact.ClosedForms;
import dev.kofn.model.Scenario;
import dev.kofn.simulate.kernel.Poisson;
import dev.kofn.simulate.kernel.Simulator;
import dev.kofn.simulate.kernel.Xoroshiro128Bank;
import dev.kofn.structure.Case;
import dev.kofn.structure.Cases;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.apache.commons.statistics.distribution.PoissonDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every check is at five sigma. There are about 2,000, so false alarms are about 1 in 1,000. */
class KernelStatisticsTest {
  private static final int WORDS = BlockRunner.BLOCK_TRIALS / Long.SIZE;
  private static final int BLOCKS = 200;

  private static long[] failures(String scenario, Streams streams) {
    Scenario parsed = Kofn.parse(scenario);
    List<Case> cases = new Cases(List.of()).of(ClosedForms.layout(parsed));
    Experiment.Sampler sampler = Simulator.sliced(cases.get(cases.size() - 1), false).newSampler();
    long[] all = new long[BLOCKS * WORDS];
    long[] block = new long[WORDS];
    for (int number = 0; number < BLOCKS; number++) {
      sampler.sample(streams.block(number), BlockRunner.BLOCK_TRIALS, block);
      System.arraycopy(block, 0, all, number * WORDS, WORDS);
    }
    return all;
  }

  static Stream<String> scenarios() {
    return Stream.of(
        Fixtures.kOfN(1, 1, "0.8"),
        Fixtures.kOfN(1, 1, "0.99"),
        Fixtures.HELICOPTERS,
        Fixtures.with(Fixtures.HELICOPTERS, "model: correlated, parts: x, correlation: 0.9"),
        Fixtures.with(
            Fixtures.HELICOPTERS, "model: shock, parts: x, chance: 0.1, fails: 0.9, extra: true"));
  }

  @ParameterizedTest
  @MethodSource("scenarios")
  void lanesWordsBatchesBlocksAndStreamsAreUncorrelated(String scenario) {
    long[] failed = failures(scenario, Streams.of(1, "a"));
    BitSet bits = BitSet.valueOf(failed);
    for (int lag : new int[] {1, 2, 16, 63, 64, 128, 16_384, 65_536}) {
      assertUncorrelated(
          bits, bits.get(lag, failed.length * Long.SIZE), failed.length * Long.SIZE - lag);
    }
    assertUncorrelated(
        bits, BitSet.valueOf(failures(scenario, Streams.of(1, "b"))), failed.length * Long.SIZE);
    assertUncorrelated(
        bits, BitSet.valueOf(failures(scenario, Streams.of(2, "a"))), failed.length * Long.SIZE);
  }

  private static void assertUncorrelated(BitSet first, BitSet second, int lanes) {
    BitSet both = first.get(0, lanes);
    double p = (double) both.cardinality() / lanes;
    double q = (double) second.cardinality() / lanes;
    both.and(second);
    double correlation =
        ((double) both.cardinality() / lanes - p * q) / Math.sqrt(p * (1 - p) * q * (1 - q));
    assertThat(correlation * Math.sqrt(lanes)).isBetween(-5.0, 5.0);
  }

  @ParameterizedTest
  @MethodSource("scenarios")
  void countsVaryBetweenBatchesAsABinomialDoes(String scenario) {
    long[] failed = failures(scenario, Streams.of(1, "spread"));
    int batches = failed.length / 256;
    double p = Bits.count(failed, failed.length * Long.SIZE) / (64.0 * failed.length);
    double chiSquare =
        IntStream.range(0, batches)
            .map(
                batch ->
                    Bits.count(Arrays.copyOfRange(failed, 256 * batch, 256 * batch + 256), 16_384))
            .mapToDouble(count -> Math.pow(count - 16_384 * p, 2) / (16_384 * p * (1 - p)))
            .sum();
    assertThat(chiSquare).isCloseTo(batches - 1, within(5 * Math.sqrt(2.0 * batches)));
  }

  @ParameterizedTest
  @ValueSource(
      doubles = {
        1e-5, 0.0025, 0.03, 0.061, 0.1, 0.125, 0.2, 0.3333, 0.4745, 0.5, 0.5001, 0.9, 0.999
      })
  void everyLaneFailsAtTheRateAskedFor(double q) {
    long[] failed =
        failures(Fixtures.kOfN(1, 1, "{unreliability: " + q + "}"), Streams.of(1, "rate"));
    double lanes = 64.0 * failed.length;
    assertThat(Bits.count(failed, (int) lanes) / lanes)
        .isCloseTo(q, within(5 * Math.sqrt(q * (1 - q) / lanes)));
    for (int lane = 0; lane < Long.SIZE && q > 0.001; lane++) {
      long mask = 1L << lane;
      double rate =
          Arrays.stream(failed).filter(word -> (word & mask) != 0).count() / (double) failed.length;
      assertThat(rate).isCloseTo(q, within(5 * Math.sqrt(q * (1 - q) / failed.length)));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.01, 0.9, 3, 41.01, 1100})
  void poissonCountsFollowTheLibrarysDistribution(double mean) {
    Poisson poisson = new Poisson(mean);
    UniformRandomProvider random = Streams.of(1, "poisson").block(0);
    int[] counts = new int[1500];
    IntStream.range(0, 1_000_000).forEach(i -> counts[poisson.sample(random)]++);
    PoissonDistribution expected = PoissonDistribution.of(mean);
    for (int k = 0; k < counts.length; k++) {
      double mass = 1e6 * expected.probability(k);
      assertThat((double) counts[k]).isCloseTo(mass, within(5 * Math.sqrt(mass) + 3));
    }
  }

  @Test
  void theBankMatchesTheLibrarysXoroshiro() {
    Xoroshiro128Bank bank = new Xoroshiro128Bank(8);
    bank.seed(Streams.of(1).block(0));
    UniformRandomProvider seeds = Streams.of(1).block(0);
    List<UniformRandomProvider> library =
        Stream.<UniformRandomProvider>generate(
                () ->
                    RandomSource.XO_RO_SHI_RO_128_PP.create(
                        new long[] {seeds.nextLong(), seeds.nextLong()}))
            .limit(8)
            .toList();
    long[] words = new long[8];
    for (int round = 0; round < 100; round++) {
      bank.fill(words);
      assertThat(words)
          .isEqualTo(library.stream().mapToLong(UniformRandomProvider::nextLong).toArray());
    }
  }
}
