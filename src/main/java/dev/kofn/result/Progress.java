package dev.kofn.result;

/**
 * Hears how a run is going, from any thread, and may stop it.
 *
 * @since 0.1.0
 */
public interface Progress {
  /** Hears nothing and stops nothing. */
  Progress NONE = new Progress() {};

  /** A run of that many trials begins. */
  default void begin(String label, long trials) {}

  /** That many more trials are done. */
  default void advance(long trials) {}

  /** Whether the run should end now, with the trials that are done. It is asked very often. */
  default boolean stopRequested() {
    return false;
  }
}
