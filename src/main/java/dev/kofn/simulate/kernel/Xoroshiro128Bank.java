package dev.kofn.simulate.kernel;

import org.apache.commons.rng.UniformRandomProvider;

/**
 * One xoroshiro128++ generator for each word of a buffer.
 *
 * <p>A single generator is a chain of dependent steps. Side by side they run in vector registers,
 * which gives random words over twice as fast.
 *
 * <p>See Blackman and Vigna, "Scrambled linear pseudorandom number generators", ACM Transactions on
 * Mathematical Software 47 (2021).
 */
public final class Xoroshiro128Bank {
  private final long[] first;
  private final long[] second;

  public Xoroshiro128Bank(int words) {
    first = new long[words];
    second = new long[words];
  }

  public void seed(UniformRandomProvider random) {
    for (int i = 0; i < first.length; i++) {
      first[i] = random.nextLong();
      second[i] = random.nextLong();
    }
  }

  /** Replaces each word with a random one. */
  public void fill(long[] out) {
    long[] a = first;
    long[] b = second;
    for (int i = 0; i < out.length; i++) {
      out[i] = next(a, b, i);
    }
  }

  /** As {@link #fill} in those lanes, and clears the others. */
  void fillAmong(long[] out, long[] lanes) {
    long[] a = first;
    long[] b = second;
    for (int i = 0; i < out.length; i++) {
      out[i] = lanes[i] & next(a, b, i);
    }
  }

  /** Sets each bit with probability one half. */
  void or(long[] out) {
    long[] a = first;
    long[] b = second;
    for (int i = 0; i < out.length; i++) {
      out[i] |= next(a, b, i);
    }
  }

  /** Clears each bit with probability one half. */
  void and(long[] out) {
    long[] a = first;
    long[] b = second;
    for (int i = 0; i < out.length; i++) {
      out[i] &= next(a, b, i);
    }
  }

  /** As {@link #or} in the lanes where the digit is set, and as {@link #and} in the others. */
  void mix(long[] out, long[] digit) {
    long[] a = first;
    long[] b = second;
    for (int i = 0; i < out.length; i++) {
      long differs = out[i] ^ digit[i];
      out[i] ^= differs & next(a, b, i);
    }
  }

  /**
   * Draws one more digit of a uniform number in each lane. Half the lanes that were tied with their
   * threshold then differ from it, and are below it if its digit is set.
   */
  void compareDigit(long[] below, long[] tied, long[] digit) {
    long[] a = first;
    long[] b = second;
    for (int i = 0; i < below.length; i++) {
      long decided = tied[i] & next(a, b, i);
      below[i] |= decided & digit[i];
      tied[i] ^= decided;
    }
  }

  private static long next(long[] a, long[] b, int i) {
    long s0 = a[i];
    long s1 = b[i];
    long mixed = s0 ^ s1;
    a[i] = Long.rotateLeft(s0, 49) ^ mixed ^ (mixed << 21);
    b[i] = Long.rotateLeft(mixed, 28);
    return Long.rotateLeft(s0 + s1, 17) + s0;
  }
}
