package dev.kofn.dependence;

import dev.kofn.Kofn;
import dev.kofn.model.Dependence;
import dev.kofn.model.Part;
import dev.kofn.model.Probability;
import dev.kofn.model.Scenario;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Makes groups directly. Keys are written as in "factors=0.1 0.2; extra=true". */
final class Groups {
  private static final Scenario TIMED =
      Kofn.parse(
          """
          time: 10 h
          parts: {x: {mttf: 100}, y: {mttf: 50}, w: {weibull: {shape: 2, scale: 9}}}
          system: {any_of: [x, y, w]}
          """);
  private static final Map<String, DependenceModel> MODELS =
      ServiceLoader.load(DependenceModel.class).stream()
          .map(ServiceLoader.Provider::get)
          .collect(Collectors.toMap(DependenceModel::name, model -> model));

  private Groups() {}

  static DependenceModel model(String name) {
    return MODELS.get(name);
  }

  /** Members that fail with these probabilities. */
  static Group of(String keys, double... failures) {
    Dependence bare = Dependence.of("m", "x");
    Map<String, Dependence.Setting> settings = new TreeMap<>();
    for (String key : keys.isEmpty() ? new String[0] : keys.split("; ")) {
      String[] sides = key.split("=");
      settings.put(sides[0], new Dependence.Setting(List.of(sides[1].split(" ")), bare.location()));
    }
    return Group.of(
        new Dependence("m", bare.parts(), null, settings, bare.location()),
        Arrays.stream(failures).mapToObj(Probability::of).toList());
  }

  /** Members given as "0.1 0.2" or "3 x 0.1", or over time by the names of parts, as in "xxy". */
  static Group of(String keys, String members) {
    if (Character.isLetter(members.charAt(0))) {
      List<Part> parts = Arrays.stream(members.split("")).map(TIMED.parts()::get).toList();
      return of(keys, parts.size() + " x 0.1").overTime(TIMED, parts);
    }
    String[] copies = members.split(" x ");
    List<String> each =
        copies.length == 2
            ? Collections.nCopies(Integer.parseInt(copies[0]), copies[1])
            : List.of(members.split(" "));
    return of(keys, each.stream().mapToDouble(Double::parseDouble).toArray());
  }
}
