package dev.kofn.simulate.kernel;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Emits the draws of one group with a common severity. Every lane has a severity of its own. */
final class SeverityLanes {
  /** Picks one binary digit from eight packed levels at once. */
  private static final long LOW_BIT_OF_EACH_BYTE = 0x0101010101010101L;

  private final Assembler code;

  /** The severity of a lane is word {@code lane / 64} of register {@code lane % 64}. */
  private final int[] severity;

  private final int[] levelDigits;
  private @Nullable SeverityTable current;

  SeverityLanes(Assembler code) {
    this.code = code;
    this.severity = allocate(Long.SIZE);
    this.levelDigits = allocate(SeverityTable.DIGITS);
    code.emit(
        space -> {
          for (int register : severity) {
            space.bank().fill(space.register(register));
          }
        });
  }

  /** The lanes in which a new member fails. */
  int member(SeverityTable table) {
    if (!table.equals(current)) {
      current = table;
      int packed = code.allocate();
      code.emit(space -> findLevels(space, table, space.register(packed)));
      code.release(packed);
    }
    int[] work = allocate(3);
    code.emit(
        space ->
            compare(
                space,
                table,
                space.register(work[0]),
                space.register(work[1]),
                space.register(work[2])));
    code.release(work[1], work[2]);
    return work[0];
  }

  void release() {
    code.release(severity);
    code.release(levelDigits);
  }

  private int[] allocate(int count) {
    return IntStream.generate(code::allocate).limit(count).toArray();
  }

  /** Looks up eight lanes' levels into the bytes of a word, then deals their digits out. */
  private void findLevels(Workspace space, SeverityTable table, long[] packed) {
    for (int bit = 0; bit < Byte.SIZE; bit++) {
      for (int octet = Long.BYTES - 1; octet >= 0; octet--) {
        shiftIn(packed, table, space.register(severity[Byte.SIZE * octet + bit]));
      }
      for (int digit = 0; digit < levelDigits.length; digit++) {
        deal(space.register(levelDigits[digit]), packed, digit, bit);
      }
    }
  }

  private static void shiftIn(long[] packed, SeverityTable table, long[] severities) {
    for (int i = 0; i < packed.length; i++) {
      packed[i] = packed[i] << Byte.SIZE | table.level(severities[i]);
    }
  }

  private static void deal(long[] digits, long[] packed, int digit, int bit) {
    long kept = ~(LOW_BIT_OF_EACH_BYTE << bit);
    for (int i = 0; i < digits.length; i++) {
      digits[i] = (digits[i] & kept) | (packed[i] >>> digit & LOW_BIT_OF_EACH_BYTE) << bit;
    }
  }

  /**
   * Compares the member's own draw with each lane's level digit by digit, and settles ties singly.
   */
  private void compare(
      Workspace space, SeverityTable table, long[] failed, long[] tied, long[] ownDraw) {
    Arrays.fill(failed, 0);
    Arrays.fill(tied, -1);
    for (int digit = levelDigits.length - 1; digit >= 0; digit--) {
      space.bank().fill(ownDraw);
      compareDigit(failed, tied, ownDraw, space.register(levelDigits[digit]));
    }
    for (int i = 0; i < tied.length; i++) {
      for (long ties = tied[i]; ties != 0; ties &= ties - 1) {
        int lane = Long.numberOfTrailingZeros(ties);
        failed[i] |=
            table.failsAtLevel(space.register(severity[lane])[i], space.random()) ? 1L << lane : 0;
      }
    }
  }

  private static void compareDigit(long[] failed, long[] tied, long[] ownDraw, long[] level) {
    for (int i = 0; i < failed.length; i++) {
      long decided = tied[i] & (ownDraw[i] ^ level[i]);
      failed[i] |= decided & level[i];
      tied[i] ^= decided;
    }
  }
}
