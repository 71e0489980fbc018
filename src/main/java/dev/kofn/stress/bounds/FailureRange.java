package dev.kofn.stress.bounds;

import dev.kofn.model.Probability;
import java.util.Collections;
import java.util.SortedMap;

/**
 * Where a probability of failure can lie.
 *
 * @param sharp whether some joint law attains each end
 * @param worstCounts under a law that attains the high end, the probability of each number of
 *     failed parts that occurs; empty if none is known
 */
public record FailureRange(
    Probability low, Probability high, boolean sharp, SortedMap<Integer, Double> worstCounts) {
  FailureRange(Probability low, Probability high, boolean sharp) {
    this(low, high, sharp, Collections.emptySortedMap());
  }
}
