package dev.kofn.simulate;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kofn.result.Progress;
import dev.kofn.support.Stop;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;

class BlockRunnerTest {
  private static final int BLOCK = BlockRunner.BLOCK_TRIALS;

  /** Each block fails in every trial, and notes that in its histogram. */
  @Test
  void blocksAfterOneThatWasBrokenOffAreDropped() {
    Streams streams = Streams.of(1);
    long slowBlock = streams.block(100).nextLong();
    AtomicInteger finished = new AtomicInteger();
    CompletableFuture<Boolean> farAhead = new CompletableFuture<>();
    Experiment experiment =
        () ->
            new Experiment.Sampler() {
              private final long[] histogram = new long[1];

              @Override
              public void sample(UniformRandomProvider random, int trials, long[] failed) {
                histogram[0] += trials;
                if (random.nextLong() == slowBlock) {
                  farAhead.join();
                  throw new Stop.Requested();
                }
                Arrays.fill(failed, -1);
                if (finished.incrementAndGet() == 500) {
                  farAhead.complete(true);
                }
              }

              @Override
              public long[] histogram() {
                return histogram;
              }
            };
    Progress progress =
        new Progress() {
          @Override
          public boolean stopRequested() {
            return farAhead.isDone();
          }
        };
    Tally tally = new BlockRunner(3, progress).run(experiment, streams, 0, 1000L * BLOCK);
    assertThat(tally.trials()).isEqualTo(100L * BLOCK);
    assertThat(tally.failures()).isEqualTo(100L * BLOCK);
    assertThat(tally.histogram()).containsExactly(100L * BLOCK);
  }
}
