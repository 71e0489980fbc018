package dev.kofn.result;

/**
 * The side on which a claim that fails is wrong.
 *
 * @since 0.2.0
 */
public enum ClaimError {
  /** The system fails more often than claimed. */
  UNSAFE,
  /** The system fails less often than claimed. */
  PESSIMISTIC;

  @Override
  public String toString() {
    return Words.of(this);
  }
}
