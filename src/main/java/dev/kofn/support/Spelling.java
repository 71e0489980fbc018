package dev.kofn.support;

import java.util.Collection;
import java.util.Locale;

/** Finds the name that a typo was probably meant to be. */
public final class Spelling {
  private static final int LONGEST_COMPARED = 80;
  private static final int MOST_LISTED = 16;

  private Spelling() {}

  /** The end of an error message: the likely name, or else the few names that there are. */
  public static String hint(String typed, Collection<String> known) {
    String best = null;
    int bestDistance = Math.max(1, (typed.length() + 1) / 3) + 1;
    for (String candidate : known) {
      if (typed.length() <= LONGEST_COMPARED
          && Math.abs(candidate.length() - typed.length()) < bestDistance) {
        int distance = distance(typed.toLowerCase(Locale.ROOT), candidate.toLowerCase(Locale.ROOT));
        if (distance < bestDistance) {
          best = candidate;
          bestDistance = distance;
        }
      }
    }
    if (best != null) {
      return "; did you mean " + quote(best) + "?";
    }
    return known.isEmpty() || known.size() > MOST_LISTED
        ? ""
        : "; expected one of: " + String.join(", ", known);
  }

  /** Users' text as a message shows it: quoted, short, and with no control characters. */
  public static String quote(String text) {
    String start = Letters.first(text, LONGEST_COMPARED);
    String shown = start.equals(text) ? text : start + "...";
    return "'" + shown.replaceAll("\\p{Cc}", " ") + "'";
  }

  /** Optimal string alignment distance, in which swapping two neighbours is one edit. */
  private static int distance(String a, String b) {
    int[][] edits = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          edits[i][j] = i + j;
          continue;
        }
        int replace = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        edits[i][j] = Math.min(replace, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
        }
      }
    }
    return edits[a.length()][b.length()];
  }
}
