package dev.kofn.result;

import dev.kofn.support.Frozen;
import java.util.List;

/**
 * How often the intervals of independent runs held the exact value.
 *
 * @param replicates the number of runs
 * @param covered how many of their intervals held it
 * @param honest false if so few would do so less than once in 1,000 at the stated confidence
 * @param intervals the intervals of the first runs
 * @since 0.1.0
 */
public record Coverage(int replicates, int covered, boolean honest, List<Interval> intervals) {
  /** Takes copies that cannot be changed. */
  public Coverage {
    intervals = Frozen.list(intervals);
  }
}
