package dev.kofn.simulate.kernel;

import dev.kofn.simulate.EventCircuit;
import dev.kofn.simulate.SubsetSizes;
import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;

/** Draws a group of which a random subset fails. Every lane has a size and a set of its own. */
final class SubsetLanes implements Program.Step {
  private final SubsetSizes sizes;
  private final int members;

  /** The members that the circuit reads stand first, and these are their registers. */
  private final int[] registers;

  SubsetLanes(EventCircuit.Subset subset, int[] registers) {
    this.sizes = subset.sizes();
    this.members = subset.leaves().length;
    this.registers = registers;
  }

  @Override
  public void run(Workspace space) {
    UniformRandomProvider random = space.random();
    long[] chosen = new long[members];
    int words = space.register(Assembler.ZEROS).length;
    for (int word = 0; word < words; word++) {
      long inverted = 0;
      for (long lane = 1; lane != 0; lane <<= 1) {
        int failures = sizes.draw(random);
        // Where most fail, it is quicker to choose the survivors.
        int size = Math.min(failures, members - failures);
        inverted |= size < failures ? lane : 0;
        if (size <= registers.length) {
          chooseAmongAll(chosen, lane, size, random);
        } else {
          chooseAmongRead(chosen, lane, size, random);
        }
      }
      for (int member = 0; member < registers.length; member++) {
        space.register(registers[member])[word] = chosen[member] ^ inverted;
      }
      Arrays.fill(chosen, 0);
    }
  }

  /** Floyd's algorithm: Bentley and Floyd, "A sample of brilliance", CACM 30 (1987). */
  private void chooseAmongAll(long[] chosen, long lane, int size, UniformRandomProvider random) {
    for (int last = members - size; last < members; last++) {
      int pick = random.nextInt(last + 1);
      chosen[last] |= chosen[pick] & lane;
      chosen[pick] |= lane;
    }
  }

  /** Selection sampling, which can stop after the members that are read. */
  private void chooseAmongRead(long[] chosen, long lane, int size, UniformRandomProvider random) {
    int left = size;
    for (int member = 0; member < registers.length; member++) {
      if (random.nextInt(members - member) < left) {
        chosen[member] |= lane;
        left--;
      }
    }
  }
}
