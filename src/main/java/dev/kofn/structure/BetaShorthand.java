package dev.kofn.structure;

import static java.util.Objects.requireNonNull;

import dev.kofn.model.Contrast;
import dev.kofn.model.Dependence;
import dev.kofn.model.Probability;
import dev.kofn.model.Scenario;
import dev.kofn.support.Decimals;
import dev.kofn.support.Spelling;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The contrast that {@code --beta} adds to any scenario, and that varying beta implies.
 *
 * @param asOneGroup whether all parts form one group, as in a table; else each kind with copies
 *     does
 */
public record BetaShorthand(Scenario scenario, boolean asOneGroup) {
  private static final String BETA = "beta";

  /** The scenario with a beta model, if one is to be varied and it has none. */
  public Scenario readyFor(List<String> varied) {
    boolean has =
        scenario.contrasts().stream()
            .flatMap(contrast -> contrast.models().stream())
            .anyMatch(model -> model.model().equals(BETA));
    return has || !variesBeta(varied) ? scenario : add(BETA, Probability.ZERO);
  }

  /** The scenario with one more case, which is named after its beta unless that is varied. */
  public Scenario with(Probability beta, List<String> varied) {
    return add(variesBeta(varied) ? BETA : BETA + " " + Decimals.typed(beta.toDecimal()), beta);
  }

  /** A quantity may be followed by its range. */
  private static boolean variesBeta(List<String> varied) {
    return varied.stream().anyMatch(quantity -> quantity.split("=", 2)[0].strip().equals(BETA));
  }

  private Scenario add(String name, Probability beta) {
    Map<String, List<Integer>> leaves = Layout.leavesByPart(scenario);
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
                    new Dependence(BETA, parts, null, Map.of(), scenario.location())
                        .with(BETA, beta.toString()))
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
