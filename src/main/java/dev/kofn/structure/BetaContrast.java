package dev.kofn.structure;

import dev.kofn.model.Contrast;
import dev.kofn.model.Dependence;
import dev.kofn.model.Probability;
import dev.kofn.model.Scenario;
import dev.kofn.support.Spelling;
import java.util.ArrayList;
import java.util.List;

/** The contrast that {@code --beta} adds to any scenario. */
public final class BetaContrast {
  private BetaContrast() {}

  /** The scenario with one more case, named after the factor. */
  public static Scenario add(Scenario scenario, Probability beta) {
    return add(scenario, "beta " + beta, beta);
  }

  /** The scenario with one more case, in which each kind of part that has copies is a group. */
  public static Scenario add(Scenario scenario, String name, Probability beta) {
    List<Dependence> models = new ArrayList<>();
    Layout.of(scenario)
        .leavesByPart()
        .forEach(
            (part, leaves) -> {
              if (leaves.size() > 1) {
                models.add(Dependence.of("beta", part).with("beta", beta.toString()));
              }
            });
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
