package dev.kofn.simulate.history;

/** When a trial is judged. */
interface Horizon {
  /** The end of a trial whose random factors have been drawn. */
  double draw(Draws draws);
}
