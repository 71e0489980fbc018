package dev.kofn.simulate.rare;

import dev.kofn.simulate.kernel.Workspace;

/**
 * One random quantity of a trial, held for every particle. Its distribution runs along an
 * exponential family, from an inflated one at progress 0 to the true one at 1.
 */
interface Coordinate {
  /** Draws every particle anew. */
  void draw(double progress, Workspace space);

  /** Makes a move that keeps the distribution, and remembers the values before it. */
  void propose(double progress, Workspace space);

  /** Takes the move back, except in the lanes that are set. */
  void keepOnly(long[] accepted);

  /** Adds to each particle the slope of its log density in the progress. */
  void addSlopes(double[] slopes);

  /** The logarithm of the density's normalising constant. */
  double logNormaliser(double progress);

  /** Gives particle j's value to the lanes from {@code firstChild[j]} up to the next particle's. */
  void resample(int[] firstChild);
}
