package dev.kofn.report;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;

/** Gives out the starts of file names: safe everywhere, and each only once. */
final class Stems {
  /** Leaves room for a kind, a number and a deep folder within Windows' 260 characters. */
  private static final int LONGEST_NAME = 40;

  private final Set<String> given = ConcurrentHashMap.newKeySet();
  private final Predicate<String> taken;

  Stems(Predicate<String> taken) {
    this.taken = taken;
  }

  String next(String name, String kind) {
    // Only ASCII is a valid file name under every locale and on every file system.
    String letters =
        Normalizer.normalize(name, Normalizer.Form.NFD)
            .replaceAll("\\p{M}", "")
            .toLowerCase(Locale.ROOT)
            .replaceAll("[^a-z0-9]+", "-");
    String safe =
        letters.substring(0, Math.min(letters.length(), LONGEST_NAME)).replaceAll("^-|-$", "");
    String first = name.isEmpty() ? kind : (safe.isEmpty() ? "scenario" : safe) + "-" + kind;
    String stem = first;
    for (int number = 2; !given.add(stem) || taken.test(stem); number++) {
      stem = first + "-" + number;
    }
    return stem;
  }
}
