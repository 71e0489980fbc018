package dev.kofn.simulate.history;

import org.apache.commons.rng.UniformRandomProvider;

/** Plays one trial at a time, event by event, and allocates nothing for an event. */
interface Player {
  /** Draws the coming trials from this stream, whatever was played before. */
  void use(UniformRandomProvider stream);

  /** Tells the coming trial, which draws nothing more from the stream. */
  void tell(Narrator listener);

  /** Starts a trial with every part new. */
  void begin(Horizon horizon);

  /**
   * Plays on to the trial's end or its failure, or until the total of events reaches a limit, and
   * returns whether the system then works.
   */
  boolean play(long mostEvents);

  /** The failures, findings, repairs and common events so far, over all trials. */
  long events();

  /** The time of the last event. */
  double now();
}
