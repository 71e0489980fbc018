package dev.kofn.simulate.kernel;

/**
 * Eight registers that hold a byte for each lane: lane 8j + r has byte j of a word of register r.
 * One store can then set eight bits of a lane, where sliced registers would take eight.
 */
final class Octets {
  static final long LOW_BIT_OF_EACH_BYTE = 0x0101010101010101L;

  private Octets() {}

  /**
   * Leaves bit b of each lane's byte in that lane of register b. See Warren, Hacker's Delight,
   * second edition, section 7-3.
   */
  static void slice(Workspace space, int[] registers) {
    transpose(space, registers, 4, 0x0F * LOW_BIT_OF_EACH_BYTE);
    transpose(space, registers, 2, 0x33 * LOW_BIT_OF_EACH_BYTE);
    transpose(space, registers, 1, 0x55 * LOW_BIT_OF_EACH_BYTE);
  }

  private static void transpose(Workspace space, int[] registers, int distance, long mask) {
    for (int row = 0; row < Byte.SIZE; row++) {
      if ((row & distance) == 0) {
        swap(
            space.register(registers[row]),
            space.register(registers[row + distance]),
            distance,
            mask);
      }
    }
  }

  private static void swap(long[] upper, long[] lower, int distance, long mask) {
    for (int i = 0; i < upper.length; i++) {
      long a = upper[i];
      long b = lower[i];
      long changes = (a >>> distance ^ b) & mask;
      upper[i] = a ^ changes << distance;
      lower[i] = b ^ changes;
    }
  }
}
