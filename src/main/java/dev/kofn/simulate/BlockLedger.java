package dev.kofn.simulate;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.function.Supplier;

/**
 * Deals blocks to threads in order, and knows which finished blocks have no gap before them. Each
 * thread keeps its recent totals, so that it can go back to before a block that another broke off.
 */
final class BlockLedger {
  /** A thread looks at the others once in so many blocks, to forget totals that it cannot need. */
  private static final int BLOCKS_PER_LOOK = 64;

  /** Later than any block. */
  private static final long NO_BLOCK = Long.MAX_VALUE;

  private final long end;
  private final AtomicLong next;
  private final AtomicInteger opened = new AtomicInteger();

  /** For each thread, a trial at or before the start of any block that it may leave unfinished. */
  private final AtomicLongArray floors;

  private final AtomicLong firstGap = new AtomicLong(NO_BLOCK);
  private volatile boolean brokenOff;

  BlockLedger(int threads, long first, long end) {
    this.end = end;
    this.next = new AtomicLong(first);
    this.floors = new AtomicLongArray(threads);
    for (int thread = 0; thread < threads; thread++) {
      floors.set(thread, first);
    }
  }

  Account open() {
    return new Account(opened.getAndIncrement());
  }

  boolean brokenOff() {
    return brokenOff;
  }

  private long lowestFloor() {
    long lowest = NO_BLOCK;
    for (int thread = 0; thread < floors.length(); thread++) {
      lowest = Math.min(lowest, floors.get(thread));
    }
    return lowest;
  }

  /** A thread's total up to and including the block at {@code start}. */
  private record Entry(long start, Supplier<Tally> total) {}

  /** The blocks of one thread. */
  final class Account {
    private final int thread;
    private final Deque<Entry> recent = new ArrayDeque<>();
    private Supplier<Tally> settled = Tally::empty;
    private long start = NO_BLOCK;
    private long finished;

    private Account(int thread) {
      this.thread = thread;
    }

    /** Takes the next block, if there is one and no thread has broken off. */
    boolean takeBlock() {
      start = brokenOff ? NO_BLOCK : next.getAndAdd(BlockRunner.BLOCK_TRIALS);
      return start < end;
    }

    long start() {
      return start;
    }

    int trials() {
      return (int) Math.min(BlockRunner.BLOCK_TRIALS, end - start);
    }

    void finishBlock(Supplier<Tally> total) {
      recent.add(new Entry(start, total));
      if (++finished % BLOCKS_PER_LOOK == 0) {
        floors.set(thread, start);
        settleBefore(lowestFloor());
      }
      start = NO_BLOCK;
    }

    /** Gives up the block under way, if any. */
    void breakOff() {
      firstGap.accumulateAndGet(start, Math::min);
      brokenOff = true;
    }

    /** Once all threads have ended: this one's share of the blocks before the first gap. */
    Tally leading() {
      settleBefore(firstGap.get());
      return settled.get();
    }

    private void settleBefore(long trial) {
      while (!recent.isEmpty() && recent.getFirst().start() < trial) {
        settled = recent.removeFirst().total();
      }
    }
  }
}
