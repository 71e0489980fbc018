package dev.kofn.result;

import dev.kofn.support.Frozen;
import java.math.BigInteger;
import java.util.List;

/**
 * For at least k of up to n members, the weights of the symmetric sums Sk to Sn.
 *
 * @since 0.1.0
 */
public record CoefficientTable(int format, int n, List<Row> rows) {
  /** Takes copies that cannot be changed. */
  public CoefficientTable {
    rows = Frozen.list(rows);
  }

  /** The weights for one k. */
  public record Row(int k, List<BigInteger> coefficients) {
    /** Takes copies that cannot be changed. */
    public Row {
      coefficients = Frozen.list(coefficients);
    }
  }
}
