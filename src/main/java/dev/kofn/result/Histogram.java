package dev.kofn.result;

import dev.kofn.support.Frozen;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How many of the top block's members worked in the simulated trials.
 *
 * @param counts the trials in which 0, 1, 2 and so on worked
 * @param pValue the least of the counts' exact p-values, times their number; null if unchecked
 * @param verdict how the counts stand to the exact distribution
 * @since 0.1.0
 */
public record Histogram(List<Long> counts, @Nullable Double pValue, Verdict verdict) {
  /** Takes a copy that cannot be changed. */
  public Histogram {
    counts = Frozen.list(counts);
  }
}
