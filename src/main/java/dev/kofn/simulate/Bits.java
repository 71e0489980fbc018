package dev.kofn.simulate;

/** Loops over words of 64 trials, kept simple so that the JIT vectorises them. */
public final class Bits {
  private Bits() {}

  public static void or(long[] out, long[] a, long[] b) {
    for (int i = 0; i < out.length; i++) {
      out[i] = a[i] | b[i];
    }
  }

  public static void and(long[] out, long[] a, long[] b) {
    for (int i = 0; i < out.length; i++) {
      out[i] = a[i] & b[i];
    }
  }

  public static void not(long[] out, long[] a) {
    for (int i = 0; i < out.length; i++) {
      out[i] = ~a[i];
    }
  }

  public static void halfAdd(long[] sum, long[] carry, long[] a, long[] b) {
    for (int i = 0; i < sum.length; i++) {
      long x = a[i];
      long y = b[i];
      sum[i] = x ^ y;
      carry[i] = x & y;
    }
  }

  public static void fullAdd(long[] sum, long[] carry, long[] a, long[] b, long[] c) {
    for (int i = 0; i < sum.length; i++) {
      long x = a[i];
      long y = b[i];
      long z = c[i];
      sum[i] = x ^ y ^ z;
      carry[i] = (x & y) | ((x ^ y) & z);
    }
  }

  /** The number of set bits among the first {@code lanes}. */
  public static int count(long[] words, int lanes) {
    int whole = lanes / Long.SIZE;
    int count = 0;
    for (int i = 0; i < whole; i++) {
      count += Long.bitCount(words[i]);
    }
    return lanes % Long.SIZE == 0 ? count : count + Long.bitCount(words[whole] & ~(-1L << lanes));
  }

  public static boolean get(long[] words, int lane) {
    return (words[lane >>> 6] & (1L << lane)) != 0;
  }
}
