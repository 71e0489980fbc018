package dev.kofn.read.mef;

import dev.kofn.formula.Formula;
import dev.kofn.formula.FormulaText;
import dev.kofn.formula.Tails;
import dev.kofn.model.Dependence;
import dev.kofn.support.Spelling;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Reads a common-cause group as a dependence model. */
final class CommonCause {
  private static final int MANY = Integer.MAX_VALUE;

  private CommonCause() {}

  static List<Element> members(Element group) {
    for (Element child : group.children()) {
      if (!Set.of("members", "distribution", "factors", "factor").contains(child.tag())) {
        throw child.error("does not belong in a common-cause group");
      }
    }
    return only(group, "members").children(2, MANY);
  }

  /** The expression for a member's total probability. */
  static Element distribution(Element group) {
    return only(group, "distribution").onlyChild();
  }

  static Dependence model(List<Definition> members, Expressions expressions) {
    Element group = members.get(0).element();
    String model = group.attribute("model").toLowerCase(Locale.ROOT);
    int lowest =
        switch (model) {
          case "beta-factor" -> members.size();
          case "mgl" -> 2;
          case "alpha-factor", "phi-factor" -> 1;
          default ->
              throw group.error(
                  "has the model " + Spelling.quote(model) + ", which is not supported");
        };
    List<Formula> factors = factors(members.get(0), lowest, members.size(), expressions);
    Dependence dependence =
        new Dependence(
            model.replace("-factor", ""),
            members.stream().map(Definition::name).toList(),
            null,
            Map.of(
                model.equals("beta-factor") ? "beta" : "factors",
                new Dependence.Setting(
                    (model.equals("alpha-factor") ? shares(factors) : factors)
                        .stream().map(CommonCause::text).toList(),
                    group.at())),
            group.at());
    if (model.equals("phi-factor")) {
      return dependence;
    }
    // Open-PSA divides a member's probability at one moment, which is not the default under tests.
    boolean tested =
        expressions
            .probability(distribution(group), members.get(0).container(), group)
            .constantsOf("periodic-test")
            .isPresent();
    return (tested ? dependence.with("over_time", "false") : dependence)
        .with("split", "probability");
  }

  /** Alpha factors count only by their proportions, and files rely on that. */
  private static List<Formula> shares(List<Formula> factors) {
    Formula total =
        factors.stream()
            .reduce(Formula.of(Tails.of(Double.MIN_NORMAL)), (a, b) -> Formula.of("add", a, b));
    return factors.stream().map(factor -> Formula.of("div", factor, total)).toList();
  }

  private static String text(Formula factor) {
    return factor.readsTime()
        ? "=" + FormulaText.write(factor)
        : Expressions.constant(factor).toString();
  }

  private static List<Formula> factors(
      Definition member, int lowest, int highest, Expressions expressions) {
    NavigableMap<Integer, Formula> byLevel = new TreeMap<>();
    int level = lowest - 1;
    for (Element factor :
        member.element().children().stream()
            .flatMap(
                child ->
                    child.tag().equals("factors")
                        ? child.children().stream()
                        : Stream.of(child).filter(lone -> lone.tag().equals("factor")))
            .toList()) {
      level = factor.attributes().containsKey("level") ? factor.count("level") : level + 1;
      if (level < lowest
          || level > highest
          || byLevel.put(
                  level, expressions.probability(factor.onlyChild(), member.container(), factor))
              != null) {
        throw factor.error(
            "has the level "
                + level
                + ", which is repeated or not from "
                + lowest
                + " to "
                + highest);
      }
    }
    if (byLevel.isEmpty() || byLevel.lastKey() - lowest + 1 != byLevel.size()) {
      throw member
          .element()
          .error("needs a factor for each level from " + lowest + " on, with no gap");
    }
    return List.copyOf(byLevel.values());
  }

  private static Element only(Element group, String tag) {
    List<Element> found =
        group.children().stream().filter(child -> child.tag().equals(tag)).toList();
    if (found.size() != 1) {
      throw group.error("needs one <" + tag + ">");
    }
    return found.get(0);
  }
}
