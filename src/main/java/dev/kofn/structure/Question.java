package dev.kofn.structure;

import dev.kofn.model.Scenario;

/** What is asked of a system's history. */
public enum Question {
  /** Whether it works all the way to the end. */
  LASTS,
  /** Whether it works at the end. */
  WORKS_AT_END,
  /** Whether it works at a moment in the long run. */
  WORKS_IN_LONG_RUN,
  /** Whether it works at a moment drawn uniformly from the start to the end. */
  WORKS_ON_AVERAGE;

  /** The question that a scenario asks. */
  public static Question of(Scenario scenario) {
    return switch (scenario.measure()) {
      case RELIABILITY -> LASTS;
      case AVAILABILITY -> scenario.time().isPresent() ? WORKS_AT_END : WORKS_IN_LONG_RUN;
      case AVERAGE_AVAILABILITY ->
          scenario.time().isPresent() ? WORKS_ON_AVERAGE : WORKS_IN_LONG_RUN;
    };
  }
}
