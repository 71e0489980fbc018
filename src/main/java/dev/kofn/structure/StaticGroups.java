package dev.kofn.structure;

import dev.kofn.dependence.CommonCauseModel;
import dev.kofn.dependence.DependenceModel;
import dev.kofn.dependence.Group;
import dev.kofn.model.Probability;
import dev.kofn.support.Spelling;
import dev.kofn.support.Stop;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Forms the groups of a case that depends only on final states. */
final class StaticGroups {
  /** Shares that sum to 1 may miss it by this much through rounding. */
  private static final double ROUNDING = 1e-12;

  private final Layout layout;
  private final BitSet inSeveral = new BitSet();

  /** The leaves whose own failure a model draws, and those whose figure common events share. */
  private final BitSet drawn = new BitSet();

  private final Map<Integer, Taken> taken = new HashMap<>();
  private final List<DependentGroup> groups = new ArrayList<>();

  private record Taken(double hazard, double probability, Grouping last) {
    Taken plus(Taken more) {
      return new Taken(hazard + more.hazard, probability + more.probability, more.last);
    }
  }

  /**
   * What a model makes of some members. Copies share one, which lets the exact engine solve it
   * once.
   */
  private record Applied(DependentGroup group, double hazard, double probability) {}

  StaticGroups(Layout layout, List<Grouping> groupings) {
    this.layout = layout;
    BitSet seen = new BitSet();
    groupings.stream()
        .flatMap(grouping -> grouping.groups().stream())
        .flatMapToInt(Arrays::stream)
        .forEach(
            leaf -> {
              inSeveral.set(leaf, seen.get(leaf));
              seen.set(leaf);
            });
  }

  /** Applies a model to its groups, and returns its warnings. */
  Set<String> add(Grouping grouping, DependenceModel model) {
    Set<String> warnings = new LinkedHashSet<>();
    Map<List<Object>, Applied> alike = new HashMap<>();
    for (int[] members : grouping.groups()) {
      Stop.check();
      Group group = grouping.group(members);
      boolean overlaps = Arrays.stream(members).anyMatch(inSeveral::get);
      Applied applied =
          alike.computeIfAbsent(
              List.of(group.failures(), overlaps),
              unseen -> {
                Applied first = apply(model, group, members, overlaps);
                warnings.addAll(model.warnings(group));
                return first;
              });
      if (!applied.group().onTop()) {
        grouping.claim(drawn, members);
      } else if (applied.hazard() + applied.probability() > 0) {
        Arrays.stream(members)
            .forEach(
                leaf ->
                    taken.merge(
                        leaf,
                        new Taken(applied.hazard(), applied.probability(), grouping),
                        Taken::plus));
      }
      groups.add(applied.group().on(members));
    }
    return warnings;
  }

  private static Applied apply(
      DependenceModel model, Group group, int[] members, boolean overlaps) {
    Optional<CommonCauseModel.CommonEvents> apart =
        overlaps && model instanceof CommonCauseModel common
            ? common.commonEvents(group)
            : Optional.empty();
    boolean keeps = model.keepsMarginals(group);
    return apart
        .map(
            events ->
                new Applied(
                    new DependentGroup(members, events.mechanism(), events.law(), keeps, true),
                    events.hazard(),
                    events.probability()))
        .orElseGet(
            () ->
                new Applied(
                    new DependentGroup(
                        members, model.mechanism(group), model.law(group), keeps, false),
                    0,
                    0));
  }

  List<DependentGroup> groups() {
    return groups;
  }

  /** The logic, in which each leaf has the probability that the common events leave to it. */
  Circuit circuit() {
    Circuit whole = layout.circuit();
    if (taken.isEmpty()) {
      return whole;
    }
    Circuit.Builder builder = new Circuit.Builder();
    for (int id = 0; id < whole.size(); id++) {
      Taken share = taken.get(id);
      builder.add(share == null ? whole.node(id) : new Node.Leaf(left(id, share).not()));
    }
    return builder.build(whole.root());
  }

  private Probability left(int leaf, Taken share) {
    share.last().claim(drawn, new int[] {leaf});
    Probability q = layout.circuit().works(leaf).not();
    double hazard = Double.isInfinite(q.hazard()) ? q.hazard() : q.hazard() - share.hazard();
    Probability rest = Probability.ofHazard(Math.max(0, hazard));
    double failure = rest.value() - share.probability();
    if (hazard < -ROUNDING * q.hazard() || failure < -ROUNDING * q.value()) {
      throw share
          .last()
          .dependence()
          .location()
          .error(
              "the common events of the groups of "
                  + Spelling.quote(layout.instance(leaf).toString())
                  + " take more than all of its failures; lower their shares, or add 'extra: true'"
                  + " to one");
    }
    return new Probability(Math.max(0, failure), rest.complement() + share.probability());
  }
}
