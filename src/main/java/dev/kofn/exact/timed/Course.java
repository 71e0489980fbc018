package dev.kofn.exact.timed;

import dev.kofn.exact.markov.Moment;
import dev.kofn.model.Probability;

/**
 * How likely a subsystem is to work as time goes by: at a moment, or all the way to it if it must
 * last. A course remembers what it has found, and is for one thread.
 */
public interface Course {
  Probability at(Moment moment);

  /** The mean from time 0 to the end. */
  default Probability average(TimeIntegral integral, double end) {
    return integral.average(this, end);
  }

  /** The mean time to the first failure of a subsystem that must last. It may be infinite. */
  default double meanLife(TimeIntegral integral) {
    return integral.toInfinity(this);
  }
}
