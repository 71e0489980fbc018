package dev.kofn.result;

/**
 * How text, charts and the page state a figure. JSON and CSV always hold both probabilities.
 *
 * @since 0.2.0
 */
public enum Form {
  /** The probability of success, such as 0.999. */
  SUCCESS,
  /** The probability of failure, such as 0.001. */
  FAILURE,
  /** Minus the common logarithm of the probability of failure, such as 3, never rounded up. */
  NINES;

  @Override
  public String toString() {
    return Words.of(this);
  }
}
