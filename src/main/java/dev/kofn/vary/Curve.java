package dev.kofn.vary;

import dev.kofn.exact.ClosedForms;
import dev.kofn.exact.ExactEngine;
import dev.kofn.exact.budget.UnsolvedException;
import dev.kofn.model.Behaviour;
import dev.kofn.model.Contrast;
import dev.kofn.model.InputException;
import dev.kofn.model.Probability;
import dev.kofn.model.ProofTest;
import dev.kofn.model.Scenario;
import dev.kofn.structure.Case;
import dev.kofn.structure.Cases;
import dev.kofn.structure.Layout;
import dev.kofn.study.Prepared;
import dev.kofn.support.Decimals;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** A scenario as a function of one quantity, with any other varied quantity held fixed. */
final class Curve {
  final Scenario scenario;
  final Quantity along;
  final Map<String, BigDecimal> fixed;
  private final Cases cases;

  Curve(Scenario scenario, String along, Map<String, BigDecimal> fixed, Cases cases) {
    this(scenario, Quantity.named(along, scenario, cases.models()), fixed, cases);
  }

  Curve(Scenario scenario, Quantity along, Map<String, BigDecimal> fixed, Cases cases) {
    this.scenario = scenario;
    this.along = along;
    this.fixed = fixed;
    this.cases = cases;
  }

  Map<String, BigDecimal> point(BigDecimal value) {
    Map<String, BigDecimal> point = new LinkedHashMap<>(Map.of(along.name(), Decimals.tidy(value)));
    point.putAll(fixed);
    return point;
  }

  Prepared prepare(BigDecimal value) {
    try {
      return Prepared.of(varied(value), cases);
    } catch (InputException e) {
      throw e.location().error("at " + Decimals.point(point(value)) + ": " + e.reason());
    }
  }

  private Scenario varied(BigDecimal value) {
    // k passes through its least value, since it must fit the copies at every step.
    Map<String, BigDecimal> point = point(value);
    BigDecimal k = point.size() > 1 ? point.remove("k") : null;
    Scenario varied =
        k == null
            ? scenario
            : Quantity.named("k", scenario, cases.models()).set(scenario, BigDecimal.ONE);
    if (k != null) {
      point.put("k", k);
    }
    for (Map.Entry<String, BigDecimal> setting : point.entrySet()) {
      varied =
          (setting.getKey().equals(along.name())
                  ? along
                  : Quantity.named(setting.getKey(), scenario, cases.models()))
              .set(varied, setting.getValue());
    }
    return varied;
  }

  /** The exact probability that a case works at a value; empty if that is invalid or unsolved. */
  Optional<Probability> works(String caseName, BigDecimal value) {
    try {
      Layout layout = ClosedForms.layout(varied(value));
      return Optional.of(ExactEngine.solve(cases.named(layout, caseName)).works());
    } catch (InputException | UnsolvedException outsideTheDomain) {
      return Optional.empty();
    }
  }

  /** The case at the scenario's own values. */
  Case given(String caseName) {
    return cases.named(ClosedForms.layout(scenario), caseName);
  }

  /** The proof tests of a case at a value. */
  List<ProofTest> tests(String caseName, BigDecimal value) {
    return tests(prepare(value).cases().get(caseNames().indexOf(caseName)));
  }

  static List<ProofTest> tests(Case subject) {
    return subject.layout().scenario().parts().values().stream()
        .flatMap(part -> part.behaviour().life().flatMap(Behaviour.WithLife::proofTest).stream())
        .distinct()
        .toList();
  }

  List<String> caseNames() {
    return Stream.concat(
            Stream.of(Contrast.INDEPENDENT), scenario.contrasts().stream().map(Contrast::name))
        .toList();
  }
}
