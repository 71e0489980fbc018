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
  AVAILABILITY;

  /** The word for the probability of failure: unreliability or unavailability. */
  public String opposite() {
    return "un" + this;
  }

  /** The word for the probability of success, as files spell it. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
