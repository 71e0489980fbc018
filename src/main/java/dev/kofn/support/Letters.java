package dev.kofn.support;

/** Handles users' text by code point, so that no letter is split and no file is ill-formed. */
public final class Letters {
  private static final int REPLACEMENT = 0xFFFD;

  private Letters() {}

  /** The first letters of a text, up to that many. */
  public static String first(String text, int most) {
    return text.codePointCount(0, text.length()) <= most
        ? text
        : text.substring(0, text.offsetByCodePoints(0, most));
  }

  /** The text with U+FFFD for each lone surrogate and each other character that XML forbids. */
  public static String wellFormed(String text) {
    StringBuilder allowed = new StringBuilder(text.length());
    text.codePoints().forEach(c -> allowed.appendCodePoint(isAllowed(c) ? c : REPLACEMENT));
    return allowed.toString();
  }

  /** The production Char of XML 1.0, section 2.2. */
  private static boolean isAllowed(int c) {
    return c == '\t'
        || c == '\n'
        || c == '\r'
        || (c >= ' ' && c < Character.MIN_SURROGATE)
        || (c > Character.MAX_SURROGATE && c != 0xFFFE && c != 0xFFFF);
  }
}
