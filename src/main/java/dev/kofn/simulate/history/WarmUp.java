package dev.kofn.simulate.history;

import static java.util.Objects.requireNonNull;

import dev.kofn.model.Behaviour;
import dev.kofn.model.Lifetime;
import dev.kofn.simulate.Streams;
import dev.kofn.structure.Layout;
import dev.kofn.structure.Node;
import dev.kofn.structure.Timeline;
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
  private static final double RELAXATIONS = 20;
  private static final int PILOT_TRIALS = 2000;
  private static final int FEWEST_PILOT_TRIALS = 20;
  private static final long PILOT_EVENTS = 5_000_000;
  private static final double ALIKE_WITHIN = 4;

  private WarmUp() {}

  static double of(Layout layout, Timeline timeline) {
    History history = new History(layout, timeline, Streams.of(0, "warm-up").block(0));
    double time =
        (RELAXATIONS + StrictMath.log(layout.leaves().length)) * relaxation(layout, timeline);
    while (true) {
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
    IntFunction<Behaviour.Timed> timed = leaf -> (Behaviour.Timed) layout.part(leaf).behaviour();
    ToDoubleFunction<Behaviour.Timed> repair = part -> requireNonNull(part.mttr());
    double slowest = 0;
    for (int leaf : layout.leaves()) {
      if (layout.part(leaf).behaviour() instanceof Behaviour.Timed part) {
        slowest = Math.max(slowest, repair.applyAsDouble(part) + memory(part.lifetime()));
      }
    }
    for (Timeline.Crews group : timeline.crews()) {
      List<Behaviour.Timed> parts = Arrays.stream(group.members()).mapToObj(timed).toList();
      double arrivals = parts.stream().mapToDouble(part -> 1 / part.lifetime().mean()).sum();
      double service = group.crews() / parts.stream().mapToDouble(repair).max().orElseThrow();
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
    for (Timeline.Standby group : timeline.standbys()) {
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
    if (lifetime instanceof Lifetime.Exponential) {
      return 0;
    }
    double spread = (lifetime.ageAt(1.84) - lifetime.ageAt(0.173)) / 2 / lifetime.mean();
    return Math.max(
        lifetime.mean() * Math.max(1, 1 / (20 * spread * spread)),
        lifetime.ageAt(RELAXATIONS) / RELAXATIONS);
  }

  /** The number of failed parts at that time, in each of as many trials as the budget allows. */
  private static double[] pilot(History history, double time, boolean wrecked) {
    long limit = history.events() + PILOT_EVENTS;
    DoubleStream.Builder down = DoubleStream.builder();
    for (int trial = 0; trial < PILOT_TRIALS; trial++) {
      history.begin(time);
      if (wrecked) {
        history.wreck();
      }
      history.play(limit);
      if (history.events() >= limit) {
        break;
      }
      down.add((double) history.unitsDown());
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
