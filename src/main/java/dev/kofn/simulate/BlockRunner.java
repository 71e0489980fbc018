package dev.kofn.simulate;

import dev.kofn.result.Progress;
import dev.kofn.support.Stop;
import dev.kofn.support.Tasks;
import java.util.List;
import java.util.function.Supplier;

/** Runs the blocks of an experiment on threads, in memory that does not grow with the trials. */
public record BlockRunner(int threads, Progress progress) {
  /** The trials that share one random stream. */
  public static final int BLOCK_TRIALS = 1 << 16;

  /**
   * Runs the trials from {@code first}, which starts a block, up to {@code end}. A stopped run
   * holds exactly the leading trials: a block that was broken off is dropped, with all after it.
   *
   * @throws Stop.Requested if the stop left no trial at all, or did not come from this progress
   */
  public Tally run(Experiment experiment, Streams streams, long first, long end) {
    long blocks = (end - first + BLOCK_TRIALS - 1) / BLOCK_TRIALS;
    int workers = (int) Math.max(1, Math.min(threads, blocks));
    BlockLedger ledger = new BlockLedger(workers, first, end);
    Supplier<BlockLedger.Account> work = () -> work(experiment, streams, ledger, first > 0);
    List<BlockLedger.Account> accounts = Tasks.onThreads(workers, work);
    Tally leading =
        accounts.stream().map(BlockLedger.Account::leading).reduce(Tally.empty(), Tally::plus);
    long reached = first + leading.trials();
    if (reached < end && (reached == 0 || !progress.stopRequested()) && ledger.brokenOff()) {
      throw new Stop.Requested();
    }
    return leading;
  }

  /** With earlier trials to show, a stop is taken at once even if the caller set no guard. */
  private BlockLedger.Account work(
      Experiment experiment, Streams streams, BlockLedger ledger, boolean continues) {
    BlockLedger.Account account = ledger.open();
    try {
      Stop.onRequest(
          () -> continues && progress.stopRequested(),
          () -> sample(experiment.newSampler(), streams, account));
    } catch (Stop.Requested stopped) {
      account.breakOff();
    } catch (RuntimeException | Error e) {
      account.breakOff();
      throw e;
    }
    return account;
  }

  private long sample(Experiment.Sampler sampler, Streams streams, BlockLedger.Account account) {
    long[] failed = new long[BLOCK_TRIALS / Long.SIZE];
    long[] failuresByStage = new long[Tally.STAGES];
    long done = 0;
    while (account.takeBlock()) {
      int trials = account.trials();
      sampler.sample(streams.block(account.start() / BLOCK_TRIALS), trials, failed);
      count(failed, account.start(), trials, failuresByStage);
      done += trials;
      int stage = Tally.stageOf(account.start() + trials - 1);
      account.finishBlock(asItStands(done, failuresByStage, stage, sampler.histogram().clone()));
      progress.advance(trials);
      if (progress.stopRequested()) {
        break;
      }
    }
    return done;
  }

  /**
   * The tally so far, in case it is wanted. Later blocks leave the stages before this one alone, so
   * the stages need no copy after each block, which would cost the kernel a tenth of its speed.
   */
  private static Supplier<Tally> asItStands(
      long trials, long[] failuresByStage, int stage, long[] histogram) {
    long inStage = failuresByStage[stage];
    return () -> {
      long[] stages = new long[Tally.STAGES];
      System.arraycopy(failuresByStage, 0, stages, 0, stage);
      stages[stage] = inStage;
      return new Tally(trials, stages, histogram);
    };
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
