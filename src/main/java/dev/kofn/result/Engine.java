package dev.kofn.result;

/**
 * Which simulator plays the trials.
 *
 * @since 0.1.0
 */
public enum Engine {
  /** The fast kernel, with one bit for each trial. */
  SLICED,
  /** The obvious loop, one trial and one part at a time. */
  PLAIN;

  @Override
  public String toString() {
    return Words.of(this);
  }
}
