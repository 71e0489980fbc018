package dev.kofn.result;

/**
 * A piece of the exact engine's working that can be shown.
 *
 * @since 0.1.0
 */
public enum Working {
  /** All five relations for every number of the top block's members. */
  DISTRIBUTION,
  /** The states of the parts, each with its probability. */
  STATES,
  /** The symmetric sums and their coefficients. */
  SUMS,
  /** Failure and success as polynomials, for identical parts. */
  POLYNOMIAL,
  /** How much each part matters. */
  IMPORTANCE,
  /**
   * The minimal cut sets.
   *
   * @since 0.2.0
   */
  CUTSETS;

  @Override
  public String toString() {
    return Words.of(this);
  }
}
