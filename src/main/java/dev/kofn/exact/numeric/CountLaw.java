package dev.kofn.exact.numeric;

import dev.kofn.model.Probability;
import dev.kofn.support.Stop;
import java.util.Arrays;

/**
 * The distribution of how many of some independent members work.
 *
 * <p>Only positive terms are ever added, so each tail keeps its relative accuracy. Masses are held
 * scaled up, and only those above 1e-320 are held at all, which makes a million members cheap.
 */
public final class CountLaw {
  /** The greatest scale, but for a margin, at which the product of two masses is finite. */
  private static final double SCALE = 0x1p510;

  /** A mass of 2^-1063, about 1e-320, once it is scaled. */
  private static final double NEGLIGIBLE = 0x1p-553;

  /** Terms that fall away from this share of the largest change no digit of their sum. */
  private static final double LOST_IN_A_SUM = 0x1p-64;

  /** The terms that count are found in steps of this many. */
  private static final int STRIDE = 16;

  private final int first;
  private final double[] scaled;

  /** The counts that can occur at all, however unlikely. */
  private final int fewest;

  private final int most;

  private CountLaw(int offset, double[] masses, int fewest, int most) {
    int from = 0;
    int to = masses.length;
    while (masses[from] < NEGLIGIBLE) {
      from++;
    }
    while (masses[to - 1] < NEGLIGIBLE) {
      to--;
    }
    this.first = offset + from;
    this.scaled = to - from == masses.length ? masses : Arrays.copyOfRange(masses, from, to);
    this.fewest = fewest;
    this.most = most;
  }

  /** The law of {@code copies[i]} members that each work with {@code works[i]}, for every i. */
  public static CountLaw of(Probability[] works, int[] copies) {
    return works.length == 0 ? binomial(0, Probability.ZERO) : of(works, copies, 0, works.length);
  }

  private static CountLaw of(Probability[] works, int[] copies, int from, int to) {
    int middle = (from + to) >>> 1;
    return to - from == 1
        ? binomial(copies[from], works[from])
        : of(works, copies, from, middle).plus(of(works, copies, middle, to));
  }

  /** Goes outwards from the mode by the ratio of neighbouring terms, then normalises. */
  public static CountLaw binomial(int n, Probability works) {
    double p = works.value();
    double q = works.complement();
    int fewest = q == 0 ? n : 0;
    int most = p == 0 ? 0 : n;
    if (n == 1) {
      return new CountLaw(0, new double[] {q * SCALE, p * SCALE}, fewest, most);
    }
    int mode = (int) Math.min(n, (n + 1.0) * p);
    int reach = (int) (40 * Math.sqrt(n * p * q)) + 400;
    int low = Math.max(0, mode - reach);
    double[] masses = new double[Math.min(n, mode + reach) - low + 1];
    masses[mode - low] = SCALE;
    for (int k = mode; k - low + 1 < masses.length && masses[k - low] > NEGLIGIBLE; k++) {
      masses[k - low + 1] = masses[k - low] * p * (n - k) / (q * (k + 1));
    }
    for (int k = mode; k > low && masses[k - low] > NEGLIGIBLE; k--) {
      masses[k - low - 1] = masses[k - low] * q * k / (p * (n - k + 1));
    }
    double total = sum(masses, 0, masses.length) / SCALE;
    Arrays.setAll(masses, i -> masses[i] / total);
    return new CountLaw(low, masses, fewest, most);
  }

  /**
   * The law of the members of both. Such laws are log-concave, so the terms of each new mass rise
   * to one peak, and most are too far below it to count.
   */
  public CountLaw plus(CountLaw other) {
    double[] a = scaled;
    double[] b = other.scaled;
    double[] masses = new double[a.length + b.length - 1];
    int peak = 0;
    for (int count = 0; count < masses.length; count++) {
      Stop.check(count);
      masses[count] = sumAround(peak, a, b, count) / SCALE;
      // The next peak takes its one more member from the law that falls less steeply.
      int rest = count - peak;
      if (peak + 1 < a.length
          && (rest + 1 == b.length || a[peak + 1] / a[peak] > b[rest + 1] / b[rest])) {
        peak++;
      }
    }
    return new CountLaw(first + other.first, masses, fewest + other.fewest, most + other.most);
  }

  /** The sum of a[i] b[count - i], over those i about the peak at which the term counts. */
  private static double sumAround(int peak, double[] a, double[] b, int count) {
    double floor = a[peak] * b[count - peak] * LOST_IN_A_SUM;
    int lowest = Math.max(0, count - b.length + 1);
    int highest = Math.min(count, a.length - 1);
    int from = peak;
    while (from > lowest && a[from] * b[count - from] > floor) {
      from = Math.max(lowest, from - STRIDE);
    }
    int to = peak;
    while (to < highest && a[to] * b[count - to] > floor) {
      to = Math.min(highest, to + STRIDE);
    }
    // Two sums do not wait for each other.
    double rising = 0;
    double falling = 0;
    for (; from < to; from++, to--) {
      rising += a[from] * b[count - from];
      falling += a[to] * b[count - to];
    }
    return rising + falling + (from == to ? a[from] * b[count - from] : 0);
  }

  /** The probability that from {@code low} to {@code high} members work. */
  public Probability between(int low, int high) {
    return low > high
        ? Probability.ZERO
        : Probability.ofOdds(mass(low, high), mass(fewest, low - 1) + mass(high + 1, most));
  }

  /** The probability of the counts from {@code low} to {@code high}; never 0 if one can occur. */
  public double mass(int low, int high) {
    if (Math.max(low, fewest) > Math.min(high, most)) {
      return 0;
    }
    return Math.max(
        Double.MIN_VALUE,
        sum(scaled, Math.max(0, low - first), Math.min(scaled.length, high - first + 1)) / SCALE);
  }

  private static double sum(double[] values, int from, int to) {
    double sum = 0;
    for (int i = from; i < to; i++) {
      sum += values[i];
    }
    return sum;
  }
}
