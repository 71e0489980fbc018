package dev.kofn.simulate.kernel;

import dev.kofn.support.Stop;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Decides whether a member fails, from the group's severity and its own draw. Bounds from a table
 * decide nearly always, and the function itself decides the rest, so nothing is approximated.
 *
 * <p>A severity's level is that of own draw below which a member surely fails, and above which it
 * surely works. See Chen and Asau, AIIE Transactions 6 (1974), for guide tables.
 */
final class SeverityTable {
  /** The member's own draw is first drawn to this many binary digits. */
  static final int DIGITS = 8;

  /** The leading bits of a severity from which {@link #guess} works. */
  static final int LEADING_BITS = 16;

  /** The guess that may be wrong. Any level would do, and this one is seldom met. */
  static final int UNSURE = 254;

  /** The values that the leading digits of a draw can take. */
  private static final int LEVELS = 1 << DIGITS;

  /** The leading bits that index a coarse guide table, which then takes 4 KB. */
  private static final int COARSE_BITS = 12;

  /** Finer cells leave fewer draws for the function to decide. */
  private static final int CELLS_PER_LEVEL = 64;

  /** The bits of a uniform double. */
  private static final int UNIFORM_BITS = 53;

  /** The bits that a cell's bound drops, to fit an int. */
  private static final int DROPPED_BITS = UNIFORM_BITS - 30;

  private final DoubleUnaryOperator exceeds;
  private final long[] levelEnds = new long[LEVELS];
  private final byte[] guide;

  /**
   * One more than the leading bits of the bound at the start of each cell, or 0 until they are
   * needed. Threads may race to fill a cell, since they all find the same number.
   */
  private final int[] cellBounds;

  /** A fine table takes 130 KB and a coarse one 7. That changes the speed, not the outcome. */
  SeverityTable(DoubleUnaryOperator exceeds, boolean fine) {
    this.exceeds = exceeds;
    int guideBits = fine ? LEADING_BITS : COARSE_BITS;
    guide = new byte[1 << guideBits];
    Arrays.fill(guide, (byte) UNSURE);
    int shift = UNIFORM_BITS - guideBits;
    long start = 1L << UNIFORM_BITS;
    for (int level = 0; level < LEVELS; level++) {
      Stop.check(level);
      long end = level == LEVELS - 1 ? 0 : Math.min(start, bound((level + 1.0) / LEVELS));
      int firstWhole = (int) ((end + (1L << shift) - 1) >> shift);
      Arrays.fill(guide, firstWhole, Math.max(firstWhole, (int) (start >> shift)), (byte) level);
      levelEnds[level] = end;
      start = end;
    }
    int cells = fine ? LEVELS * CELLS_PER_LEVEL : LEVELS;
    cellBounds = new int[cells + 1];
    cellBounds[0] = (1 << (UNIFORM_BITS - DROPPED_BITS)) + 1;
    cellBounds[cells] = 1;
  }

  /** The level of every severity that starts with the lowest bits here, or else {@link #UNSURE}. */
  long guess(long leading) {
    int unused = LEADING_BITS - Integer.numberOfTrailingZeros(guide.length);
    return Byte.toUnsignedLong(guide[(int) (leading >>> unused) & (guide.length - 1)]);
  }

  int level(long severityBits) {
    int level = (int) guess(severityBits >>> -LEADING_BITS);
    if (level == UNSURE) {
      // Bisection by arithmetic, since its branches could not be predicted.
      long severity = severityBits >>> -UNIFORM_BITS;
      level = 0;
      for (int step = LEVELS / 2; step > 0; step /= 2) {
        level += step & (int) ((severity - levelEnds[level + step - 1]) >> -1);
      }
    }
    return level;
  }

  /** Decides for a member whose own draw lies at that very level: 1 if it fails, and else 0. */
  long failureAtLevel(long severityBits, UniformRandomProvider random) {
    long severity = severityBits >>> -UNIFORM_BITS;
    double ownDraw = (level(severityBits) + (random.nextLong() >>> 20) * 0x1p-44) / LEVELS;
    int cell = (int) (ownDraw * (cellBounds.length - 1));
    int leading = (int) (severity >>> DROPPED_BITS);
    int aboveFloor = leading - cellBound(cell + 1);
    boolean withinCell = (aboveFloor | (cellBound(cell) - leading)) >= 0;
    return (withinCell ? severity - bound(ownDraw) : aboveFloor) >>> -1;
  }

  private int cellBound(int cell) {
    int stored = cellBounds[cell];
    return (stored == 0 ? findCellBound(cell) : stored) - 1;
  }

  private int findCellBound(int cell) {
    int stored = (int) (bound(cell / (cellBounds.length - 1.0)) >>> DROPPED_BITS) + 1;
    cellBounds[cell] = stored;
    return stored;
  }

  private long bound(double ownDraw) {
    return (long) Math.ceil(Math.scalb(exceeds.applyAsDouble(ownDraw), UNIFORM_BITS));
  }
}
