package dev.kofn.simulate.kernel;

import dev.kofn.model.Probability;
import dev.kofn.simulate.Bits;
import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Sets each lane of a buffer independently with one probability, which is never rounded.
 *
 * <p>The leading binary digits of the probability, worth b, come from AND and OR of random words.
 * For the rest r = (p - b) / (1 - b), a Poisson number of uniform positions is set, with mean -ln(1
 * - r) for each lane: a lane then escapes them all with probability 1 - r, whatever the other lanes
 * do.
 */
public final class BernoulliLanes {
  /** After these digits, under one lane in 4,096 is left to set singly. */
  static final int MOST_DIGITS = 12;

  /** The time to set one position, in units of the time to mix in one random word. */
  private static final double POSITION_COST = 2;

  private final boolean inverted;
  private final int digits;
  private final int leading;
  private final Poisson positions;

  public BernoulliLanes(Probability probability, int words) {
    double p = probability.smaller();
    inverted = probability.value() > 0.5;
    digits = cheapestDigits(p);
    leading = (int) Math.scalb(p, digits);
    positions = new Poisson(words * positionsPerWord(p, digits));
  }

  /** Whether positions alone make up the probability, so that they can be added to any buffer. */
  static boolean isSparse(Probability probability) {
    return probability.value() <= 0.5 && cheapestDigits(probability.value()) == 0;
  }

  /** The time of a draw, in units of the time to mix in one random word. */
  static double cost(Probability probability) {
    int digits = cheapestDigits(probability.smaller());
    return digits + costOfRest(probability.smaller(), digits);
  }

  private static int cheapestDigits(double p) {
    int best = 0;
    double bestCost = costOfRest(p, 0);
    for (int digits = 1; digits <= MOST_DIGITS && digits < bestCost; digits++) {
      double cost = digits + costOfRest(p, digits);
      if (cost < bestCost) {
        best = digits;
        bestCost = cost;
      }
    }
    return best;
  }

  static double costOfRest(double p, int digits) {
    return POSITION_COST * positionsPerWord(p, digits);
  }

  private static double positionsPerWord(double p, int digits) {
    return -Long.SIZE * StrictMath.log1p(-rest(p, digits));
  }

  /** The chance of setting a lane that the leading digits left clear. */
  static double rest(double p, int digits) {
    double leading = Math.scalb(Math.floor(Math.scalb(p, digits)), -digits);
    return (p - leading) / (1 - leading);
  }

  public void draw(long[] out, Workspace space) {
    if (digits == 0) {
      Arrays.fill(out, 0);
    } else {
      // The last digit is a 1: a trailing 0 would cost a word and gain nothing.
      Xoroshiro128Bank bank = space.bank();
      bank.fill(out);
      for (int digit = 1; digit < digits; digit++) {
        if ((leading >> digit & 1) == 1) {
          bank.or(out);
        } else {
          bank.and(out);
        }
      }
    }
    scatter(out, space.random());
    if (inverted) {
      Bits.not(out, out);
    }
  }

  /** Sets the positions, four from each random word. */
  void scatter(long[] out, UniformRandomProvider random) {
    int mask = out.length - 1;
    int left = positions.sample(random);
    for (; left >= 4; left -= 4) {
      long bits = random.nextLong();
      out[(int) (bits >>> 6) & mask] |= 1L << bits;
      out[(int) (bits >>> 22) & mask] |= 1L << (bits >>> 16);
      out[(int) (bits >>> 38) & mask] |= 1L << (bits >>> 32);
      out[(int) (bits >>> 54) & mask] |= 1L << (bits >>> 48);
    }
    if (left > 0) {
      // Arithmetic picks the last one to three, since a branch here could not be predicted.
      long bits = random.nextLong();
      out[(int) (bits >>> 6) & mask] |= 1L << bits;
      out[(int) (bits >>> 22) & mask] |= (long) (left >> 1) << (bits >>> 16);
      out[(int) (bits >>> 38) & mask] |= (long) ((left + 1) >> 2) << (bits >>> 32);
    }
  }

  /** Sets those of the positions that are among the allowed lanes. */
  void scatterAmong(long[] allowed, long[] out, UniformRandomProvider random) {
    int left = positions.sample(random);
    for (; left >= 4; left -= 4) {
      long bits = random.nextLong();
      setAmong(allowed, out, bits);
      setAmong(allowed, out, bits >>> 16);
      setAmong(allowed, out, bits >>> 32);
      setAmong(allowed, out, bits >>> 48);
    }
    for (; left > 0; left--) {
      setAmong(allowed, out, random.nextLong());
    }
  }

  private static void setAmong(long[] allowed, long[] out, long position) {
    int word = (int) (position >>> 6) & (out.length - 1);
    out[word] |= 1L << position & allowed[word];
  }
}
