package dev.kofn.simulate.kernel;

import dev.kofn.support.Stop;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Decides whether a member fails, from the group's severity and its own draw. Bounds from a table
 * decide nearly always, and the function itself decides the rest, so nothing is approximated.
 *
 * <p>See Chen and Asau, AIIE Transactions 6 (1974), for guide tables.
 */
final class SeverityTable {
  /** The member's own draw is first drawn to this many binary digits. */
  static final int DIGITS = 8;

  /** The values that the leading digits of a draw can take. */
  private static final int LEVELS = 1 << DIGITS;

  /** The leading bits of a severity that index the guide table, which then takes 4 KB. */
  private static final int GUIDE_BITS = 12;

  /** The bits of a uniform double. */
  private static final int UNIFORM_BITS = 53;

  private final DoubleUnaryOperator exceeds;
  private final long[] bounds;
  private final long[] levelEnds = new long[LEVELS];
  private final byte[] guide = new byte[1 << GUIDE_BITS];

  /** Each level is cut into that many cells, which changes the speed and never the outcome. */
  SeverityTable(DoubleUnaryOperator exceeds, int cellsPerLevel) {
    this.exceeds = exceeds;
    int cells = LEVELS * cellsPerLevel;
    bounds = new long[cells + 1];
    bounds[0] = 1L << UNIFORM_BITS;
    for (int cell = 1; cell < cells; cell++) {
      Stop.check(cell);
      bounds[cell] = Math.min(bounds[cell - 1], bound((double) cell / cells));
    }
    Arrays.setAll(levelEnds, level -> bounds[(level + 1) * cellsPerLevel]);
    int level = 0;
    for (int entry = guide.length - 1; entry >= 0; entry--) {
      level = climb(level, ((entry + 1L) << (UNIFORM_BITS - GUIDE_BITS)) - 1);
      guide[entry] = (byte) level;
    }
  }

  /** The level of own draw below which a member surely fails, and above which it surely works. */
  int level(long severityBits) {
    return climb(
        Byte.toUnsignedInt(guide[(int) (severityBits >>> -GUIDE_BITS)]),
        severityBits >>> -UNIFORM_BITS);
  }

  /** Decides for a member whose own draw lies at that very level, by drawing the rest of it. */
  boolean failsAtLevel(long severityBits, UniformRandomProvider random) {
    long severity = severityBits >>> -UNIFORM_BITS;
    double ownDraw = (level(severityBits) + (random.nextLong() >>> 20) * 0x1p-44) / LEVELS;
    int cell = (int) (ownDraw * (bounds.length - 1));
    return severity < bounds[cell + 1] || (severity < bounds[cell] && severity < bound(ownDraw));
  }

  private int climb(int from, long severity) {
    int level = from;
    while (severity < levelEnds[level]) {
      level++;
    }
    return level;
  }

  private long bound(double ownDraw) {
    return (long) Math.ceil(Math.scalb(exceeds.applyAsDouble(ownDraw), UNIFORM_BITS));
  }
}
