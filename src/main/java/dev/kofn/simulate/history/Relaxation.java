package dev.kofn.simulate.history;

import dev.kofn.model.Behaviour;
import dev.kofn.model.Lifetime;
import dev.kofn.model.Repair;
import dev.kofn.structure.Layout;
import dev.kofn.structure.Node;
import dev.kofn.structure.Timeline;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;

/** The time in which a system forgets how it started by a factor of e, as its rates suggest. */
final class Relaxation {
  /** After so many relaxation times, e^-20 = 2e-9 of the start is remembered. */
  static final double TO_FORGET = 20;

  /** A life's hazards at its 16th and 84th percentiles: a deviation either way, were it normal. */
  private static final double HAZARD_BELOW = -StrictMath.log(0.8413);

  private static final double HAZARD_ABOVE = -StrictMath.log(0.1587);

  /** Renewals with a relative spread s lose step by the factor exp(-2 pi^2 s^2) in each cycle. */
  private static final double DEPHASING = 2 * Math.PI * Math.PI;

  private final Layout layout;
  private final Timeline timeline;

  /** By leaf: the multiplier of its own hazard, and the rate at which common events fail it. */
  private final double[] paces;

  private final double[] struck;

  private Relaxation(Layout layout, Timeline timeline, double normal) {
    this.layout = layout;
    this.timeline = timeline;
    this.paces = new double[layout.circuit().size()];
    this.struck = new double[paces.length];
    Arrays.setAll(paces, timeline::ownShare);
    for (Timeline.RandomFactor factor : timeline.factors()) {
      double value = factor.ofNormal().applyAsDouble(normal);
      Arrays.stream(factor.members()).forEach(leaf -> paces[leaf] *= value);
    }
    for (Timeline.CommonEvent event : timeline.commonEvents()) {
      double factor =
          event.factor() == Draws.NO_FACTOR
              ? 1
              : timeline.factors().get(event.factor()).ofNormal().applyAsDouble(normal);
      double onEach =
          factor * event.rate() * event.fails().value() * event.size() / event.members().length;
      Arrays.stream(event.members()).forEach(leaf -> struck[leaf] += onEach);
    }
  }

  /** The slowest relaxation time, when each random factor comes from this standard normal value. */
  static double of(Layout layout, Timeline timeline, double normal) {
    Relaxation all = new Relaxation(layout, timeline, normal);
    return Math.max(all.ofParts(), Math.max(all.ofQueues(), all.ofSpares()));
  }

  private double ofParts() {
    Map<List<Object>, Double> ofKinds = new HashMap<>();
    for (int leaf : layout.leaves()) {
      layout
          .part(leaf)
          .behaviour()
          .life()
          .ifPresent(
              life ->
                  ofKinds.computeIfAbsent(
                      List.of(life, paces[leaf], struck[leaf]),
                      kind -> ofRepair(leaf) + ofAgeing(leaf)));
    }
    return ofKinds.values().stream().mapToDouble(Double::doubleValue).max().orElse(0);
  }

  /** Repairs are remembered longer if long-tailed, or much alike and longer than the lives. */
  private double ofRepair(int leaf) {
    Repair repair = life(leaf).repair();
    if (repair.constantRate().isPresent()) {
      return repair.mean();
    }
    double ofLife = Math.min(deviation(hazard -> ageAt(leaf, hazard)), 1 / struck[leaf]);
    double spread =
        StrictMath.hypot(ofLife, deviation(repair::durationAt)) / (meanLife(leaf) + repair.mean());
    // Where repairs set the beat, a cycle lasts at most two of them.
    double inStep = Double.isFinite(meanLife(leaf)) ? 2 / (DEPHASING * spread * spread) : 0;
    return Math.max(repair.mean() * Math.max(1, inStep), repair.durationAt(TO_FORGET) / TO_FORGET);
  }

  /** How long ageing parts stay in step: longer if their lives are much alike, or long-tailed. */
  private double ofAgeing(int leaf) {
    if (life(leaf).lifetime().constantRate().isPresent()) {
      return 0;
    }
    double mean = ownMeanLife(leaf);
    double spread = deviation(hazard -> ageAt(leaf, hazard)) / mean;
    return Math.max(
        mean * Math.max(1, 1 / (DEPHASING * spread * spread)), ageAt(leaf, TO_FORGET) / TO_FORGET);
  }

  private double ofQueues() {
    double slowest = 0;
    for (Timeline.RepairQueue group : timeline.queues()) {
      double[] lives = Arrays.stream(group.members()).mapToDouble(this::meanLife).toArray();
      double arrivals = Arrays.stream(lives).map(life -> 1 / life).sum();
      double service =
          group.repairers()
              / Arrays.stream(group.members())
                  .mapToDouble(leaf -> life(leaf).repair().mean())
                  .max()
                  .orElseThrow();
      // A queue relaxes at (sqrt(service) - sqrt(arrivals))^2, and no slower than its parts fail.
      double gap = Math.max(0, Math.sqrt(service) - Math.sqrt(arrivals));
      slowest =
          Math.max(slowest, Math.min(1 / (gap * gap), Arrays.stream(lives).max().orElseThrow()));
    }
    return slowest;
  }

  /** Which of unlike or differently placed members runs is settled only as they fail in turn. */
  private double ofSpares() {
    if (timeline.spares().isEmpty()) {
      return 0;
    }
    int[][] readers = layout.circuit().readersOfEach();
    IntFunction<Object> place =
        leaf ->
            List.of(
                layout.part(leaf),
                paces[leaf],
                struck[leaf],
                Arrays.stream(readers[leaf])
                    .mapToObj(
                        gate ->
                            layout.circuit().node(gate) instanceof Node.Count ? gate : -leaf - 1)
                    .toList());
    return timeline.spares().stream()
        .map(Timeline.Spares::members)
        .filter(members -> Arrays.stream(members).mapToObj(place).distinct().count() > 1)
        .flatMapToInt(Arrays::stream)
        .mapToDouble(this::meanLife)
        .filter(Double::isFinite)
        .max()
        .orElse(0);
  }

  private Behaviour.WithLife life(int leaf) {
    return layout.part(leaf).behaviour().life().orElseThrow();
  }

  private double ageAt(int leaf, double hazard) {
    return life(leaf).lifetime().ageAt(hazard / paces[leaf]);
  }

  /** Exact for a power law, and of the right size for any life. */
  private double ownMeanLife(int leaf) {
    Lifetime lifetime = life(leaf).lifetime();
    return Double.isFinite(lifetime.mean())
        ? lifetime.mean() * (ageAt(leaf, 1) / lifetime.ageAt(1))
        : lifetime.mean();
  }

  private double meanLife(int leaf) {
    return 1 / (1 / ownMeanLife(leaf) + struck[leaf]);
  }

  private static double deviation(DoubleUnaryOperator atHazard) {
    double above = atHazard.applyAsDouble(HAZARD_ABOVE);
    return Double.isInfinite(above) ? above : (above - atHazard.applyAsDouble(HAZARD_BELOW)) / 2;
  }
}
