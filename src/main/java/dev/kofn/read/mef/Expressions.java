package dev.kofn.read.mef;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.kofn.model.Probability;
import dev.kofn.read.Numbers;
import dev.kofn.support.Decimals;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;

/** Evaluates expressions at one mission time. A random deviate stands for its mean. */
final class Expressions {
  private static final int MANY = Integer.MAX_VALUE;
  private static final int DEEPEST = 50_000;
  private static final Map<String, DoubleUnaryOperator> UNARY =
      Map.ofEntries(
          Map.entry("neg", x -> -x),
          Map.entry("abs", Math::abs),
          Map.entry("sqrt", Math::sqrt),
          Map.entry("exp", StrictMath::exp),
          Map.entry("log", StrictMath::log),
          Map.entry("log10", StrictMath::log10),
          Map.entry("sin", StrictMath::sin),
          Map.entry("cos", StrictMath::cos),
          Map.entry("tan", StrictMath::tan),
          Map.entry("asin", StrictMath::asin),
          Map.entry("acos", StrictMath::acos),
          Map.entry("atan", StrictMath::atan),
          Map.entry("sinh", StrictMath::sinh),
          Map.entry("cosh", StrictMath::cosh),
          Map.entry("tanh", StrictMath::tanh),
          Map.entry("ceil", Math::ceil),
          Map.entry("floor", Math::floor),
          Map.entry("not", x -> truth(x == 0)));
  private static final Map<String, DoubleBinaryOperator> BINARY =
      Map.of(
          "pow",
          StrictMath::pow,
          "mod",
          (a, b) -> (a - a % 1) % (b - b % 1),
          "eq",
          (a, b) -> truth(a == b),
          "df",
          (a, b) -> truth(a != b),
          "lt",
          (a, b) -> truth(a < b),
          "gt",
          (a, b) -> truth(a > b),
          "leq",
          (a, b) -> truth(a <= b),
          "geq",
          (a, b) -> truth(a >= b));
  private static final Map<String, DoubleBinaryOperator> FOLDED =
      Map.of(
          "add",
          Double::sum,
          "sub",
          (a, b) -> a - b,
          "mul",
          (a, b) -> a * b,
          "div",
          (a, b) -> a / b,
          "min",
          Math::min,
          "max",
          Math::max,
          "and",
          (a, b) -> truth(a != 0 && b != 0),
          "or",
          (a, b) -> truth(a != 0 || b != 0));

  private final Symbols symbols;
  private final double time;
  private final Map<String, Double> parameters = new HashMap<>();
  private final Set<String> path = new LinkedHashSet<>();
  private final Set<String> varying = new HashSet<>();
  private long timeReads;

  Expressions(Symbols symbols, double time) {
    this.symbols = symbols;
    this.time = time;
  }

  /** How often the mission time has been read, directly or through a parameter. */
  long timeReads() {
    return timeReads;
  }

  private double readTime() {
    timeReads++;
    return time;
  }

  private static double truth(boolean holds) {
    return holds ? 1 : 0;
  }

  Probability probability(Element expression, String container, Element owner) {
    double value = value(expression, container);
    if (value < 0 || value > 1) {
      throw owner.error(
          "has the probability " + Decimals.plain(value) + ", which is not from 0 to 1");
    }
    return Probability.of(value);
  }

  private double value(Element expression, String container) {
    double value = unchecked(expression, container);
    if (!Double.isFinite(value)) {
      throw expression.error("has no finite value: an argument is outside its domain");
    }
    return value;
  }

  private double unchecked(Element expression, String container) {
    String tag = expression.tag();
    BiFunction<Integer, Integer, double[]> arguments =
        (fewest, most) ->
            expression.children(fewest, most).stream()
                .mapToDouble(child -> value(child, container))
                .toArray();
    if (UNARY.containsKey(tag)) {
      return UNARY.get(tag).applyAsDouble(arguments.apply(1, 1)[0]);
    }
    if (BINARY.containsKey(tag) || FOLDED.containsKey(tag)) {
      return Arrays.stream(arguments.apply(2, BINARY.containsKey(tag) ? 2 : MANY))
          .reduce(requireNonNull(BINARY.getOrDefault(tag, FOLDED.get(tag))))
          .orElseThrow();
    }
    return switch (tag) {
      case "float", "int" ->
          Numbers.number(expression.attribute("value"), "the value", expression.at());
      case "bool" -> truth(expression.truth());
      case "pi" -> Math.PI;
      case "system-mission-time" -> readTime();
      case "parameter" -> parameter(expression, container);
      case "mean" -> Arrays.stream(arguments.apply(2, MANY)).average().orElseThrow();
      case "ite" ->
          value(
              expression
                  .children()
                  .get(value(expression.children(3, 3).get(0), container) != 0 ? 1 : 2),
              container);
      case "switch" -> choice(expression.children(1, MANY), container);
      case "histogram" ->
          throw expression.error("is not supported, since tools disagree on its mean");
      default -> BuiltIns.value(expression, arguments);
    };
  }

  private double choice(List<Element> cases, String container) {
    for (Element option : cases.subList(0, cases.size() - 1)) {
      if (!option.tag().equals("case")) {
        throw option.error("stands where a <case> should");
      }
      if (value(option.children(2, 2).get(0), container) != 0) {
        return value(option.children().get(1), container);
      }
    }
    return value(cases.get(cases.size() - 1), container);
  }

  private double parameter(Element reference, String container) {
    Definition definition = symbols.resolve(reference, container);
    String unit = reference.attributes().get("unit");
    if (unit != null && !unit.equals(definition.element().attributes().get("unit"))) {
      throw reference.error("is used with another unit than it is defined with");
    }
    Double known = parameters.get(definition.name());
    if (known != null) {
      timeReads += varying.contains(definition.name()) ? 1 : 0;
      return known;
    }
    if (!path.add(definition.name()) || path.size() > DEEPEST) {
      throw reference.error(
          "is part of a cycle or an endless chain: "
              + path.stream().limit(20).collect(joining(" -> "))
              + " -> "
              + definition.name());
    }
    long readsBefore = timeReads;
    double value = value(definition.element().onlyChild(), definition.container());
    if (timeReads > readsBefore) {
      varying.add(definition.name());
    }
    path.remove(definition.name());
    parameters.put(definition.name(), value);
    return value;
  }
}
