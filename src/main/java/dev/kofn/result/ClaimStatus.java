package dev.kofn.result;

/**
 * Whether the scenario's claim is right to the digits typed.
 *
 * @since 0.1.0
 */
public enum ClaimStatus {
  /** It is. */
  HOLDS,
  /** It is not. */
  FAILS,
  /** There is no exact value, and the interval is too wide to tell. */
  UNDECIDED;

  @Override
  public String toString() {
    return Words.of(this);
  }
}
