package dev.kofn.simulate.kernel;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * Counts set bits in each lane with carry-save adders: about one adder for each input.
 *
 * <p>See Warren, Hacker's Delight, second edition, chapter 5.
 */
final class LaneCounter {
  private final Assembler code;

  /** For each power of two, the one or two values of that weight that wait to be added. */
  private final List<Deque<Integer>> waiting = new ArrayList<>();

  LaneCounter(Assembler code) {
    this.code = code;
  }

  void add(int value) {
    add(value, 0);
  }

  private void add(int value, int weight) {
    if (weight == waiting.size()) {
      waiting.add(new ArrayDeque<>());
    }
    waiting.get(weight).push(value);
    if (waiting.get(weight).size() == 3) {
      reduce(weight);
    }
  }

  private void reduce(int weight) {
    Deque<Integer> values = waiting.get(weight);
    Assembler.Sum sum =
        code.add(values.pop(), values.pop(), values.isEmpty() ? Assembler.ZEROS : values.pop());
    values.push(sum.low());
    add(sum.carry(), weight + 1);
  }

  /** The binary digits of the count, lowest first. The caller releases them. */
  int[] digits() {
    for (int weight = 0; weight < waiting.size(); weight++) {
      if (waiting.get(weight).size() == 2) {
        reduce(weight);
      }
    }
    return waiting.stream().mapToInt(Deque::getFirst).toArray();
  }

  /** The lanes whose count is the threshold or more. The digits are not used up. */
  int atLeast(int[] digits, int threshold) {
    if (threshold <= 0 || threshold >> digits.length > 0) {
      return threshold <= 0 ? Assembler.ONES : Assembler.ZEROS;
    }
    int reached = Assembler.ONES;
    for (int i = 0; i < digits.length; i++) {
      int digit = code.share(digits[i]);
      reached = (threshold >> i & 1) == 1 ? code.and(reached, digit) : code.or(reached, digit);
    }
    return reached;
  }
}
