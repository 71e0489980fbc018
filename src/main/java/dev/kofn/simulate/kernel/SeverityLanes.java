package dev.kofn.simulate.kernel;

import static dev.kofn.simulate.kernel.Octets.LOW_BIT_OF_EACH_BYTE;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * Emits the draws of one group with a common severity. Every lane has a severity of its own, of
 * which the leading 16 bits nearly always suffice. The others are worked out only when needed.
 */
final class SeverityLanes {
  private static final long HIGH_BIT_OF_EACH_BYTE = 0x8080808080808080L;
  private static final long ALL_UNSURE =
      LongStream.range(0, Long.BYTES)
          .map(i -> (long) SeverityTable.UNSURE << (Byte.SIZE * i))
          .sum();
  private static final int LEADING = SeverityTable.LEADING_BITS;
  private static final int LANES_PER_WORD = Long.SIZE / LEADING;

  private final Assembler code;

  /** Registers 2b and 2b + 1 hold the leading bits for bit b of each byte of lanes, in order. */
  private final int[] leadingBits;

  /** For each word of lanes, the seed of a generator whose nth output completes the nth lane. */
  private final int seeds;

  private final int[] levelDigits;
  private @Nullable SeverityTable current;

  SeverityLanes(Assembler code) {
    this.code = code;
    this.leadingBits = allocate(Long.SIZE / LANES_PER_WORD);
    this.seeds = code.allocate();
    this.levelDigits = allocate(SeverityTable.DIGITS);
    code.emit(
        space -> {
          space.bank().fill(space.register(seeds));
          for (int register : leadingBits) {
            space.bank().fill(space.register(register));
          }
        });
  }

  /** The lanes in which a new member fails. */
  int member(SeverityTable table) {
    if (!table.equals(current)) {
      current = table;
      code.emit(space -> findLevels(space, table));
    }
    int[] work = allocate(3);
    code.emit(
        space -> {
          long[] failed = space.register(work[0]);
          long[] tied = space.register(work[1]);
          long[] spare = space.register(work[2]);
          compare(space, failed, tied);
          settleTies(space, table, failed, tied, spare);
        });
    code.release(work[1], work[2]);
    return work[0];
  }

  void release() {
    code.release(leadingBits);
    code.release(seeds);
    code.release(levelDigits);
  }

  private int[] allocate(int count) {
    return IntStream.generate(code::allocate).limit(count).toArray();
  }

  private long severity(Workspace space, int word, int lane) {
    int octet = lane >> 3;
    long leading = space.register(leadingBits[2 * (lane & 7) + (octet >> 2)])[word];
    return leading >>> (LEADING * octet) << -LEADING
        | splitMix(space.register(seeds)[word], lane) >>> LEADING;
  }

  /** One output of SplitMix64: Steele, Lea and Flood, OOPSLA 2014, with Stafford's mixer 13. */
  private static long splitMix(long seed, int index) {
    long z = seed + index * 0x9E3779B97F4A7C15L;
    z = (z ^ z >>> 30) * 0xBF58476D1CE4E5B9L;
    z = (z ^ z >>> 27) * 0x94D049BB133111EBL;
    return z ^ z >>> 31;
  }

  /** Looks up the lanes' levels as {@link Octets}, and slices them into digits. */
  private void findLevels(Workspace space, SeverityTable table) {
    for (int bit = 0; bit < Byte.SIZE; bit++) {
      long[] levels = space.register(levelDigits[bit]);
      guess(
          levels,
          table,
          space.register(leadingBits[2 * bit]),
          space.register(leadingBits[2 * bit + 1]));
      makeSure(space, table, levels, bit);
    }
    Octets.slice(space, levelDigits);
  }

  private static void guess(long[] levels, SeverityTable table, long[] low, long[] high) {
    for (int i = 0; i < levels.length; i++) {
      levels[i] = guessFour(table, low[i]) | guessFour(table, high[i]) << Integer.SIZE;
    }
  }

  private static long guessFour(SeverityTable table, long leading) {
    return table.guess(leading)
        | table.guess(leading >>> LEADING) << Byte.SIZE
        | table.guess(leading >>> (2 * LEADING)) << (2 * Byte.SIZE)
        | table.guess(leading >>> (3 * LEADING)) << (3 * Byte.SIZE);
  }

  private void makeSure(Workspace space, SeverityTable table, long[] levels, int bit) {
    for (int i = 0; i < levels.length; i++) {
      long others = levels[i] ^ ALL_UNSURE;
      // This marks every zero byte, and at times one more, which does no harm. See Warren, Hacker's
      // Delight, second edition, section 6-1.
      long unsure = (others - LOW_BIT_OF_EACH_BYTE) & ~others & HIGH_BIT_OF_EACH_BYTE;
      for (; unsure != 0; unsure &= unsure - 1) {
        int shift = Long.numberOfTrailingZeros(unsure) & -Byte.SIZE;
        long level = table.level(severity(space, i, shift + bit));
        levels[i] = (levels[i] & ~(0xFFL << shift)) | level << shift;
      }
    }
  }

  /** Compares the member's own draw with each lane's level, digit by digit. */
  private void compare(Workspace space, long[] failed, long[] tied) {
    Arrays.fill(failed, 0);
    Arrays.fill(tied, -1);
    for (int digit = levelDigits.length - 1; digit >= 0; digit--) {
      space.bank().compareDigit(failed, tied, space.register(levelDigits[digit]));
    }
  }

  /** The words with ties are listed first, since a branch on each could not be predicted. */
  private void settleTies(
      Workspace space, SeverityTable table, long[] failed, long[] tied, long[] listed) {
    int count = 0;
    for (int i = 0; i < tied.length; i++) {
      listed[count] = i;
      count += oneIfAny(tied[i]);
    }
    while (count > 0) {
      int left = 0;
      for (int i = 0; i < count; i++) {
        int word = (int) listed[i];
        long ties = tied[word];
        int lane = Long.numberOfTrailingZeros(ties);
        failed[word] |= table.failureAtLevel(severity(space, word, lane), space.random()) << lane;
        tied[word] = ties & (ties - 1);
        listed[left] = word;
        left += oneIfAny(tied[word]);
      }
      count = left;
    }
  }

  private static int oneIfAny(long lanes) {
    return (int) ((lanes | -lanes) >>> -1);
  }
}
