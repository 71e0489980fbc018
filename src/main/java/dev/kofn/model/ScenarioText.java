package dev.kofn.model;

import static java.util.stream.Collectors.joining;

import dev.kofn.support.Decimals;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Pattern;

/** Writes a scenario as a scenario file that reads back the same. */
final class ScenarioText {
  private static final Pattern NEEDS_NO_QUOTES =
      Pattern.compile("(?!null$)[\\p{L}\\p{N}_.][\\p{L}\\p{N}_.%/()+ -]*(?<! )");

  /** A block takes up to three levels of YAML, of which a file may have 500. */
  private static final int DEEPEST_IN_PLACE = 100;

  private final Scenario scenario;
  private final Deque<Map.Entry<String, Block>> unwritten = new ArrayDeque<>();
  private int madeUpNames;

  private ScenarioText(Scenario scenario) {
    this.scenario = scenario;
  }

  static String of(Scenario scenario) {
    return new ScenarioText(scenario).text();
  }

  private String text() {
    StringBuilder text = new StringBuilder("name: " + quoted(scenario.name()) + "\n");
    if (!scenario.about().isEmpty()) {
      text.append("about: ").append(quoted(scenario.about())).append('\n');
    }
    if (scenario.isFaultTree()) {
      text.append("view: fault_tree\n");
    }
    if (scenario.measure() != Measure.RELIABILITY) {
      text.append("measure: ").append(scenario.measure()).append('\n');
    }
    scenario
        .time()
        .ifPresent(
            time ->
                text.append("time: ")
                    .append(
                        TimeAmount.duration(Decimals.plain(time))
                            .orIn(scenario.timeUnit().orElse(null)))
                    .append('\n'));
    text.append("parts:\n");
    scenario
        .parts()
        .forEach(
            (name, part) ->
                entry(
                    text,
                    name,
                    "{" + scenario.figures(part) + (part.shared() ? ", shared: true}" : "}")));
    unwritten.addAll(scenario.blocks().entrySet());
    String system = block(scenario.system(), 0);
    text.append(unwritten.isEmpty() ? "" : "blocks:\n");
    while (!unwritten.isEmpty()) {
      Map.Entry<String, Block> next = unwritten.remove();
      entry(text, next.getKey(), block(next.getValue(), 0));
    }
    text.append("system: ").append(system).append('\n');
    scenario.claim().ifPresent(claim -> text.append("claim: ").append(claim).append('\n'));
    scenario.target().ifPresent(target -> text.append("target: ").append(target).append('\n'));
    text.append(scenario.contrasts().isEmpty() ? "" : "contrasts:\n");
    for (Contrast contrast : scenario.contrasts()) {
      text.append("  ").append(quoted(contrast.name())).append(":\n");
      contrast
          .models()
          .forEach(model -> text.append("    - ").append(dependence(model)).append('\n'));
    }
    return text.toString();
  }

  private static void entry(StringBuilder text, String name, String value) {
    text.append("  ").append(quoted(name)).append(": ").append(value).append('\n');
  }

  /** A function of time that has no text is written as its value at the scenario's time. */
  static Figures figures(Part part, Scenario scenario) {
    return part.behaviour()
        .match(
            FiguresOfBehaviour::of,
            life -> FiguresOfBehaviour.of(life, scenario.timeUnit().orElse(null)),
            varying ->
                varying.failure() instanceof TimeFormula formula
                    ? Figures.of("formula", formula.toString())
                    : FiguresOfBehaviour.of(
                        new Behaviour.Fixed(
                            varying.failure().apply(scenario.time().orElse(0)).not(),
                            Measure.RELIABILITY)));
  }

  /** Puts a block off until later, under a name of its own. */
  private String named(Block block) {
    String name;
    do {
      name = "inner " + ++madeUpNames;
    } while (scenario.parts().containsKey(name) || scenario.blocks().containsKey(name));
    unwritten.add(Map.entry(name, block));
    return name;
  }

  private String block(Block block, int depth) {
    if (block instanceof Block.Named named) {
      return quoted(named.name());
    }
    if (block instanceof Block.Copies copies) {
      return quoted(copies.count() + " x " + copies.name());
    }
    if (depth == DEEPEST_IN_PLACE) {
      return named(block);
    }
    if (block instanceof Block.Network network) {
      String links =
          network.links().stream()
              .map(
                  link ->
                      list(
                          List.of(
                              quoted(link.a()), quoted(link.b()), block(link.member(), depth + 1))))
              .collect(joining(", "));
      return "{from: "
          + quoted(network.from())
          + ", to: "
          + quoted(network.to())
          + ", links: ["
          + links
          + "]}";
    }
    String members =
        list(block.members().stream().map(member -> block(member, depth + 1)).toList());
    if (block instanceof Block.Vote vote) {
      return "{"
          + vote.relation()
          + ": "
          + (vote.relation().hasThreshold() ? vote.k() + ", of: " : "")
          + members
          + "}";
    }
    return "{not: " + members + "}";
  }

  static String dependence(Dependence dependence) {
    StringJoiner text = new StringJoiner(", ", "{", "}");
    text.add("model: " + quoted(dependence.model())).add("parts: " + texts(dependence.parts()));
    if (dependence.within() != null) {
      text.add("within: " + quoted(dependence.within()));
    }
    Map<String, String> settings = new LinkedHashMap<>();
    dependence.settings().forEach((key, setting) -> settings.put(key, texts(setting.values())));
    if (!settings.isEmpty()) {
      text.add(NestedKeys.write(settings, ScenarioText::quoted));
    }
    return text.toString();
  }

  private static String texts(List<String> texts) {
    return list(texts.stream().map(ScenarioText::quoted).toList());
  }

  private static String list(List<String> items) {
    return items.size() == 1 ? items.get(0) : "[" + String.join(", ", items) + "]";
  }

  private static String quoted(String text) {
    return NEEDS_NO_QUOTES.matcher(text).matches() ? text : "'" + text.replace("'", "''") + "'";
  }
}
