package dev.kofn.model;

import dev.kofn.support.Spelling;

/** How a part comes to fail. Later versions may add kinds. */
public sealed interface Behaviour {
  /** The behaviour for reliability, unreliability, availability or unavailability. */
  static Behaviour fixed(String key, Probability value) {
    for (Measure measure : Measure.values()) {
      if (key.equals(measure.toString()) || key.equals(measure.opposite())) {
        return new Fixed(key.equals(measure.toString()) ? value : value.not(), measure);
      }
    }
    throw new InputException(Spelling.quote(key) + " is not a kind of probability");
  }

  /** The keys of a scenario file that say the same. */
  default String toText() {
    return ScenarioText.behaviour(this);
  }

  /** A part that works with a given probability, which is a reliability or an availability. */
  record Fixed(Probability success, Measure measure) implements Behaviour {}
}
