package dev.kofn.simulate.rare.history;

/** What can come next in a history. */
enum Move {
  /** The random factor is drawn within a band. */
  FACTOR,
  /** So many of a kind are failed at time 0. */
  TOSS,
  SPARE_STARTS,
  SPARE_FAILS_TO_START,
  RUNNING_FAILS,
  WAITING_FAILS,
  STRIKE,
  REPAIR,
  /** Nothing random happens before the next thing that is due. */
  CALM
}
