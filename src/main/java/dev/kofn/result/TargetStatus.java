package dev.kofn.result;

/**
 * Whether the system is as good as the scenario requires.
 *
 * @since 0.1.0
 */
public enum TargetStatus {
  /** It is. */
  MET,
  /** It is not. */
  MISSED,
  /** There is no exact value, and the interval holds the target. */
  UNDECIDED;

  @Override
  public String toString() {
    return Words.of(this);
  }
}
