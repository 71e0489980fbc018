package dev.kofn.result;

import java.util.Locale;

/** How constants are spelled in files and on the command line. */
final class Words {
  private Words() {}

  static String of(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
