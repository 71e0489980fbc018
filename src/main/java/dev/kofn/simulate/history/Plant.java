package dev.kofn.simulate.history;

import dev.kofn.model.Lifetime;
import dev.kofn.structure.Layout;
import dev.kofn.structure.Timeline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The components of a case and the groups that tie them, for one thread. On the agenda the
 * components have the first slots, then come the cohorts and the load groups, and last the common
 * causes.
 */
final class Plant {
  /** Fewer alike components are played faster each by its own clock. */
  private static final int SMALLEST_COHORT = 6;

  /** A change of load redraws each cohort that bears it. With more, a load group is faster. */
  private static final int MOST_COHORTS_UNDER_LOAD = 3;

  final Component[] components;

  /** The components that are in no cohort. */
  final Component[] individuals;

  final Cohort[] cohorts;
  final LoadGroup[] loads;
  final CommonCauses[] causes;
  final SpareGroup[] spares;
  final RepairShop[] shops;
  final StartingFailures startingFailures;

  /** By leaf, and null where that has no life. */
  final Component[] componentAt;

  private int slots;

  Plant(Layout layout, Timeline timeline) {
    this.componentAt = new Component[layout.circuit().size()];
    List<Component> all = new ArrayList<>();
    for (int leaf : layout.leaves()) {
      layout
          .part(leaf)
          .behaviour()
          .life()
          .ifPresent(life -> all.add(new Component(slots++, leaf, life, timeline.ownShare(leaf))));
    }
    all.forEach(component -> componentAt[component.leaf] = component);
    this.components = all.toArray(Component[]::new);
    for (int factor = 0; factor < timeline.factors().size(); factor++) {
      for (int leaf : timeline.factors().get(factor).members()) {
        componentAt[leaf].factor = factor;
      }
    }
    this.spares = timeline.spares().stream().map(this::spareGroup).toArray(SpareGroup[]::new);
    this.shops = timeline.queues().stream().map(this::shop).toArray(RepairShop[]::new);
    Map<Boolean, List<Timeline.Load>> loadsBySuitability =
        timeline.loads().stream().collect(Collectors.partitioningBy(this::suitsCohorts));
    this.cohorts = cohorts(timeline, loadsBySuitability.getOrDefault(true, List.of()));
    this.loads =
        loadsBySuitability.getOrDefault(false, List.of()).stream()
            .map(this::loadGroup)
            .toArray(LoadGroup[]::new);
    this.individuals = all.stream().filter(each -> each.cohort == null).toArray(Component[]::new);
    this.causes =
        timeline.commonEvents().stream()
            .collect(
                Collectors.groupingBy(
                    Timeline.CommonEvent::factor, TreeMap::new, Collectors.toList()))
            .values()
            .stream()
            .map(events -> new CommonCauses(slots++, events))
            .toArray(CommonCauses[]::new);
    this.startingFailures = new StartingFailures(layout, timeline.question());
  }

  int slots() {
    return slots;
  }

  /** What two components must have in common to have the same hazard when new. */
  private record Hazard(Lifetime lifetime, double ownShare, int factor) {
    Hazard(Component component) {
      this(component.lifetime, component.ownShare, component.factor);
    }
  }

  private static Collection<List<Component>> byHazard(Stream<Component> members) {
    return members
        .collect(Collectors.groupingBy(Hazard::new, LinkedHashMap::new, Collectors.toList()))
        .values();
  }

  private boolean suitsCohorts(Timeline.Load rule) {
    List<Component> members = at(rule.members());
    return members.stream().allMatch(member -> member.lifetime.constantRate().isPresent())
        && byHazard(members.stream()).size() <= MOST_COHORTS_UNDER_LOAD;
  }

  private Cohort[] cohorts(Timeline timeline, List<Timeline.Load> suitableLoads) {
    List<Cohort> found = new ArrayList<>();
    for (Timeline.Load rule : suitableLoads) {
      Cohort[] bearers =
          byHazard(at(rule.members()).stream()).stream().map(this::cohort).toArray(Cohort[]::new);
      for (Cohort bearer : bearers) {
        bearer.shareLoad(bearers, rule.multipliers());
        found.add(bearer);
      }
    }
    BitSet loaded = new BitSet();
    timeline.loads().forEach(rule -> Arrays.stream(rule.members()).forEach(loaded::set));
    Stream<Component> free =
        Arrays.stream(components).filter(each -> each.spares == null && !loaded.get(each.leaf));
    byHazard(free).stream()
        .filter(alike -> alike.size() >= SMALLEST_COHORT)
        .forEach(alike -> found.add(cohort(alike)));
    return found.toArray(Cohort[]::new);
  }

  private Cohort cohort(List<Component> members) {
    Cohort cohort = new Cohort(slots++, ranked(members));
    members.forEach(member -> member.cohort = cohort);
    return cohort;
  }

  private SpareGroup spareGroup(Timeline.Spares rule) {
    List<Component> members = ranked(at(rule.members()));
    SpareGroup group = new SpareGroup(rule, members);
    members.forEach(member -> member.spares = group);
    return group;
  }

  private LoadGroup loadGroup(Timeline.Load rule) {
    List<Component> members = ranked(at(rule.members()));
    LoadGroup group = new LoadGroup(slots++, rule, members);
    members.forEach(member -> member.load = group);
    return group;
  }

  private RepairShop shop(Timeline.RepairQueue rule) {
    RepairShop shop = new RepairShop(rule);
    at(rule.members()).forEach(member -> member.shop = shop);
    return shop;
  }

  private static List<Component> ranked(List<Component> members) {
    for (int rank = 0; rank < members.size(); rank++) {
      members.get(rank).rank = rank;
    }
    return members;
  }

  private List<Component> at(int[] leaves) {
    return Arrays.stream(leaves).mapToObj(leaf -> componentAt[leaf]).toList();
  }
}
