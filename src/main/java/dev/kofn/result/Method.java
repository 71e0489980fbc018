package dev.kofn.result;

/**
 * How the simulator estimates the probability of failure.
 *
 * @since 0.1.0
 */
public enum Method {
  /** Rare where a pilot expects under 100 failures and the system can fail at all; else direct. */
  AUTO,
  /** Plays trials as they come, and counts the failures. */
  DIRECT,
  /** Annealed splitting, or steered histories, for failures too rare to see. */
  RARE;

  @Override
  public String toString() {
    return Words.of(this);
  }
}
