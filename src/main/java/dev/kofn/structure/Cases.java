package dev.kofn.structure;

import static java.util.Objects.requireNonNull;

import dev.kofn.dependence.ChangeModel;
import dev.kofn.dependence.DeclaredModel;
import dev.kofn.dependence.DependenceModel;
import dev.kofn.dependence.DynamicModel;
import dev.kofn.dependence.Group;
import dev.kofn.dependence.entries.Entries;
import dev.kofn.model.Contrast;
import dev.kofn.model.Dependence;
import dev.kofn.model.Figures;
import dev.kofn.model.Part;
import dev.kofn.model.Scenario;
import dev.kofn.support.Stop;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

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

  /** The case of any contrast on the scenario's parts. */
  public Case of(Layout given, Contrast contrast) {
    List<Dependence> entries =
        contrast.models().stream().map(entry -> entry.atTimeOf(given.scenario())).toList();
    entries.forEach(models::checked);
    Map<Boolean, List<Dependence>> changing =
        entries.stream()
            .collect(Collectors.partitioningBy(entry -> models.of(entry) instanceof ChangeModel));
    List<Dependence> changes = requireNonNull(changing.get(true));
    Layout layout = changes.isEmpty() ? given : given.of(changed(given.scenario(), changes));
    EventOrder.checkFormulas(layout);
    List<String> changesMade =
        changes.stream()
            .map(entry -> Grouping.of(layout, entry))
            .map(each -> each.assumption(models.of(each.dependence()), each::group))
            .toList();
    List<Grouping> groupings =
        requireNonNull(changing.get(false)).stream()
            .map(entry -> Grouping.of(layout, entry))
            .toList();
    return EventOrder.matters(layout) || groupings.stream().anyMatch(this::needsHistories)
        ? overTime(layout, contrast.name(), groupings, new ArrayList<>(changesMade))
        : ofFinalStates(layout, contrast.name(), groupings, new ArrayList<>(changesMade));
  }

  private Scenario changed(Scenario given, List<Dependence> changes) {
    Scenario scenario = given;
    for (Dependence entry : changes) {
      Group keys = Group.of(entry, List.of());
      if (entry.within() != null) {
        throw keys.invalid("changes every instance of a part, and takes no 'within'");
      }
      Scenario.Builder builder = scenario.toBuilder();
      for (String name : entry.parts()) {
        Part part = requireNonNull(scenario.parts().get(name));
        Figures figures = ((ChangeModel) models.of(entry)).change(scenario.figures(part), keys);
        builder.part(name, figures, part.shared(), entry.location());
      }
      scenario = builder.measure(given.measure()).build();
    }
    return scenario;
  }

  private boolean needsHistories(Grouping grouping) {
    Group keys = Group.of(grouping.dependence(), List.of());
    return models.of(grouping.dependence()) instanceof DynamicModel model
        && (model.needsHistories(keys)
            || (hasChoice(model)
                && !keys.has(DynamicModel.OVER_TIME.name())
                && grouping.anyLife(life -> life.proofTest().isPresent())));
  }

  private static boolean hasChoice(DependenceModel model) {
    return DeclaredModel.keysOf(model).contains(DynamicModel.OVER_TIME);
  }

  private Case ofFinalStates(
      Layout layout, String name, List<Grouping> groupings, List<String> assumptions) {
    StaticGroups groups = new StaticGroups(layout, groupings);
    Set<String> warnings = new LinkedHashSet<>();
    for (Grouping grouping : groupings) {
      DependenceModel model = models.of(grouping.dependence());
      warnings.addAll(groups.add(grouping, model));
      assumptions.add(
          grouping.assumption(model, grouping::group)
              + (grouping.anyLife(life -> life.repair().happens())
                  ? " This ties their states at one moment"
                      + (hasChoice(model)
                          ? "; with 'over_time: true' it would act over time."
                          : ".")
                  : ""));
      if (grouping.groups().stream().allMatch(members -> members.length == 1)) {
        warnings.add(
            "No " + model.name() + " group has more than one member, so no parts fail together.");
      }
    }
    return new Case(
        name, layout, groups.circuit(), groups.groups(), null, assumptions, List.copyOf(warnings));
  }

  private Case overTime(
      Layout layout, String name, List<Grouping> groupings, List<String> assumptions) {
    TimelineBuilder builder = new TimelineBuilder(layout);
    Set<String> warnings = new LinkedHashSet<>();
    for (Grouping grouping : groupings) {
      Dependence entry = grouping.dependence();
      if (!(models.of(entry) instanceof DynamicModel model)) {
        throw Group.of(entry, List.of())
            .invalid(
                "says how parts stand at one moment, which has no defined meaning where the order"
                    + " of events matters; the nearest that have one are "
                    + Entries.NEAREST_OVER_TIME);
      }
      for (int[] members : grouping.groups()) {
        Stop.check();
        Group group = grouping.groupOverTime(members);
        model.act(group, builder.of(grouping, members));
        warnings.addAll(model.warnings(group));
      }
      assumptions.add(grouping.assumption(model, grouping::groupOverTime));
    }
    Timeline timeline = builder.build();
    warnings.addAll(builder.warnings());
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
