package dev.kofn.report.words;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Breaks text into lines, at spaces where it can. */
public final class Wrapping {
  private Wrapping() {}

  /** The lines, each of which fits. */
  public static List<String> lines(String text, Predicate<String> fits) {
    List<String> lines = new ArrayList<>();
    int start = 0;
    while (start < text.length()) {
      int end =
          text.length() - start < 200 && fits.test(text.substring(start))
              ? text.length()
              : text.offsetByCodePoints(start, 1);
      while (end < text.length()
          && fits.test(text.substring(start, text.offsetByCodePoints(end, 1)))) {
        end = text.offsetByCodePoints(end, 1);
      }
      int space = text.lastIndexOf(' ', end);
      boolean atSpace = end < text.length() && space > start;
      lines.add(text.substring(start, atSpace ? space : end));
      start = atSpace ? space + 1 : end;
    }
    return lines;
  }
}
