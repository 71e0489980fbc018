package dev.kofn.result;

/**
 * How a confidence interval is made from a count of failures.
 *
 * @since 0.1.0
 */
public enum IntervalMethod {
  /** Inverts the exact binomial test, and so covers at least as often as it says. */
  CLOPPER_PEARSON,
  /** Inverts the score test. */
  WILSON,
  /** The central interval of the posterior under Jeffreys' prior. */
  JEFFREYS,
  /** Wald's interval around Wilson's centre. */
  AGRESTI_COULL,
  /** The textbook normal approximation, which covers too seldom when failures are scarce. */
  WALD;

  @Override
  public String toString() {
    return Words.of(this);
  }
}
