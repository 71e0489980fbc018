package dev.kofn.simulate.kernel;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;

/** One thread's buffers and generators for running a {@link Program}. One bit is one trial. */
public final class Workspace {
  private final long[][] registers;
  private final List<BernoulliLanes> draws;
  private final Xoroshiro128Bank bank;
  private @Nullable UniformRandomProvider random;
  private boolean bankSeeded;

  Workspace(int registerCount, int words, List<BernoulliLanes> draws) {
    this.registers = new long[registerCount][words];
    this.draws = draws;
    this.bank = new Xoroshiro128Bank(words);
    Arrays.fill(registers[Assembler.ONES], -1);
  }

  public void startBlock(UniformRandomProvider blockRandom) {
    random = blockRandom;
    bankSeeded = false;
  }

  public long[] register(int number) {
    return registers[number];
  }

  BernoulliLanes draw(int number) {
    return draws.get(number);
  }

  public UniformRandomProvider random() {
    return requireNonNull(random);
  }

  /** The bank is seeded on first use, since a system of good parts never needs it. */
  Xoroshiro128Bank bank() {
    if (!bankSeeded) {
      bank.seed(random());
      bankSeeded = true;
    }
    return bank;
  }
}
