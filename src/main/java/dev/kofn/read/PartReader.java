package dev.kofn.read;

import dev.kofn.model.Figures;
import dev.kofn.model.Location;
import dev.kofn.model.Scenario;
import dev.kofn.read.text.BareAmounts;
import dev.kofn.support.Spelling;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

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
          "shared");

  private static final Map<String, List<String>> LIFETIMES =
      Map.of("weibull", List.of("shape", "scale"), "lognormal", List.of("mu", "sigma", "unit"));

  private final Scenario.Builder scenario;
  private final BareAmounts bare;

  PartReader(Scenario.Builder scenario, BareAmounts bare) {
    this.scenario = scenario;
    this.bare = bare;
  }

  /** Adds the part to the scenario. */
  void read(String name, Yaml yaml, Location at) {
    if (!(yaml instanceof Yaml.Mapping mapping)) {
      yaml.text("the part " + Spelling.quote(name));
      scenario.part(name, figure("reliability", yaml, null), false, at);
      return;
    }
    Map<String, Yaml> fields = mapping.fields(KEYS);
    Yaml shared = fields.remove("shared");
    Yaml mttr = fields.remove("mttr");
    if (fields.size() != 1) {
      throw at.error(
          "the part "
              + Spelling.quote(name)
              + (fields.isEmpty()
                  ? " needs a reliability or the like"
                  : " takes only one of " + String.join(" and ", fields.keySet())));
    }
    String key = fields.keySet().iterator().next();
    Yaml value = fields.values().iterator().next();
    List<String> nested = LIFETIMES.get(key);
    Figures figures = nested == null ? figure(key, value, null) : lifetime(value, nested);
    scenario.part(
        name,
        mttr == null ? figures : figure("mttr", mttr, figures),
        shared != null && shared.flag("shared"),
        at);
  }

  private Figures lifetime(Yaml yaml, List<String> keys) {
    Figures figures = null;
    for (Map.Entry<String, Yaml> field : yaml.mapping("a lifetime").fields(keys).entrySet()) {
      figures = figure(field.getKey(), field.getValue(), figures);
    }
    if (figures == null) {
      throw yaml.at().error("the lifetime needs '" + keys.get(0) + "'");
    }
    return figures;
  }

  private Figures figure(String key, Yaml value, @Nullable Figures others) {

    if (key.matches("un.*ability") && value.text(key).matches("(?i).*nines?")) {
      throw value.at().error("nines count success; write them under " + key.substring(2));
    }
    String text = key.endsWith("ability") ? value.probabilityText(key) : value.amount(key);
    bare.note(key, text, value.at());
    Amounts.warnOfPoint(value, key, scenario);
    return others == null ? Figures.of(key, text, value.at()) : others.and(key, text, value.at());
  }
}
