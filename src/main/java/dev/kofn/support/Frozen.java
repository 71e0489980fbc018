package dev.kofn.support;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Copies of collections that nobody can change. */
public final class Frozen {
  private Frozen() {}

  /** The same items. A {@link Lazy} list is already fixed, and may be too long to copy. */
  public static <T> List<T> list(List<T> items) {
    return items instanceof Lazy.Items ? items : List.copyOf(items);
  }

  /** The same entries in the same order, which Map.copyOf would lose. */
  public static <K, V> Map<K, V> map(Map<K, V> entries) {
    return Collections.unmodifiableMap(new LinkedHashMap<>(entries));
  }
}
