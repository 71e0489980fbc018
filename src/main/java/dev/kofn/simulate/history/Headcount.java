package dev.kofn.simulate.history;

import static java.util.Objects.requireNonNull;

import dev.kofn.model.Behaviour;
import dev.kofn.structure.Layout;
import dev.kofn.structure.Node;
import dev.kofn.structure.Question;
import dev.kofn.structure.Timeline;
import dev.kofn.support.Stop;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;

/**
 * Plays k of n interchangeable parts with constant rates, of which it matters only how many are
 * down. One draw gives the time of the next event and another its kind, as in Gillespie's direct
 * method (J. Comput. Phys. 22, 1976).
 */
final class Headcount implements Player {
  /** With rates and loads below this, no total of their products overflows. */
  private static final double FASTEST_RATE = 1e100;

  private final int[] leaves;
  private final Node.Count gate;
  private final int repairers;
  private final boolean endsAtFailure;
  private final @Nullable CommonCauses causes;
  private final Stop.Meter meter = new Stop.Meter();

  /** By the number down, the mean time to the next event. */
  private final double[] meanStay;

  /** By the number down, the chance that it is a common event, and that it is not a repair. */
  private final double[] common;

  private final double[] harmful;

  private Draws draws;
  private @Nullable Roster roster;
  private double end;
  private double now;
  private int down;
  private long events;

  Headcount(Layout layout, Timeline timeline, UniformRandomProvider random) {
    this.leaves = layout.leaves();
    this.gate = (Node.Count) layout.circuit().node(layout.circuit().root());
    this.repairers =
        timeline.queues().isEmpty() ? leaves.length : timeline.queues().get(0).repairers();
    this.endsAtFailure = timeline.question() == Question.LASTS;
    this.causes =
        timeline.commonEvents().isEmpty() ? null : new CommonCauses(0, timeline.commonEvents());
    this.draws = new Draws(random, List.of());
    this.meanStay = new double[leaves.length + 1];
    this.common = new double[leaves.length + 1];
    this.harmful = new double[leaves.length + 1];
    Behaviour.WithLife part = layout.part(leaves[0]).behaviour().life().orElseThrow();
    double ownRate = timeline.ownShare(leaves[0]) / part.lifetime().ageAt(1);
    double repairRate = 1 / part.repair().durationAt(1);
    for (int failed = 0; failed <= leaves.length; failed++) {
      int working = leaves.length - failed;
      double load = timeline.loads().isEmpty() ? 1 : timeline.loads().get(0).multipliers()[working];
      double striking = causes == null || working == 0 ? 0 : causes.rate();
      double harming = striking + working * ownRate * load;
      double total = harming + Math.min(failed, repairers) * repairRate;
      meanStay[failed] = 1 / total;
      common[failed] = striking / total;
      harmful[failed] = harming / total;
    }
  }

  /** Whether one gate counts all the parts, and neither they nor any model tells them apart. */
  static boolean suffices(Layout layout, Timeline timeline) {
    int[] leaves = layout.leaves();
    return layout.circuit().node(layout.circuit().root()) instanceof Node.Count gate
        && Arrays.equals(Arrays.stream(gate.inputs()).sorted().toArray(), leaves)
        && Arrays.stream(leaves)
                .mapToObj(leaf -> List.of(layout.part(leaf).behaviour(), timeline.ownShare(leaf)))
                .distinct()
                .count()
            == 1
        && layout.part(leaves[0]).behaviour().life().filter(Headcount::isMemoryless).isPresent()
        && timeline.spares().isEmpty()
        && timeline.factors().isEmpty()
        && timeline.loads().stream()
            .flatMapToDouble(load -> Arrays.stream(load.multipliers()))
            .allMatch(multiplier -> multiplier < FASTEST_RATE)
        && Stream.of(
                timeline.loads().stream().map(Timeline.Load::members),
                timeline.queues().stream().map(Timeline.RepairQueue::members),
                timeline.commonEvents().stream().map(Timeline.CommonEvent::members))
            .flatMap(groups -> groups)
            .allMatch(members -> members.length == leaves.length);
  }

  private static boolean isMemoryless(Behaviour.WithLife part) {
    return part.lifetime().constantRate().orElse(FASTEST_RATE) < FASTEST_RATE
        && part.repair().constantRate().orElse(FASTEST_RATE) < FASTEST_RATE
        && part.proofTest().isEmpty()
        && part.failedAtStart().value() == 0;
  }

  @Override
  public void use(UniformRandomProvider stream) {
    draws = new Draws(stream, List.of());
  }

  @Override
  public void tell(Narrator listener) {
    roster = new Roster(listener, leaves, repairers, events);
  }

  @Override
  public long events() {
    return events;
  }

  @Override
  public double now() {
    return now;
  }

  @Override
  public void begin(Horizon horizon) {
    meter.add(1);
    end = Math.min(horizon.draw(draws), Double.MAX_VALUE);
    now = 0;
    down = 0;
    if (roster != null) {
      roster.narrator.begin(draws, end);
      roster.narrator.system(works());
    }
  }

  @Override
  public boolean play(long mostEvents) {
    while ((works() || !endsAtFailure) && events < mostEvents) {
      double next = now + draws.hazard(meanStay[down], Draws.NO_FACTOR);
      if (next > end) {
        break;
      }
      now = next;
      Stop.check(++events);
      double kind = draws.uniform();
      boolean isCommon = kind < common[down];
      int change = isCommon ? strike() : kind < harmful[down] ? 1 : -1;
      down += change;
      if (roster != null) {
        roster.tell(now, isCommon, change);
        roster.narrator.system(works());
      }
    }
    return works();
  }

  private boolean works() {
    return gate.worksWith(leaves.length - down);
  }

  /** Events treat all members alike, so the first ones may stand for those that are down. */
  private int strike() {
    CommonCauses stream = requireNonNull(causes);
    int struck = stream.strike(draws);
    meter.add(struck);
    int failed = 0;
    for (int i = 0; i < struck; i++) {
      failed += stream.victim(i) >= leaves[down] ? 1 : 0;
    }
    return failed;
  }
}
