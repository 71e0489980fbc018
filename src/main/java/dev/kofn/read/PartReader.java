package dev.kofn.read;

import dev.kofn.model.Behaviour;
import dev.kofn.model.Location;
import dev.kofn.model.Part;
import dev.kofn.support.Spelling;
import java.util.List;
import java.util.Map;

/** Reads the parts of a scenario file. */
final class PartReader {
  private static final List<String> KEYS =
      List.of("reliability", "unreliability", "availability", "unavailability", "shared");

  private PartReader() {}

  static Part read(String name, Yaml yaml, Location at) {
    if (!(yaml instanceof Yaml.Mapping mapping)) {
      return new Part(
          name,
          Behaviour.fixed("reliability", yaml.probability("the part " + Spelling.quote(name))),
          false,
          at);
    }
    Map<String, Yaml> fields = mapping.fields(KEYS);
    Yaml shared = fields.remove("shared");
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
    return new Part(
        name,
        behaviour(key, value.text(key), value.at()),
        shared != null && shared.flag("shared"),
        at);
  }

  /** The behaviour for a key that takes one figure. */
  static Behaviour behaviour(String key, String figure, Location at) {
    return Behaviour.fixed(key, Numbers.probability(figure, at));
  }
}
