package dev.kofn.simulate.history;

import dev.kofn.structure.Circuit;
import dev.kofn.structure.Layout;
import dev.kofn.structure.Question;
import dev.kofn.structure.Timeline;
import dev.kofn.support.Stop;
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
  /** The time of an event that is not due within the trial. */
  private static final double NEVER = Double.POSITIVE_INFINITY;

  private final Circuit circuit;
  private final Timeline timeline;
  private final LiveLogic logic;
  private final Component[] components;
  private final Component[] componentAt;
  private final int[] fixedLeaves;
  private final LoadGroup[] loads;
  private final SpareGroup[] spares;
  private final RepairShop[] shops;

  /** A component's slot is its leaf, and the load groups' slots follow the nodes. */
  private final EventQueue queue;

  private final Stop.Meter meter = new Stop.Meter();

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
    this.componentAt = new Component[circuit.size()];
    IntPredicate isTimed = leaf -> layout.part(leaf).behaviour().life().isPresent();
    this.components =
        Arrays.stream(layout.leaves())
            .filter(isTimed)
            .mapToObj(
                leaf -> new Component(leaf, layout.part(leaf).behaviour().life().orElseThrow()))
            .toArray(Component[]::new);
    this.fixedLeaves = Arrays.stream(layout.leaves()).filter(isTimed.negate()).toArray();
    Arrays.stream(components).forEach(component -> componentAt[component.leaf] = component);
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
    enrol(
        loads,
        i -> timeline.loads().get(i).members(),
        (component, group) -> component.load = group);
    enrol(
        spares,
        i -> timeline.spares().get(i).members(),
        (component, group) -> component.spares = group);
    enrol(
        shops,
        i -> timeline.queues().get(i).members(),
        (component, group) -> component.shop = group);
    this.queue = new EventQueue(circuit.size() + loads.length);
    this.random = random;
    this.exponential = ZigguratSampler.Exponential.of(random);
  }

  private List<Component> ranked(int[] leaves) {
    IntStream.range(0, leaves.length).forEach(rank -> componentAt[leaves[rank]].rank = rank);
    return Arrays.stream(leaves).mapToObj(leaf -> componentAt[leaf]).toList();
  }

  private <G> void enrol(
      G[] groups, IntFunction<int[]> members, BiConsumer<Component, G> enrolment) {
    IntStream.range(0, groups.length)
        .forEach(
            i ->
                Arrays.stream(members.apply(i))
                    .forEach(leaf -> enrolment.accept(componentAt[leaf], groups[i])));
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

  long componentsDown() {
    return Arrays.stream(components).filter(component -> !logic.works(component.leaf)).count();
  }

  /** Starts a trial that ends at the given time, with every part new. */
  void begin(double trialEnd) {
    meter.add(componentAt.length);
    end = trialEnd;
    now = 0;
    logic.renew();
    queue.clear();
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
    for (Component component : components) {
      enterService(component);
    }
    for (LoadGroup group : loads) {
      schedule(group.slot, group.nextFailure());
    }
  }

  /** Fails every component at once, to start from the other extreme. */
  void failAll() {
    Arrays.stream(components)
        .filter(component -> logic.works(component.leaf))
        .forEach(this::breakDown);
  }

  /** Plays on to the trial's end or its failure, or until the total of events reaches a limit. */
  boolean play(long mostEvents) {
    while (queue.firstTime() < NEVER
        && (logic.systemWorks() || timeline.question() != Question.LASTS)
        && events < mostEvents) {
      now = Math.max(now, queue.firstTime());
      int slot = queue.firstSlot();
      Component component =
          slot < componentAt.length
              ? componentAt[slot]
              : loads[slot - componentAt.length].nextToFail();
      Stop.check(++events);
      if (logic.works(component.leaf)) {
        fail(component);
      } else {
        repair(component);
      }
      if (narrator != null) {
        narrator.system(logic.systemWorks());
      }
    }
    return logic.systemWorks();
  }

  private void fail(Component component) {
    say(component.leaf, component.waiting ? "fails while waiting" : "fails");
    breakDown(component);
    SpareGroup group = component.spares;
    for (Component spare = group == null ? null : group.call();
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

  private void breakDown(Component component) {
    logic.turn(component.leaf);
    if (component.load != null) {
      component.load.leave(component, now);
      schedule(component.load.slot, component.load.nextFailure());
    }
    if (component.spares != null) {
      component.spares.leave(component);
    }
    if (component.shop == null || component.shop.admit(component)) {
      beginRepair(component);
    } else {
      say(component.leaf, "queues for repair");
      schedule(component.leaf, NEVER);
    }
  }

  private void beginRepair(Component component) {
    schedule(
        component.leaf,
        component.repair.happens()
            ? now + component.repair.durationAt(exponential.sample())
            : NEVER);
  }

  private void repair(Component component) {
    say(component.leaf, "is repaired");
    logic.turn(component.leaf);
    enterService(component);
    if (component.load != null) {
      schedule(component.leaf, NEVER);
      schedule(component.load.slot, component.load.nextFailure());
    }
    Component next = component.shop == null ? null : component.shop.finish();
    if (next != null) {
      say(next.leaf, "goes into repair");
      beginRepair(next);
    }
  }

  private void enterService(Component component) {
    double endurance = exponential.sample();
    if (component.load != null) {
      component.load.join(component, endurance, now);
      return;
    }
    double life = component.lifetime.ageAt(endurance);
    if (component.spares != null) {
      component.spares.join(component);
      component.lifeLeft = life;
      component.waitingSince = now;
      life /= component.waiting ? component.spares.rule.dormant() : 1;
    }
    schedule(component.leaf, now + life);
  }

  /** What would happen after the end stays off the queue. */
  private void schedule(int slot, double time) {
    queue.set(slot, time <= end ? time : NEVER);
  }

  private void say(int leaf, String happening) {
    if (narrator != null) {
      narrator.part(now, leaf, happening);
    }
  }
}
