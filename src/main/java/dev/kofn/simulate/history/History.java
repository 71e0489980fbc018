package dev.kofn.simulate.history;

import dev.kofn.structure.Layout;
import dev.kofn.structure.Question;
import dev.kofn.structure.Timeline;
import dev.kofn.support.Stop;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;

/** Plays any case, part by part, from an agenda of what is due next. */
final class History implements Player {
  /** The time of an event that is not due within the trial. */
  private static final double NEVER = Double.POSITIVE_INFINITY;

  private final Timeline timeline;
  private final boolean endsAtFailure;
  private final Plant plant;
  private final LiveLogic logic;
  private final Agenda agenda;
  private final Stop.Meter meter = new Stop.Meter();

  private Draws draws;
  private @Nullable Narrator narrator;
  private double end;
  private double now;
  private long events;

  History(Layout layout, Timeline timeline, UniformRandomProvider random) {
    this.timeline = timeline;
    this.endsAtFailure = timeline.question() == Question.LASTS;
    this.plant = new Plant(layout, timeline);
    this.logic = new LiveLogic(layout.circuit());
    this.agenda = Agenda.of(plant.slots());
    this.draws = new Draws(random, timeline.factors());
  }

  @Override
  public void use(UniformRandomProvider stream) {
    draws = new Draws(stream, timeline.factors());
    Arrays.stream(plant.cohorts).forEach(Cohort::sort);
  }

  @Override
  public void tell(Narrator listener) {
    narrator = listener;
  }

  @Override
  public long events() {
    return events;
  }

  @Override
  public double now() {
    return now;
  }

  long componentsDown() {
    return Arrays.stream(plant.components).filter(each -> !logic.works(each.leaf)).count();
  }

  @Override
  public void begin(Horizon horizon) {
    meter.add(1 + plant.componentAt.length);
    draws.renew();
    end = horizon.draw(draws);
    now = 0;
    if (narrator != null) {
      narrator.begin(draws, end);
    }
    logic.renew();
    agenda.clear(end);
    for (LoadGroup group : plant.loads) {
      group.renew();
    }
    for (SpareGroup group : plant.spares) {
      group.renew();
    }
    for (RepairShop shop : plant.shops) {
      shop.renew();
    }
    for (Cohort cohort : plant.cohorts) {
      cohort.renew();
    }
    for (Cohort cohort : plant.cohorts) {
      agenda.set(cohort.slot, cohort.nextFailure(now, draws));
    }
    for (Component component : plant.individuals) {
      enterService(component);
    }
    for (LoadGroup group : plant.loads) {
      agenda.set(group.slot, group.nextFailure());
    }
    for (CommonCauses causes : plant.causes) {
      agenda.set(causes.slot, causes.gap(draws));
    }
    for (int i = 0, count = plant.startingFailures.draw(draws, end); i < count; i++) {
      startFailed(plant.startingFailures.leaf(i));
    }
  }

  private void startFailed(int leaf) {
    if (narrator != null) {
      narrator.failedAtStart(leaf);
    }
    if (plant.componentAt[leaf] == null) {
      logic.turn(leaf);
    } else {
      breakDown(plant.componentAt[leaf]);
    }
  }

  /** Fails every component at once, to start from the other extreme. */
  void failAll() {
    Arrays.stream(plant.components)
        .filter(component -> logic.works(component.leaf))
        .forEach(this::breakDown);
  }

  @Override
  public boolean play(long mostEvents) {
    boolean over = judge();
    int slot = agenda.firstSlot();
    while (!over && slot >= 0 && events < mostEvents) {
      double due = agenda.timeOf(slot);
      now = due > now ? due : now;
      Stop.check(++events);
      boolean failure = happen(slot);
      slot = agenda.firstSlot();
      // Tests and fixed repairs can coincide, and the states between them last no time.
      over = (failure || slot < 0 || agenda.timeOf(slot) > now) && judge();
    }
    return logic.systemWorks();
  }

  /** Whether the system's present state ends the trial. */
  private boolean judge() {
    if (narrator != null) {
      narrator.system(logic.systemWorks());
    }
    return endsAtFailure && !logic.systemWorks();
  }

  /** Plays the event in a slot, and returns whether it was one that fails parts. */
  private boolean happen(int slot) {
    Component component;
    if (slot < plant.components.length) {
      component = plant.components[slot];
    } else {
      int cohort = slot - plant.components.length;
      int load = cohort - plant.cohorts.length;
      if (load >= plant.loads.length) {
        strike(plant.causes[load - plant.loads.length]);
        return true;
      }
      component =
          load < 0 ? plant.cohorts[cohort].nextToFail(draws) : plant.loads[load].nextToFail();
    }
    if (logic.works(component.leaf)) {
      fail(component);
      callSpares(component.spares);
      return true;
    }
    if (component.hidden) {
      say(component, "is found failed by its test");
      seekRepair(component);
    } else {
      repair(component);
    }
    return false;
  }

  private void strike(CommonCauses causes) {
    agenda.set(causes.slot, now + causes.gap(draws));
    int struck = causes.strike(draws);
    meter.add(struck);
    if (narrator != null) {
      narrator.commonEvent(
          now, IntStream.range(0, struck).map(causes::victim).filter(logic::works).toArray());
    }
    for (int i = 0; i < struck; i++) {
      if (logic.works(causes.victim(i))) {
        breakDown(plant.componentAt[causes.victim(i)]);
      }
    }
    for (int i = 0; i < struck && plant.spares.length > 0; i++) {
      callSpares(plant.componentAt[causes.victim(i)].spares);
    }
  }

  private void fail(Component component) {
    if (narrator != null) {
      narrator.failure(now, component);
    }
    breakDown(component);
  }

  private void callSpares(@Nullable SpareGroup group) {
    if (group == null) {
      return;
    }
    for (Component spare = group.call(); spare != null; spare = group.call()) {
      if (draws.uniform() >= group.rule.starts().complement()) {
        say(spare, "starts");
        agenda.set(
            spare.slot, now + spare.lifeLeft - group.rule.dormant() * (now - spare.waitingSince));
        continue;
      }
      say(spare, "fails to start");
      breakDown(spare);
      while (group.rule.stops() && group.anyWaits()) {
        say(group.firstWaiting(), "is lost with the switch");
        breakDown(group.firstWaiting());
      }
    }
  }

  private void breakDown(Component component) {
    logic.turn(component.leaf);
    if (component.cohort != null && component.cohort.holds(component)) {
      component.cohort.leave(component, now);
      reschedule(component.cohort);
    }
    if (component.load != null) {
      component.load.leave(component, now);
      agenda.set(component.load.slot, component.load.nextFailure());
    }
    if (component.spares != null) {
      component.spares.leave(component);
    }
    if (component.test == null) {
      seekRepair(component);
    } else {
      component.hidden = true;
      agenda.set(component.slot, TestTimes.next(component.test, now, end));
    }
  }

  private void seekRepair(Component component) {
    component.hidden = false;
    if (component.shop == null || component.shop.admit(component)) {
      beginRepair(component);
    } else {
      say(component, "queues for repair");
      agenda.set(component.slot, NEVER);
    }
  }

  private void beginRepair(Component component) {
    agenda.set(
        component.slot,
        component.repair.happens() ? now + component.repair.durationAt(draws.hazard()) : NEVER);
  }

  private void repair(Component component) {
    say(component, "is repaired");
    logic.turn(component.leaf);
    if (component.cohort == null || component.cohort.ages) {
      enterService(component);
    } else {
      agenda.set(component.slot, NEVER);
      component.cohort.join(component);
      reschedule(component.cohort);
    }
    if (component.load != null) {
      agenda.set(component.slot, NEVER);
      agenda.set(component.load.slot, component.load.nextFailure());
    }
    Component next = component.shop == null ? null : component.shop.finish();
    if (next != null) {
      say(next, "goes into repair");
      beginRepair(next);
    }
  }

  private void enterService(Component component) {
    double endurance = draws.hazard(1 / component.ownShare, component.factor);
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
    agenda.set(component.slot, now + life);
  }

  private void reschedule(Cohort changed) {
    for (Cohort cohort : changed.peers) {
      agenda.set(cohort.slot, cohort.nextFailure(now, draws));
    }
  }

  private void say(Component component, String happening) {
    if (narrator != null) {
      narrator.part(now, component.leaf, happening);
    }
  }
}
