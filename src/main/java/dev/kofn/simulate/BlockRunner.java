package dev.kofn.simulate;

import dev.kofn.result.Progress;
import dev.kofn.support.Tasks;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;

/** Runs the blocks of an experiment on threads, in memory that does not grow with the trials. */
public record BlockRunner(int threads, Progress progress) {
  /** The trials that share one random stream. */
  public static final int BLOCK_TRIALS = 1 << 16;

  /**
   * Runs the trials from {@code first}, which starts a block, up to {@code end}. Blocks are taken
   * in order and always finished, so a stopped run holds exactly the leading trials.
   */
  public Tally run(Experiment experiment, Streams streams, long first, long end) {
    long blocks = (end - first + BLOCK_TRIALS - 1) / BLOCK_TRIALS;
    AtomicLong next = new AtomicLong(first);
    Supplier<Tally> work =
        () -> {
          try {
            return work(experiment.newSampler(), streams, next, end);
          } catch (RuntimeException | Error e) {
            next.set(end);
            throw e;
          }
        };
    return Tasks.onThreads((int) Math.max(1, Math.min(threads, blocks)), work).stream()
        .reduce(Tally.empty(), Tally::plus);
  }

  private Tally work(Experiment.Sampler sampler, Streams streams, AtomicLong next, long end) {
    long[] failed = new long[BLOCK_TRIALS / Long.SIZE];
    long[] failuresByStage = new long[Tally.STAGES];
    long done = 0;
    do {
      long start = next.getAndAdd(BLOCK_TRIALS);
      if (start >= end) {
        break;
      }
      int trials = (int) Math.min(BLOCK_TRIALS, end - start);
      sampler.sample(streams.block(start / BLOCK_TRIALS), trials, failed);
      count(failed, start, trials, failuresByStage);
      done += trials;
      progress.advance(trials);
    } while (!progress.stopRequested());
    return new Tally(done, failuresByStage, sampler.histogram());
  }

  private static void count(long[] failed, long start, int trials, long[] failuresByStage) {
    int counted = 0;
    int upTo = 0;
    for (int stage = Tally.stageOf(start); upTo < trials; stage++) {
      upTo = (int) Math.min(trials, Tally.checkpoint(stage) - start);
      int failures = Bits.count(failed, upTo);
      failuresByStage[stage] += failures - counted;
      counted = failures;
    }
  }
}
