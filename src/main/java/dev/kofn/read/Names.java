package dev.kofn.read;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The names that a file defines. A use may differ in letter case if only one name then fits. */
final class Names {
  private final Map<String, Yaml.Entry> parts;
  private final Map<String, Yaml.Entry> blocks;
  private @Nullable Map<String, List<String>> byLowerCase;

  Names(Map<String, Yaml.Entry> parts, Map<String, Yaml.Entry> blocks) {
    this.parts = parts;
    this.blocks = blocks;
  }

  /** The name as it was defined, or as typed if none fits. A part lends its string, for memory. */
  String resolve(String typed) {
    Yaml.Entry part = parts.get(typed);
    if (part != null || blocks.containsKey(typed)) {
      return part == null ? typed : part.key().value();
    }
    if (byLowerCase == null) {
      byLowerCase =
          Stream.concat(parts.keySet().stream(), blocks.keySet().stream())
              .distinct()
              .collect(Collectors.groupingBy(Names::lower));
    }
    List<String> fitting = byLowerCase.getOrDefault(lower(typed), List.of());
    return fitting.size() == 1 ? fitting.get(0) : typed;
  }

  boolean contains(String name) {
    return parts.containsKey(name) || blocks.containsKey(name);
  }

  private static String lower(String name) {
    return name.toLowerCase(Locale.ROOT);
  }
}
