package dev.kofn.result;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** How constants and titles are spelled in files and on the command line. */
final class Words {
  private Words() {}

  /** A title on one line; a blank one is none. */
  static @Nullable String title(@Nullable String typed) {
    String line = typed == null ? "" : typed.replaceAll("[\\s\\p{Cc}]+", " ").strip();
    return line.isEmpty() ? null : line;
  }

  static String of(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
