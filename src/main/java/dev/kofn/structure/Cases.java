package dev.kofn.structure;

import dev.kofn.dependence.DependenceModel;
import dev.kofn.dependence.DynamicModel;
import dev.kofn.dependence.Group;
import dev.kofn.model.Contrast;
import dev.kofn.model.Dependence;
import dev.kofn.model.Probability;
import dev.kofn.support.Stop;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Turns a scenario's contrasts into cases: finds each model, and applies it to its groups. */
public final class Cases {
  private final Models models;

  /** Knows the models on the class path and the given ones, which take precedence. */
  public Cases(List<DependenceModel> extra) {
    this.models = new Models(extra);
  }

  /** The models that it knows. */
  public Models models() {
    return models;
  }

  /** The independent case, then one for each contrast. */
  public List<Case> of(Layout layout) {
    List<Case> cases = new ArrayList<>(List.of(Case.independent(layout)));
    layout.scenario().contrasts().forEach(contrast -> cases.add(of(layout, contrast)));
    return cases;
  }

  /** The case of that name, which the scenario must have. */
  public Case named(Layout layout, String name) {
    return layout.scenario().contrasts().stream()
        .filter(contrast -> contrast.name().equals(name))
        .findAny()
        .map(contrast -> of(layout, contrast))
        .orElseGet(() -> Case.independent(layout));
  }

  private Case of(Layout layout, Contrast contrast) {
    List<Dependence> entries =
        contrast.models().stream().map(entry -> entry.atTimeOf(layout.scenario())).toList();
    entries.forEach(models::checked);
    return EventOrder.matters(layout) || entries.stream().anyMatch(this::needsHistories)
        ? overTime(layout, contrast.name(), entries)
        : ofFinalStates(layout, contrast.name(), entries);
  }

  private boolean needsHistories(Dependence entry) {
    return models.of(entry) instanceof DynamicModel dynamic
        && dynamic.needsHistories(Group.of(entry, List.of()));
  }

  private Case ofFinalStates(Layout layout, String name, List<Dependence> entries) {
    List<DependentGroup> groups = new ArrayList<>();
    List<String> assumptions = new ArrayList<>();
    Set<String> warnings = new LinkedHashSet<>();
    BitSet taken = new BitSet();
    for (Dependence entry : entries) {
      DependenceModel model = models.of(entry);
      Grouping grouping = Grouping.of(layout, entry);
      // Copies share one law, which lets the exact engine solve them once.
      Map<List<Probability>, DependentGroup> alike = new HashMap<>();
      for (int[] members : grouping.groups()) {
        Stop.check();
        grouping.claim(taken, members);
        Group group = grouping.group(members);
        DependentGroup first = alike.get(group.failures());
        if (first == null) {
          first =
              new DependentGroup(
                  members, model.mechanism(group), model.law(group), model.keepsMarginals(group));
          warnings.addAll(model.warnings(group));
          alike.put(group.failures(), first);
        }
        groups.add(
            new DependentGroup(members, first.mechanism(), first.law(), first.keepsMarginals()));
      }
      assumptions.add(grouping.assumption(model));
      if (grouping.groups().stream().allMatch(members -> members.length == 1)) {
        warnings.add(
            "No " + entry.model() + " group has more than one member, so no parts fail together.");
      }
    }
    return new Case(
        name, layout, layout.circuit(), groups, null, assumptions, List.copyOf(warnings));
  }

  private Case overTime(Layout layout, String name, List<Dependence> entries) {
    TimelineBuilder builder = new TimelineBuilder(layout);
    List<String> assumptions = new ArrayList<>();
    Set<String> warnings = new LinkedHashSet<>();
    for (Dependence entry : entries) {
      if (!(models.of(entry) instanceof DynamicModel model)) {
        throw entry
            .location()
            .error(
                "the "
                    + entry.model()
                    + " model says how parts stand at the end, which has no defined meaning where"
                    + " the order of events matters: with repair during a mission, or a model that"
                    + " acts over time");
      }
      Grouping grouping = Grouping.of(layout, entry);
      for (int[] members : grouping.groups()) {
        Stop.check();
        Group group = grouping.group(members);
        model.act(group, builder.of(grouping, members));
        warnings.addAll(model.warnings(group));
      }
      assumptions.add(grouping.assumption(model));
    }
    Timeline timeline = builder.build();
    if (timeline.question() == Question.LASTS
        && !layout.circuit().isMonotone()
        && !EventOrder.matters(layout)) {
      warnings.add(
          "In this system a failure can also help. This case must work throughout the mission,"
              + " while the independent one is judged only at its end.");
    }
    return new Case(
        name, layout, layout.circuit(), List.of(), timeline, assumptions, List.copyOf(warnings));
  }
}
