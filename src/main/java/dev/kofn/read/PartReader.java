package dev.kofn.read;

import dev.kofn.model.Dependence;
import dev.kofn.model.Figures;
import dev.kofn.model.Location;
import dev.kofn.model.Scenario;
import dev.kofn.read.text.BareAmounts;
import dev.kofn.support.Spelling;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads the parts of a scenario file. */
final class PartReader {
  private static final List<String> KEYS =
      List.of(
          "reliability",
          "unreliability",
          "availability",
          "unavailability",
          "failure_rate",
          "mttf",
          "mtbf",
          "afr",
          "fit",
          "fpmh",
          "weibull",
          "lognormal",
          "formula",
          "mttr",
          "repair",
          "test_interval",
          "first_test",
          "failed_at_start",
          "shared");

  private static final Map<String, List<String>> NESTED =
      Map.of(
          "weibull", List.of("shape", "scale"),
          "lognormal", List.of("mu", "sigma", "unit"),
          "repair", List.of("fixed", "weibull", "lognormal"));

  private static final Set<String> FAILURES =
      Set.of("unreliability", "unavailability", "failed_at_start");
  private static final Pattern NINES = Pattern.compile("(?i).*nines?");

  private final Scenario.Builder scenario;
  private final BareAmounts bare;

  PartReader(Scenario.Builder scenario, BareAmounts bare) {
    this.scenario = scenario;
    this.bare = bare;
  }

  /** Adds the part to the scenario. */
  void read(String name, Yaml yaml, Location at) {
    if (!(yaml instanceof Yaml.Mapping mapping)) {
      if (!(yaml instanceof Yaml.Scalar) || yaml.isEmpty()) {
        // This refuses the part by its name, which is too slow to spell out for every good one.
        yaml.text("the part " + Spelling.quote(name));
      }
      scenario.part(name, figure("reliability", yaml), false, at);
      return;
    }
    Map<String, Yaml> fields = mapping.fields(KEYS);
    Yaml shared = fields.remove("shared");
    Figures figures =
        flattened("", fields)
            .map(field -> figure(field.getKey(), field.getValue()))
            .reduce(Figures::beside)
            .orElseThrow(
                () ->
                    at.error(
                        "the part " + Spelling.quote(name) + " needs a reliability or the like"));
    scenario.part(name, figures, shared != null && shared.flag("shared"), at);
  }

  /** The keys of a part that stand under a key of a model, by their paths from that key. */
  Map<String, Dependence.Setting> under(String key, Yaml.Mapping mapping) {
    Map<String, Yaml> fields = mapping.fields(KEYS.subList(0, KEYS.indexOf("shared")));
    if (fields.isEmpty()) {
      throw mapping.at().error(key + " has no value");
    }
    return flattened("", fields)
        .collect(
            Collectors.toMap(
                field -> key + "." + field.getKey(),
                field ->
                    new Dependence.Setting(
                        List.of(text(field.getKey(), field.getValue())), field.getValue().at())));
  }

  private static Stream<Map.Entry<String, Yaml>> flattened(
      String prefix, Map<String, Yaml> fields) {
    return fields.entrySet().stream()
        .flatMap(
            field -> {
              List<String> inner = NESTED.get(field.getKey());
              if (inner == null) {
                return Stream.of(Map.entry(prefix + field.getKey(), field.getValue()));
              }
              Map<String, Yaml> nested =
                  field
                      .getValue()
                      .mapping(field.getKey() + ", with " + String.join(", ", inner) + ",")
                      .fields(inner);
              if (nested.isEmpty()) {
                throw field.getValue().at().error(field.getKey() + " needs '" + inner.get(0) + "'");
              }
              return flattened(prefix + field.getKey() + ".", nested);
            });
  }

  private Figures figure(String path, Yaml value) {
    return Figures.of(path, text(path, value), value.at());
  }

  private String text(String path, Yaml value) {
    String key = path.substring(path.lastIndexOf('.') + 1);
    if (FAILURES.contains(key) && NINES.matcher(value.text(key)).matches()) {
      throw value
          .at()
          .error(
              "nines count success"
                  + (key.startsWith("un") ? "; write them under " + key.substring(2) : ""));
    }
    String text =
        key.endsWith("ability") || key.equals("failed_at_start")
            ? value.probabilityText(key)
            : value.amount(key);
    bare.note(key, text, value.at());
    Amounts.warnOfPoint(value, key, scenario);
    return text;
  }
}
