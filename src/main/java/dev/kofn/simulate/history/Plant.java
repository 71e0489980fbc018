package dev.kofn.simulate.history;

import dev.kofn.structure.Layout;
import dev.kofn.structure.Timeline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * The components of a case and the groups that tie them, for one thread. On the agenda the
 * components have the first slots, then come the load groups, and last the common causes.
 */
final class Plant {
  final Component[] components;
  final LoadGroup[] loads;
  final CommonCauses[] causes;
  final SpareGroup[] spares;
  final RepairShop[] shops;
  final Coins[] coins;

  /** By leaf, and null where that has no life. */
  final Component[] componentAt;

  /** Room for the leaves that a trial finds failed at its start. */
  final int[] failedAtStart;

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
    this.loads = timeline.loads().stream().map(this::loadGroup).toArray(LoadGroup[]::new);
    this.causes =
        timeline.commonEvents().stream()
            .collect(
                Collectors.groupingBy(
                    Timeline.CommonEvent::factor, TreeMap::new, Collectors.toList()))
            .values()
            .stream()
            .map(events -> new CommonCauses(slots++, events))
            .toArray(CommonCauses[]::new);
    this.coins = Coins.of(layout, timeline.question());
    this.failedAtStart = new int[Arrays.stream(coins).mapToInt(kind -> kind.leaves().length).sum()];
  }

  int slots() {
    return slots;
  }

  private SpareGroup spareGroup(Timeline.Spares rule) {
    List<Component> members = ranked(rule.members());
    SpareGroup group = new SpareGroup(rule, members);
    members.forEach(member -> member.spares = group);
    return group;
  }

  private LoadGroup loadGroup(Timeline.Load rule) {
    List<Component> members = ranked(rule.members());
    LoadGroup group = new LoadGroup(slots++, rule, members);
    members.forEach(member -> member.load = group);
    return group;
  }

  private RepairShop shop(Timeline.RepairQueue rule) {
    RepairShop shop = new RepairShop(rule);
    at(rule.members()).forEach(member -> member.shop = shop);
    return shop;
  }

  private List<Component> ranked(int[] leaves) {
    for (int rank = 0; rank < leaves.length; rank++) {
      componentAt[leaves[rank]].rank = rank;
    }
    return at(leaves);
  }

  private List<Component> at(int[] leaves) {
    return Arrays.stream(leaves).mapToObj(leaf -> componentAt[leaf]).toList();
  }
}
