package dev.kofn.simulate.history;

import dev.kofn.model.Behaviour;
import dev.kofn.model.Lifetime;
import dev.kofn.simulate.Streams;
import dev.kofn.structure.Layout;
import dev.kofn.structure.Node;
import dev.kofn.structure.Timeline;
import dev.kofn.support.Stop;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/**
 * Chooses how long a trial runs before its state counts as a draw from the long run.
 *
 * <p>It starts from a multiple of the slowest relaxation time that the rates suggest. A pilot then
 * plays from all parts new and from all failed, and the time doubles until the two agree after a
 * quarter of it.
 */
final class WarmUp {
  /** After so many relaxation times, e^-20 = 2e-9 of the start is remembered. */
  private static final double RELAXATIONS = 20;

  /** A life's hazards at its 16th and 84th percentiles: a deviation either way, were it normal. */
  private static final double HAZARD_BELOW = -StrictMath.log(0.8413);

  /** The hazard at the quantile that lies one normal standard deviation above the median. */
  private static final double HAZARD_ABOVE = -StrictMath.log(0.1587);

  /** Renewals with a relative spread s lose step by the factor exp(-2 pi^2 s^2) in each life. */
  private static final double DEPHASING = 2 * Math.PI * Math.PI;

  /** Enough to know a mean to about a fiftieth of a standard deviation. */
  private static final int PILOT_TRIALS = 2000;

  /** Fewer say too little about a mean to compare two. */
  private static final int FEWEST_PILOT_TRIALS = 20;

  /** Keeps each side of a pilot to about a second, counted so that it is repeatable. */
  private static final long PILOT_EVENTS = 5_000_000;

  /** In standard errors. Two pilots that have settled lie further apart once in 16,000. */
  private static final double ALIKE_WITHIN = 4;

  private WarmUp() {}

  static double of(Layout layout, Timeline timeline) {
    History history = new History(layout, timeline, Streams.of(0, "warm-up").block(0));
    double time =
        (RELAXATIONS + StrictMath.log(layout.leaves().length)) * relaxation(layout, timeline);
    while (true) {
      Stop.check();
      double[] fromNew = pilot(history, time / 4, false);
      double[] fromFailed = pilot(history, time / 4, true);
      if (Math.min(fromNew.length, fromFailed.length) < FEWEST_PILOT_TRIALS
          || !Double.isFinite(time)) {
        throw layout
            .scenario()
            .location()
            .error(
                "the system settles too slowly for its long run to be simulated; give it a 'time',"
                    + " or use 'kofn exact'");
      }
      if (Math.abs(mean(fromNew) - mean(fromFailed))
          <= ALIKE_WITHIN * Math.sqrt(varianceOfMean(fromNew) + varianceOfMean(fromFailed))) {
        return time;
      }
      time *= 2;
    }
  }

  private static double relaxation(Layout layout, Timeline timeline) {
    IntFunction<Behaviour.WithLife> timed =
        leaf -> layout.part(leaf).behaviour().life().orElseThrow();
    ToDoubleFunction<Behaviour.WithLife> repair = part -> part.repair().mean();
    double slowest = 0;
    for (int leaf : layout.leaves()) {
      slowest =
          Math.max(
              slowest,
              layout
                  .part(leaf)
                  .behaviour()
                  .life()
                  .map(part -> part.repair().mean() + memory(part.lifetime()))
                  .orElse(0.0));
    }
    for (Timeline.RepairQueue group : timeline.queues()) {
      List<Behaviour.WithLife> parts = Arrays.stream(group.members()).mapToObj(timed).toList();
      double arrivals = parts.stream().mapToDouble(part -> 1 / part.lifetime().mean()).sum();
      double service = group.repairers() / parts.stream().mapToDouble(repair).max().orElseThrow();
      // A queue relaxes at (sqrt(service) - sqrt(arrivals))^2, and no slower than its parts fail.
      double queue = 1 / Math.pow(Math.max(0, Math.sqrt(service) - Math.sqrt(arrivals)), 2);
      slowest =
          Math.max(
              slowest,
              Math.min(
                  queue,
                  parts.stream().mapToDouble(part -> part.lifetime().mean()).max().orElseThrow()));
    }
    int[][] readers = layout.circuit().readersOfEach();
    IntFunction<Object> place =
        leaf ->
            List.of(
                layout.part(leaf),
                Arrays.stream(readers[leaf])
                    .mapToObj(
                        gate ->
                            layout.circuit().node(gate) instanceof Node.Count ? gate : -leaf - 1)
                    .toList());
    for (Timeline.Spares group : timeline.spares()) {
      // Which of unlike or differently placed members runs is settled only as they fail in turn.
      if (Arrays.stream(group.members()).mapToObj(place).distinct().count() > 1) {
        slowest =
            Math.max(
                slowest,
                Arrays.stream(group.members())
                    .mapToDouble(leaf -> timed.apply(leaf).lifetime().mean())
                    .filter(Double::isFinite)
                    .max()
                    .orElse(0));
      }
    }
    return slowest;
  }

  /** How long ageing parts stay in step: longer if their lives are much alike, or long-tailed. */
  private static double memory(Lifetime lifetime) {
    if (lifetime.constantRate().isPresent()) {
      return 0;
    }
    double spread =
        (lifetime.ageAt(HAZARD_ABOVE) - lifetime.ageAt(HAZARD_BELOW)) / 2 / lifetime.mean();
    return Math.max(
        lifetime.mean() * Math.max(1, 1 / (DEPHASING * spread * spread)),
        lifetime.ageAt(RELAXATIONS) / RELAXATIONS);
  }

  /** The number of failed parts at that time, in each of as many trials as the budget allows. */
  private static double[] pilot(History history, double time, boolean wrecked) {
    long limit = history.events() + PILOT_EVENTS;
    DoubleStream.Builder down = DoubleStream.builder();
    for (int trial = 0; trial < PILOT_TRIALS; trial++) {
      history.begin(time);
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
