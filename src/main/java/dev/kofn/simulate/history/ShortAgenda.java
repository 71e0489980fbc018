package dev.kofn.simulate.history;

import java.util.Arrays;

/**
 * A few slots, searched in full with no branch. The order of random times cannot be predicted, so
 * that a heap's comparisons would cost more.
 */
final class ShortAgenda implements Agenda {
  static final int MOST_SLOTS = 16;

  private static final long SLOT_BITS = MOST_SLOTS - 1;

  /** Without the sign, what is not a number sorts last. */
  private static final long TIME_BITS = Long.MAX_VALUE & ~SLOT_BITS;

  private static final long NEVER = Double.doubleToRawLongBits(Double.POSITIVE_INFINITY);

  /** The bits of times, which sort as the times do, with the slot in place of the last four. */
  private final long[] keys;

  private final double[] times;
  private double end;

  ShortAgenda(int slots) {
    keys = new long[slots];
    times = new double[slots];
  }

  @Override
  public int firstSlot() {
    long least = NEVER;
    for (long key : keys) {
      long excess = key - least;
      least += excess & (excess >> (Long.SIZE - 1));
    }
    int slot = (int) (least & SLOT_BITS);
    return least < NEVER && times[slot] <= end ? slot : -1;
  }

  @Override
  public double timeOf(int slot) {
    return times[slot];
  }

  @Override
  public void set(int slot, double time) {
    times[slot] = time;
    keys[slot] = (Double.doubleToRawLongBits(time) & TIME_BITS) | slot;
  }

  @Override
  public void clear(double newEnd) {
    end = newEnd;
    Arrays.fill(keys, NEVER);
  }
}
