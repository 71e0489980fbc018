package dev.kofn.simulate.history;

import dev.kofn.simulate.Streams;
import dev.kofn.structure.Layout;
import dev.kofn.structure.Timeline;
import dev.kofn.support.Stop;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Chooses how long a trial runs before its state counts as a draw from the long run.
 *
 * <p>It starts from a multiple of the slowest relaxation time that the rates suggest. A pilot then
 * plays from all parts new and from all failed, and the time doubles until the two agree after a
 * quarter of it.
 *
 * @param time the warm-up of a history whose random factors, if any, are at their medians
 * @param stretches how much longer it is with other factors, by steps of their normal values
 */
record WarmUp(double time, double[] stretches) implements Horizon {
  /** A normal value lies further out once in 1.7 million draws, and then counts as this. */
  private static final int WIDEST_NORMAL = 5;

  private static final int STEPS_PER_NORMAL = 2;

  /** Enough to know a mean to about a fiftieth of a standard deviation. */
  private static final int PILOT_TRIALS = 2000;

  /** Fewer say too little about a mean to compare two. */
  private static final int FEWEST_PILOT_TRIALS = 20;

  /** Keeps each side of a pilot to about a second, counted so that it is repeatable. */
  private static final long PILOT_EVENTS = 5_000_000;

  /** In standard errors. Two pilots that have settled lie further apart once in 16,000. */
  private static final double ALIKE_WITHIN = 4;

  static WarmUp of(Layout layout, Timeline timeline) {
    History history = new History(layout, timeline, Streams.of(0, "warm-up").block(0));
    double relaxation = Relaxation.of(layout, timeline, 0);
    double[] stretches =
        IntStream.rangeClosed(-WIDEST_NORMAL * STEPS_PER_NORMAL, WIDEST_NORMAL * STEPS_PER_NORMAL)
            .filter(step -> !timeline.factors().isEmpty())
            .mapToDouble(step -> Relaxation.of(layout, timeline, (double) step / STEPS_PER_NORMAL))
            .map(other -> other / relaxation)
            .toArray();
    double time = (Relaxation.TO_FORGET + StrictMath.log(layout.leaves().length)) * relaxation;
    while (true) {
      Stop.check();
      double[] fromNew = pilot(history, new WarmUp(time / 4, stretches), false);
      double[] fromFailed = pilot(history, new WarmUp(time / 4, stretches), true);
      if (Math.min(fromNew.length, fromFailed.length) < FEWEST_PILOT_TRIALS
          || !Double.isFinite(time + Arrays.stream(stretches).sum())) {
        throw layout
            .scenario()
            .location()
            .error(
                "the system settles too slowly for its long run to be simulated; give it a 'time',"
                    + " or use 'kofn exact'");
      }
      if (Math.abs(mean(fromNew) - mean(fromFailed))
          <= ALIKE_WITHIN * Math.sqrt(varianceOfMean(fromNew) + varianceOfMean(fromFailed))) {
        return new WarmUp(time, stretches);
      }
      time *= 2;
    }
  }

  /**
   * Each history gets the time that its own factors need, so that the rare slow ones cost little.
   */
  @Override
  public double draw(Draws draws) {
    double stretch = 1;
    for (double normal : draws.normals()) {
      double step =
          (Math.max(-WIDEST_NORMAL, Math.min(WIDEST_NORMAL, normal)) + WIDEST_NORMAL)
              * STEPS_PER_NORMAL;
      stretch =
          Math.max(stretch, Math.max(stretches[(int) step], stretches[(int) Math.ceil(step)]));
    }
    return time * stretch;
  }

  /** The number of failed parts at that time, in each of as many trials as the budget allows. */
  private static double[] pilot(History history, Horizon horizon, boolean wrecked) {
    long limit = history.events() + PILOT_EVENTS;
    DoubleStream.Builder down = DoubleStream.builder();
    for (int trial = 0; trial < PILOT_TRIALS; trial++) {
      history.begin(horizon);
      if (wrecked) {
        history.failAll();
      }
      history.play(limit);
      if (history.events() >= limit) {
        break;
      }
      down.add((double) history.componentsDown());
    }
    return down.build().toArray();
  }

  private static double mean(double[] values) {
    return Arrays.stream(values).average().orElseThrow();
  }

  private static double varianceOfMean(double[] values) {
    double mean = mean(values);
    return Arrays.stream(values).map(value -> (value - mean) * (value - mean)).sum()
        / values.length
        / (values.length - 1);
  }
}
