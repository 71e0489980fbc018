package dev.kofn.read;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The names that a file defines. A use may differ in letter case if only one name then fits. */
final class Names {
  private final Set<String> defined;
  private @Nullable Map<String, List<String>> byLowerCase;

  Names(Set<String> defined) {
    this.defined = defined;
  }

  /** The name as it was defined, or as it was typed if none fits. */
  String resolve(String typed) {
    if (defined.contains(typed)) {
      return typed;
    }
    if (byLowerCase == null) {
      byLowerCase = defined.stream().collect(Collectors.groupingBy(Names::lower));
    }
    List<String> fitting = byLowerCase.getOrDefault(lower(typed), List.of());
    return fitting.size() == 1 ? fitting.get(0) : typed;
  }

  boolean contains(String name) {
    return defined.contains(name);
  }

  private static String lower(String name) {
    return name.toLowerCase(Locale.ROOT);
  }
}
