package dev.kofn.simulate;

import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.LongStream;

/**
 * The counts of some blocks of a run. Tallies add up in any order to the same result.
 *
 * @param trials the number of trials
 * @param failuresByStage the failures between each two of the fixed {@link #checkpoint}s
 * @param histogram how often each number of members worked; empty if not recorded
 */
public record Tally(long trials, long[] failuresByStage, long[] histogram) implements Serializable {
  /** Six checkpoints a decade, nearly even on a logarithmic axis. */
  private static final int[] STEPS = {10, 15, 20, 30, 50, 70};

  /** From 10 trials to beyond the limit of 1e15. */
  private static final long[] CHECKPOINTS =
      LongStream.iterate(1, power -> power * 10)
          .limit(16)
          .flatMap(power -> Arrays.stream(STEPS).mapToLong(step -> step * power))
          .toArray();

  /** The number of stages, enough for any run. */
  public static final int STAGES = CHECKPOINTS.length;

  /** The tally of no trials. */
  public static Tally empty() {
    return new Tally(0, new long[STAGES], new long[0]);
  }

  /** The number of trials at which a stage ends. The first stage starts at 0. */
  public static long checkpoint(int stage) {
    return CHECKPOINTS[stage];
  }

  /** The stage in which a trial lies, both counted from 0. */
  public static int stageOf(long trial) {
    return Math.abs(Arrays.binarySearch(CHECKPOINTS, trial) + 1);
  }

  /** The number of trials that failed. */
  public long failures() {
    return Arrays.stream(failuresByStage).sum();
  }

  /** The counts of both. */
  public Tally plus(Tally other) {
    return new Tally(
        trials + other.trials,
        sum(failuresByStage, other.failuresByStage),
        sum(histogram, other.histogram));
  }

  private static long[] sum(long[] a, long[] b) {
    long[] sum = Arrays.copyOf(a, Math.max(a.length, b.length));
    for (int i = 0; i < b.length; i++) {
      sum[i] += b[i];
    }
    return sum;
  }
}
