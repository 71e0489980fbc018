package dev.kofn.model;

import static java.util.stream.Collectors.joining;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.UnaryOperator;

/** Writes keys with dots in them as the nested mappings that a scenario file has. */
final class NestedKeys {
  private NestedKeys() {}

  /** The entries, without braces around them all. The values are written as they are. */
  static String write(Map<String, String> byPath, UnaryOperator<String> quoteKey) {
    Map<String, Map<String, String>> byFirst = new LinkedHashMap<>();
    byPath.forEach(
        (path, value) -> {
          String[] steps = path.split("\\.", 2);
          byFirst
              .computeIfAbsent(steps[0], unseen -> new LinkedHashMap<>())
              .put(steps.length > 1 ? steps[1] : "", value);
        });
    return byFirst.entrySet().stream()
        .map(
            entry ->
                quoteKey.apply(entry.getKey())
                    + ": "
                    + (entry.getValue().containsKey("")
                        ? entry.getValue().get("")
                        : "{" + write(entry.getValue(), quoteKey) + "}"))
        .collect(joining(", "));
  }
}
