package dev.kofn.model;

import dev.kofn.support.Decimals;
import dev.kofn.support.Spelling;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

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

  /** A part that works with a given probability, which is a reliability or an availability. */
  record Fixed(Probability success, Measure measure) implements Behaviour {}

  /**
   * A part with a lifetime. Repair takes an exponential time, and makes it as good as new.
   *
   * @param lifetime the distribution of its life
   * @param mttr the mean time to repair, or null if it is never repaired
   */
  record Timed(Lifetime lifetime, @Nullable Double mttr) implements Behaviour {
    /** Checks the repair time. */
    public Timed {
      if (mttr != null && !(mttr >= 1e-300 && mttr <= 1e300)) {
        throw new InputException("mttr must be above 0, but is " + Decimals.plain(mttr));
      }
    }
  }

  /** A part that is judged only at the scenario's time, by a formula, as in Open-PSA. */
  record Varying(DoubleFunction<Probability> failure) implements Behaviour {}
}
