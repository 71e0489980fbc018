package dev.kofn.result;

import dev.kofn.support.Frozen;
import java.math.BigInteger;
import java.util.List;

/**
 * The minimal cut sets of a coherent system. Only the rows are ever cut short.
 *
 * @param count how many there are
 * @param byOrder how many have 1 member, how many 2, and so on up to the largest
 * @param singlePoints every single point of failure, which is a cut set by itself
 * @param rows the most probable ones, in falling order
 * @since 0.2.0
 */
public record CutSets(
    BigInteger count, List<BigInteger> byOrder, List<String> singlePoints, List<CutSet> rows) {
  /** Takes copies that cannot be changed. */
  public CutSets {
    byOrder = Frozen.list(byOrder);
    singlePoints = Frozen.list(singlePoints);
    rows = Frozen.list(rows);
  }
}
