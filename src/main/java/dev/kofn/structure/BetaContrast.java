package dev.kofn.structure;

import static java.util.Objects.requireNonNull;

import dev.kofn.model.Contrast;
import dev.kofn.model.Dependence;
import dev.kofn.model.Probability;
import dev.kofn.model.Scenario;
import dev.kofn.support.Spelling;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The contrast that {@code --beta} adds to any scenario. */
public final class BetaContrast {
  private BetaContrast() {}

  /** The scenario itself if it has a beta model, and else with one for a sweep to vary. */
  public static Scenario implied(Scenario scenario) {
    return implied(scenario, false);
  }

  /** As {@link #implied(Scenario)}, where {@code asOneGroup} ties all parts together. */
  public static Scenario implied(Scenario scenario, boolean asOneGroup) {
    boolean has =
        scenario.contrasts().stream()
            .flatMap(contrast -> contrast.models().stream())
            .anyMatch(model -> model.model().equals("beta"));
    return has ? scenario : add(scenario, "beta", Probability.ZERO, asOneGroup);
  }

  /** The scenario with one more case: one group of all parts, or one for each kind with copies. */
  public static Scenario add(Scenario scenario, String name, Probability beta, boolean asOneGroup) {
    Map<String, List<Integer>> leaves = Layout.of(scenario).leavesByPart();
    Stream<List<String>> groups =
        asOneGroup
            ? Stream.of(List.copyOf(leaves.keySet()))
            : leaves.keySet().stream().map(List::of);
    List<Dependence> models =
        groups
            .filter(
                parts -> parts.size() > 1 || requireNonNull(leaves.get(parts.get(0))).size() > 1)
            .map(
                parts ->
                    new Dependence("beta", parts, null, Map.of(), scenario.location())
                        .with("beta", beta.toString()))
            .toList();
    if (models.isEmpty()) {
      throw scenario
          .location()
          .error(
              "--beta forms no group, since no part of "
                  + Spelling.quote(scenario.name())
                  + " has copies; write a contrast that names the parts");
    }
    boolean taken =
        scenario.contrasts().stream().anyMatch(contrast -> contrast.name().equals(name));
    return scenario.toBuilder()
        .contrast(new Contrast(taken ? name + " (added)" : name, models, scenario.location()))
        .build();
  }
}
