package dev.kofn.read;

import dev.kofn.model.Behaviour;
import dev.kofn.model.Lifetime;
import dev.kofn.model.Location;
import dev.kofn.model.Part;
import dev.kofn.support.Spelling;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;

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
          "weibull",
          "lognormal",
          "mttr",
          "shared");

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
    Behaviour behaviour =
        switch (key) {
          case "weibull" -> lifetime(value, "shape", "scale", Lifetime.Weibull::new);
          case "lognormal" -> lifetime(value, "mu", "sigma", Lifetime.Lognormal::new);
          default -> behaviour(key, value.text(key), value.at());
        };
    return new Part(
        name,
        mttr == null ? behaviour : repaired(behaviour, mttr.text("mttr"), mttr.at()),
        shared != null && shared.flag("shared"),
        at);
  }

  /** The behaviour for a key that takes one figure. */
  static Behaviour behaviour(String key, String figure, Location at) {
    return at.attempt(
        () ->
            switch (key) {
              case "mttf" ->
                  new Behaviour.Timed(
                      Lifetime.Exponential.withMean(Numbers.number(figure, key, at)), null);
              case "failure_rate" ->
                  new Behaviour.Timed(
                      new Lifetime.Exponential(Numbers.number(figure, key, at)), null);
              default -> Behaviour.fixed(key, Numbers.probability(figure, at));
            });
  }

  static Behaviour repaired(Behaviour behaviour, String mttr, Location at) {
    if (!(behaviour instanceof Behaviour.Timed timed)) {
      throw at.error("mttr goes with a lifetime such as mttf, not with a bare probability");
    }
    return at.attempt(
        () -> new Behaviour.Timed(timed.lifetime(), Numbers.number(mttr, "mttr", at)));
  }

  private static Behaviour lifetime(
      Yaml yaml, String first, String second, BiFunction<Double, Double, Lifetime> kind) {
    Map<String, Yaml> fields = yaml.mapping("a lifetime").fields(List.of(first, second));
    Function<String, Double> number =
        key ->
            Optional.ofNullable(fields.get(key))
                .map(value -> Numbers.number(value.text(key), key, value.at()))
                .orElseThrow(() -> yaml.at().error("the lifetime needs '" + key + "'"));
    return yaml.at()
        .attempt(
            () -> new Behaviour.Timed(kind.apply(number.apply(first), number.apply(second)), null));
  }
}
