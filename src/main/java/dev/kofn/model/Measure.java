package dev.kofn.model;

import java.util.Locale;

/**
 * What it means for a system to succeed.
 *
 * @since 0.1.0
 */
public enum Measure {
  /** The system does not fail during the mission. */
  RELIABILITY,
  /** The system works at a given time, or in the long run. */
  AVAILABILITY,
  /**
   * The system works at a moment drawn uniformly from the mission. For a safety function in low
   * demand, the probability of failure is then PFDavg.
   *
   * @since 0.2.0
   */
  AVERAGE_AVAILABILITY;

  /** The word for the probability of failure: unreliability or unavailability. */
  public String opposite() {
    return toString().replaceFirst("[a-z]+$", "un$0");
  }

  /** The word for the probability of success, as files spell it. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
