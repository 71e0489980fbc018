package dev.kofn.structure;

import static java.util.Objects.requireNonNull;

import dev.kofn.dependence.DependenceModel;
import dev.kofn.dependence.Group;
import dev.kofn.model.Contrast;
import dev.kofn.model.Dependence;
import dev.kofn.model.Probability;
import dev.kofn.support.Decimals;
import dev.kofn.support.Spelling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.stream.Stream;

/** Turns a scenario's contrasts into cases: finds each model, and forms its groups. */
public final class Cases {
  private final Map<String, DependenceModel> models = new LinkedHashMap<>();

  /** Knows the models on the class path and the given ones, which take precedence. */
  public Cases(List<DependenceModel> extra) {
    ServiceLoader.load(DependenceModel.class, DependenceModel.class.getClassLoader())
        .forEach(model -> models.put(model.name(), model));
    extra.forEach(model -> models.put(model.name(), model));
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
    if (TimeModels.orderMatters(layout)
        || contrast.models().stream()
            .anyMatch(model -> TimeModels.KEYS.containsKey(model.model()))) {
      return overTime(layout, contrast);
    }
    List<Tie> ties = new ArrayList<>();
    List<String> assumptions = new ArrayList<>();
    Set<String> warnings = new LinkedHashSet<>();
    BitSet taken = new BitSet();
    for (Dependence written : contrast.models()) {
      Dependence dependence = written.atTimeOf(layout.scenario());
      DependenceModel model = model(dependence);
      List<int[]> groups = groups(layout, dependence);
      // Copies share one law, which lets the exact engine solve them once.
      Map<List<Probability>, Tie> alike = new HashMap<>();
      for (int[] members : groups) {
        take(taken, members, layout, dependence);
        List<Probability> failures =
            Arrays.stream(members).mapToObj(leaf -> layout.circuit().works(leaf).not()).toList();
        Tie first = alike.get(failures);
        if (first == null) {
          Group group = Group.of(dependence, failures);
          first =
              new Tie(
                  members, model.mechanism(group), model.law(group), model.keepsMarginals(group));
          if (alike.isEmpty()) {
            assumptions.add(subject(dependence, groups) + ": " + model.describe(group));
          }
          warnings.addAll(model.warnings(group));
          alike.put(failures, first);
        }
        ties.add(new Tie(members, first.mechanism(), first.law(), first.keepsMarginals()));
      }
      if (groups.stream().allMatch(members -> members.length == 1)) {
        warnings.add(
            "No "
                + dependence.model()
                + " group has more than one member, so no parts fail together.");
      }
    }
    return new Case(
        contrast.name(), layout, layout.circuit(), ties, null, assumptions, List.copyOf(warnings));
  }

  private Case overTime(Layout layout, Contrast contrast) {
    TimeModels bound = new TimeModels(layout.scenario());
    List<String> assumptions = new ArrayList<>();
    for (Dependence dependence : contrast.models()) {
      if (!TimeModels.KEYS.containsKey(dependence.model())) {
        throw dependence
            .location()
            .error(
                "the "
                    + model(dependence).name()
                    + " model says how parts stand at the end, which has no defined meaning where"
                    + " the order of events matters: with repair during a mission, load_sharing,"
                    + " standby or crews");
      }
      assumptions.add(bound.add(layout, dependence));
    }
    boolean changesQuestion =
        bound.timeline().throughout()
            && !layout.circuit().isMonotone()
            && !TimeModels.orderMatters(layout);
    return new Case(
        contrast.name(),
        layout,
        layout.circuit(),
        List.of(),
        bound.timeline(),
        assumptions,
        changesQuestion
            ? List.of(
                "In this system a failure can also help. This case must work throughout the"
                    + " mission, while the independent one is judged only at its end.")
            : List.of());
  }

  private DependenceModel model(Dependence dependence) {
    DependenceModel model = models.get(dependence.model());
    if (model == null) {
      throw dependence
          .location()
          .error(
              "unknown model "
                  + Spelling.quote(dependence.model())
                  + Spelling.hint(
                      dependence.model(),
                      Stream.concat(models.keySet().stream(), TimeModels.KEYS.keySet().stream())
                          .toList()));
    }
    checkKeys(dependence, model.keys());
    return model;
  }

  static void checkKeys(Dependence dependence, List<String> keys) {
    List<String> known = Stream.concat(keys.stream(), Stream.of("parts", "within")).toList();
    dependence
        .settings()
        .forEach(
            (key, setting) -> {
              if (!keys.contains(key)) {
                throw setting
                    .location()
                    .error(
                        "unknown key "
                            + Spelling.quote(key)
                            + " for the "
                            + dependence.model()
                            + " model"
                            + Spelling.hint(key, known));
              }
            });
  }

  static List<int[]> groups(Layout layout, Dependence dependence) {
    Set<String> parts = new HashSet<>(dependence.parts());
    String within = dependence.within();
    Stream<int[]> candidates =
        within == null
            ? Stream.of(layout.leaves())
            : requireNonNull(layout.blockNodes().get(within)).stream().map(layout::leavesUnder);
    List<int[]> groups =
        candidates
            .map(
                leaves ->
                    Arrays.stream(leaves)
                        .filter(leaf -> parts.contains(layout.instance(leaf).name()))
                        .toArray())
            .filter(members -> members.length > 0)
            .toList();
    groups.stream()
        .flatMapToInt(Arrays::stream)
        .forEach(leaf -> parts.remove(layout.instance(leaf).name()));
    for (String part : dependence.parts()) {
      if (parts.contains(part)) {
        throw dependence
            .location()
            .error(
                "the system has no "
                    + Spelling.quote(part)
                    + (within == null ? "" : " within " + Spelling.quote(within))
                    + " to group");
      }
    }
    return groups;
  }

  static void take(BitSet taken, int[] members, Layout layout, Dependence dependence) {
    for (int leaf : members) {
      if (taken.get(leaf)) {
        throw dependence
            .location()
            .error(
                Spelling.quote(layout.instance(leaf).toString())
                    + " is in two groups of one contrast, which has no defined meaning; put the"
                    + " models in separate contrasts");
      }
      taken.set(leaf);
    }
  }

  static String subject(Dependence dependence, List<int[]> groups) {
    List<String> parts = dependence.parts();
    String names =
        parts.size() > 6
            ? String.join(", ", parts.subList(0, 5)) + " and " + (parts.size() - 5) + " more"
            : String.join(", ", parts);
    String size = Decimals.grouped(groups.get(0).length);
    return (parts.size() == 1 ? size + " x " + names : names)
        + (dependence.within() == null ? "" : " within each " + dependence.within());
  }
}
