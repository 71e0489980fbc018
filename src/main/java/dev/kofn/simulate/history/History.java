package dev.kofn.simulate.history;

import dev.kofn.structure.Circuit;
import dev.kofn.structure.Layout;
import dev.kofn.structure.Question;
import dev.kofn.structure.Timeline;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.jspecify.annotations.Nullable;

/** Plays one trial at a time, event by event, and allocates nothing for an event. */
final class History {
  private static final double NEVER = Double.POSITIVE_INFINITY;

  private final Circuit circuit;
  private final Timeline timeline;
  private final LiveLogic logic;
  private final Unit[] units;
  private final Unit[] unitAt;
  private final int[] fixedLeaves;
  private final LoadGroup[] loads;
  private final SpareGroup[] spares;
  private final RepairShop[] shops;

  /** A unit's slot is its leaf, and the load groups' slots follow the nodes. */
  private final Agenda agenda;

  private UniformRandomProvider random;
  private ContinuousSampler exponential;
  private @Nullable Narrator narrator;
  private double end;
  private double now;
  private long events;

  History(Layout layout, Timeline timeline, UniformRandomProvider random) {
    this.circuit = layout.circuit();
    this.timeline = timeline;
    this.logic = new LiveLogic(circuit);
    this.unitAt = new Unit[circuit.size()];
    IntPredicate isTimed = leaf -> layout.part(leaf).behaviour().life().isPresent();
    this.units =
        Arrays.stream(layout.leaves())
            .filter(isTimed)
            .mapToObj(leaf -> new Unit(leaf, layout.part(leaf).behaviour().life().orElseThrow()))
            .toArray(Unit[]::new);
    this.fixedLeaves = Arrays.stream(layout.leaves()).filter(isTimed.negate()).toArray();
    Arrays.stream(units).forEach(unit -> unitAt[unit.leaf] = unit);
    this.loads =
        IntStream.range(0, timeline.loads().size())
            .mapToObj(
                i ->
                    new LoadGroup(
                        circuit.size() + i,
                        timeline.loads().get(i),
                        ranked(timeline.loads().get(i).members())))
            .toArray(LoadGroup[]::new);
    this.spares =
        timeline.spares().stream()
            .map(rule -> new SpareGroup(rule, ranked(rule.members())))
            .toArray(SpareGroup[]::new);
    this.shops = timeline.queues().stream().map(RepairShop::new).toArray(RepairShop[]::new);
    enrol(loads, i -> timeline.loads().get(i).members(), (unit, group) -> unit.load = group);
    enrol(spares, i -> timeline.spares().get(i).members(), (unit, group) -> unit.spares = group);
    enrol(shops, i -> timeline.queues().get(i).members(), (unit, group) -> unit.shop = group);
    this.agenda = new Agenda(circuit.size() + loads.length);
    this.random = random;
    this.exponential = ZigguratSampler.Exponential.of(random);
  }

  private List<Unit> ranked(int[] leaves) {
    IntStream.range(0, leaves.length).forEach(rank -> unitAt[leaves[rank]].rank = rank);
    return Arrays.stream(leaves).mapToObj(leaf -> unitAt[leaf]).toList();
  }

  private <G> void enrol(G[] groups, IntFunction<int[]> members, BiConsumer<Unit, G> enrolment) {
    IntStream.range(0, groups.length)
        .forEach(
            i ->
                Arrays.stream(members.apply(i))
                    .forEach(leaf -> enrolment.accept(unitAt[leaf], groups[i])));
  }

  void use(UniformRandomProvider stream) {
    random = stream;
    exponential = ZigguratSampler.Exponential.of(stream);
  }

  void tell(Narrator listener) {
    narrator = listener;
  }

  /** The failures and repairs so far, over all trials. */
  long events() {
    return events;
  }

  double now() {
    return now;
  }

  long unitsDown() {
    return Arrays.stream(units).filter(unit -> !logic.works(unit.leaf)).count();
  }

  /** Starts a trial that ends at the given time, with every part new. */
  void begin(double trialEnd) {
    end = trialEnd;
    now = 0;
    logic.renew();
    agenda.clear();
    for (LoadGroup group : loads) {
      group.renew();
    }
    for (SpareGroup group : spares) {
      group.renew();
    }
    for (RepairShop shop : shops) {
      shop.renew();
    }
    for (int leaf : fixedLeaves) {
      if (random.nextDouble() < circuit.works(leaf).complement()) {
        logic.turn(leaf);
        say(leaf, "is failed from the start");
      }
    }
    for (Unit unit : units) {
      enterService(unit);
    }
    for (LoadGroup group : loads) {
      schedule(group.slot, group.nextFailure());
    }
  }

  /** Fails every unit at once, to start from the other extreme. */
  void wreck() {
    Arrays.stream(units).filter(unit -> logic.works(unit.leaf)).forEach(this::breakDown);
  }

  /** Plays on to the trial's end or its failure, or until the total of events reaches a limit. */
  boolean play(long mostEvents) {
    while (agenda.firstTime() < NEVER
        && (logic.systemWorks() || timeline.question() != Question.LASTS)
        && events < mostEvents) {
      now = Math.max(now, agenda.firstTime());
      int slot = agenda.firstSlot();
      Unit unit = slot < unitAt.length ? unitAt[slot] : loads[slot - unitAt.length].nextToFail();
      events++;
      if (logic.works(unit.leaf)) {
        fail(unit);
      } else {
        repair(unit);
      }
      if (narrator != null) {
        narrator.system(logic.systemWorks());
      }
    }
    return logic.systemWorks();
  }

  private void fail(Unit unit) {
    say(unit.leaf, unit.waiting ? "fails while waiting" : "fails");
    breakDown(unit);
    SpareGroup group = unit.spares;
    for (Unit spare = group == null ? null : group.call();
        group != null && spare != null;
        spare = group.call()) {
      if (random.nextDouble() < group.rule.starts().complement()) {
        say(spare.leaf, "fails to start");
        breakDown(spare);
      } else {
        say(spare.leaf, "starts");
        schedule(
            spare.leaf, now + spare.lifeLeft - group.rule.dormant() * (now - spare.waitingSince));
      }
    }
  }

  private void breakDown(Unit unit) {
    logic.turn(unit.leaf);
    if (unit.load != null) {
      unit.load.leave(unit, now);
      schedule(unit.load.slot, unit.load.nextFailure());
    }
    if (unit.spares != null) {
      unit.spares.leave(unit);
    }
    if (unit.shop == null || unit.shop.admit(unit)) {
      beginRepair(unit);
    } else {
      say(unit.leaf, "queues for repair");
      schedule(unit.leaf, NEVER);
    }
  }

  private void beginRepair(Unit unit) {
    schedule(
        unit.leaf,
        unit.repair.happens() ? now + unit.repair.durationAt(exponential.sample()) : NEVER);
  }

  private void repair(Unit unit) {
    say(unit.leaf, "is repaired");
    logic.turn(unit.leaf);
    enterService(unit);
    if (unit.load != null) {
      schedule(unit.leaf, NEVER);
      schedule(unit.load.slot, unit.load.nextFailure());
    }
    Unit next = unit.shop == null ? null : unit.shop.finish();
    if (next != null) {
      say(next.leaf, "goes into repair");
      beginRepair(next);
    }
  }

  private void enterService(Unit unit) {
    double endurance = exponential.sample();
    if (unit.load != null) {
      unit.load.join(unit, endurance, now);
      return;
    }
    double life = unit.lifetime.ageAt(endurance);
    if (unit.spares != null) {
      unit.spares.join(unit);
      unit.lifeLeft = life;
      unit.waitingSince = now;
      life /= unit.waiting ? unit.spares.rule.dormant() : 1;
    }
    schedule(unit.leaf, now + life);
  }

  /** What would happen after the end stays off the agenda. */
  private void schedule(int slot, double time) {
    agenda.set(slot, time <= end ? time : NEVER);
  }

  private void say(int leaf, String happening) {
    if (narrator != null) {
      narrator.part(now, leaf, happening);
    }
  }
}
