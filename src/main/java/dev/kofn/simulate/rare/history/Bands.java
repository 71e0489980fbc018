package dev.kofn.simulate.rare.history;

import dev.kofn.model.Lifetime;
import java.util.stream.IntStream;

/** Cuts the normal value behind a random factor into bands, so that a history can be steered. */
final class Bands {
  /** From -6 to 12 in halves, with a tail at each end. Failure leans on the high values. */
  static final int COUNT = 38;

  private static final double WIDTH = 0.5;
  private static final double LOWEST_EDGE = -6;

  /** Its cumulative hazard at e^z is that of a standard normal value at z. */
  private static final Lifetime NORMAL = new Lifetime.Lognormal(0, 1);

  private static final double[] HAZARDS =
      IntStream.rangeClosed(0, COUNT)
          .mapToDouble(
              band ->
                  band == 0
                      ? 0
                      : band == COUNT
                          ? Double.POSITIVE_INFINITY
                          : NORMAL.hazardBy(StrictMath.exp(middle(band) + WIDTH / 2)))
          .toArray();

  private static final double[] CHANCES =
      IntStream.range(0, COUNT)
          .mapToDouble(
              below ->
                  -StrictMath.exp(-HAZARDS[below])
                      * StrictMath.expm1(HAZARDS[below] - HAZARDS[below + 1]))
          .toArray();

  private Bands() {}

  /** Bands are counted from 1. */
  static double middle(int band) {
    return LOWEST_EDGE + WIDTH * (band - 1.5);
  }

  static double chance(int band) {
    return CHANCES[band - 1];
  }

  /** A standard normal value, given that it lies in the band. */
  static double draw(int band, Dice dice) {
    double from = HAZARDS[band - 1];
    return StrictMath.log(NORMAL.ageAt(from + dice.hazardBelow(HAZARDS[band] - from)));
  }
}
