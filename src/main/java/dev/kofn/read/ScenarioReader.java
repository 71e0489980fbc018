package dev.kofn.read;

import dev.kofn.model.Contrast;
import dev.kofn.model.Dependence;
import dev.kofn.model.Measure;
import dev.kofn.model.Scenario;
import dev.kofn.read.text.BareAmounts;
import dev.kofn.read.text.TextFile;
import dev.kofn.support.DeepStack;
import dev.kofn.support.Spelling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads a scenario file, in YAML or JSON. */
public final class ScenarioReader {
  private static final List<String> KEYS =
      List.of(
          "name",
          "about",
          "parts",
          "blocks",
          "system",
          "claim",
          "target",
          "contrasts",
          "time",
          "measure",
          "view",
          "$schema");

  private final Map<String, Yaml> fields;
  private final Map<String, Yaml.Entry> parts;
  private final Map<String, Yaml.Entry> blocks;
  private final Names names;
  private final boolean json;

  private ScenarioReader(Yaml.Mapping document, boolean json) {
    this.fields = document.fields(KEYS);
    this.parts = section("parts");
    this.blocks = section("blocks");
    this.names = new Names(parts, blocks);
    this.json = json;
  }

  /** Reads a scenario's text. Errors name {@code file}, and the name defaults as given. */
  public static Scenario read(String text, String file, String defaultName) {
    return DeepStack.call(
        () -> {
          Yaml.Mapping document = YamlParser.parse(text, file).mapping("a scenario");
          return new ScenarioReader(document, text.matches("(?s)\\s*\\{\\s*\".*"))
              .scenario(Scenario.named(defaultName).location(document.at()));
        });
  }

  private Scenario scenario(Scenario.Builder scenario) {
    BlockReader blockReader = new BlockReader(names);
    BareAmounts bare = new BareAmounts();
    PartReader partReader = new PartReader(scenario, bare);
    parts.forEach((name, entry) -> partReader.read(name, entry.value(), entry.key().at()));
    blocks.forEach((name, entry) -> scenario.block(name, blockReader.read(entry.value())));
    section("contrasts")
        .forEach(
            (name, entry) ->
                scenario.contrast(
                    new Contrast(
                        name,
                        entry.value().items().stream()
                            .map(model -> dependence(model, partReader))
                            .toList(),
                        entry.key().at())));
    fields.forEach(
        (key, value) -> {
          switch (key) {
            case "name" -> scenario.name(value.text(key).replaceAll("\\s+", " "));
            case "about" -> scenario.about(value.isEmpty() ? "" : value.text(key));
            case "system" -> scenario.system(blockReader.read(value));
            case "target" -> scenario.target(value.probability(key));
            case "time" -> {
              scenario.time(value.amount(key), value.at());
              bare.note(key, value.amount(key), value.at());
              Amounts.warnOfPoint(value, key, scenario);
            }
            case "measure" -> scenario.measure(measure(value));
            case "view" -> scenario.faultTree(isFaultTree(value));
            case "claim" -> {
              value.at().attempt(() -> scenario.claim(value.probabilityText(key)));
            }
            default -> {
              // The sections are read above, and $schema is for editors.
            }
          }
        });
    return RepeatedMembers.flagged(bare.flagged(scenario.build()));
  }

  private Map<String, Yaml.Entry> section(String key) {
    Yaml section = fields.get(key);
    return section == null || section.isEmpty() ? Map.of() : section.mapping(key).byName();
  }

  private static boolean isFaultTree(Yaml view) {
    String typed = TextFile.key(view.text("view"));
    return switch (typed) {
      case "fault_tree" -> true;
      case "blocks" -> false;
      default ->
          throw view.at().error("view is blocks or fault_tree, not " + Spelling.quote(typed));
    };
  }

  private static Measure measure(Yaml value) {
    String typed = TextFile.key(value.text("measure"));
    return Arrays.stream(Measure.values())
        .filter(measure -> measure.toString().equals(typed))
        .findAny()
        .orElseThrow(
            () ->
                value
                    .at()
                    .error(
                        "measure is reliability, availability or average_availability, not "
                            + Spelling.quote(typed)));
  }

  private Dependence dependence(Yaml yaml, PartReader partReader) {
    Map<String, Yaml.Entry> entries = yaml.mapping("a dependence model").byKey();
    Yaml.Entry model = entries.remove("model");
    Yaml.Entry members = entries.remove("parts");
    Yaml.Entry within = entries.remove("within");
    if (model == null || members == null) {
      String missing = model == null ? "model" : "parts";
      String typo =
          entries.keySet().stream()
              .filter(key -> Spelling.hint(key, List.of(missing)).endsWith("?"))
              .findAny()
              .map(
                  key ->
                      ", and "
                          + Spelling.quote(key)
                          + " is unknown; did you mean '"
                          + missing
                          + "'?")
              .orElse("");
      throw yaml.at().error("a dependence model needs '" + missing + "'" + typo);
    }
    Map<String, Dependence.Setting> settings = new HashMap<>();
    entries.forEach(
        (key, entry) ->
            settings.putAll(
                entry.value() instanceof Yaml.Mapping figures
                    ? partReader.under(key, figures)
                    : Map.of(key, setting(key, entry))));
    return new Dependence(
        TextFile.key(model.value().text("model")),
        members.value().items().stream().map(part -> names.resolve(part.text("parts"))).toList(),
        within == null ? null : names.resolve(within.value().text("within")),
        settings,
        yaml.at());
  }

  private Dependence.Setting setting(String key, Yaml.Entry entry) {
    List<String> values = new ArrayList<>();
    for (Yaml item : entry.value().items()) {
      if (!json && item instanceof Yaml.Scalar scalar) {
        scalar.refuseDecimalComma();
      }
      values.add(item.amount(key));
    }
    return new Dependence.Setting(values, entry.key().at());
  }
}
