package dev.kofn.read.mef;

import static java.util.stream.Collectors.joining;

import dev.kofn.formula.Formula;
import dev.kofn.formula.Operator;
import dev.kofn.formula.Tails;
import dev.kofn.model.Probability;
import dev.kofn.read.text.Numbers;
import dev.kofn.support.Decimals;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Turns expressions into formulas of time. A random deviate stands for its mean. */
final class Expressions {
  private static final int MANY = Integer.MAX_VALUE;
  private static final int DEEPEST = 50_000;

  private final Symbols symbols;
  private final Cautions cautions;
  private final Map<String, Formula> parameters = new HashMap<>();
  private final Set<String> path = new LinkedHashSet<>();
  private boolean readsTime;

  Expressions(Symbols symbols, Cautions cautions) {
    this.symbols = symbols;
    this.cautions = cautions;
  }

  /** Whether any probability so far depends on the mission time. */
  boolean readsTime() {
    return readsTime;
  }

  /** The formula of a probability, whose range is checked now if time does not matter to it. */
  Formula probability(Element expression, String container, Element owner) {
    Formula formula = formula(expression, container);
    readsTime |= formula.readsTime();
    if (!formula.readsTime()) {
      double value = formula.at(0).value();
      if (value < 0 || value > 1) {
        throw owner.error(
            "has the probability " + Decimals.plain(value) + ", which is not from 0 to 1");
      }
    }
    return formula;
  }

  /** A constant probability, exactly as a stored scenario will read it back. */
  static Probability constant(Formula probability) {
    Tails value = probability.at(0);
    if (Math.min(value.value(), value.complement()) < Double.MIN_NORMAL) {
      return value.value() < 0.5 ? Probability.ZERO : Probability.ONE;
    }
    return Probability.parse(Decimals.plain(value.toDecimal()));
  }

  private Formula formula(Element expression, String container) {
    if (!expression.tag().equals("parameter")) {
      cautions.noteUnit(expression);
    }
    return switch (expression.tag()) {
      case "float", "int" -> Formula.of(number(expression));
      case "bool" -> Formula.of(Tails.of(expression.truth() ? 1 : 0));
      case "pi" -> Formula.of(Tails.of(Math.PI));
      case "system-mission-time" -> Formula.TIME;
      case "parameter" -> parameter(expression, container);
      case "ite" -> {
        List<Element> parts = expression.children(3, 3);
        yield choice(List.of(parts.subList(0, 2)), parts.get(2), container);
      }
      case "switch" -> {
        List<Element> parts = expression.children(1, MANY);
        yield choice(
            parts.stream().limit(parts.size() - 1L).map(Expressions::caseOf).toList(),
            parts.get(parts.size() - 1),
            container);
      }
      case "histogram" ->
          throw expression.error("is not supported, since tools disagree on its mean");
      case "test-initiating-event", "test-functional-event" ->
          throw Cautions.needsEventTree(expression);
      default -> call(expression, container);
    };
  }

  private static Tails number(Element literal) {
    String typed = literal.attribute("value");
    double value = Numbers.number(typed, "the value", literal.at());
    return Tails.of(Decimals.parse(typed.replace(',', '.')).orElse(BigDecimal.valueOf(value)));
  }

  private Formula call(Element call, String container) {
    Operator operator =
        Operator.named(call.tag()).orElseThrow(() -> call.error("is not an expression"));
    operator
        .objectionTo(call.children().size())
        .ifPresent(
            objection -> {
              throw call.error(objection);
            });
    List<Formula> arguments = new ArrayList<>();
    for (Element child : call.children()) {
      arguments.add(formula(child, container));
    }
    Formula formula = Formula.of(operator, arguments);
    if (!formula.readsTime() && !formula.at(0).isDefined()) {
      throw call.error("has no finite value: an argument is outside its domain");
    }
    return formula;
  }

  private static List<Element> caseOf(Element option) {
    if (!option.tag().equals("case")) {
      throw option.error("stands where a <case> should");
    }
    return option.children(2, 2);
  }

  /** A value that its condition rules out at all times is not read, and so need not be valid. */
  private Formula choice(List<List<Element>> cases, Element otherwise, String container) {
    if (cases.isEmpty()) {
      return formula(otherwise, container);
    }
    Formula condition = formula(cases.get(0).get(0), container);
    Element value = cases.get(0).get(1);
    List<List<Element>> rest = cases.subList(1, cases.size());
    if (condition.readsTime()) {
      return Formula.of(
          "ite", condition, formula(value, container), choice(rest, otherwise, container));
    }
    return condition.at(0).value() != 0
        ? formula(value, container)
        : choice(rest, otherwise, container);
  }

  private Formula parameter(Element reference, String container) {
    Definition definition = symbols.resolve(reference, container);
    String unit = reference.attributes().get("unit");
    if (unit != null && !unit.equalsIgnoreCase(definition.element().attributes().get("unit"))) {
      throw reference.error("is used with another unit than it is defined with");
    }
    Formula known = parameters.get(definition.name());
    if (known != null) {
      return known;
    }
    if (!path.add(definition.name()) || path.size() > DEEPEST) {
      throw reference.error(
          "is part of a cycle or an endless chain: "
              + path.stream().limit(20).collect(joining(" -> "))
              + " -> "
              + definition.name());
    }
    cautions.noteUnit(definition.element());
    Formula formula = formula(definition.element().onlyChild(), definition.container());
    path.remove(definition.name());
    parameters.put(definition.name(), formula);
    return formula;
  }
}
