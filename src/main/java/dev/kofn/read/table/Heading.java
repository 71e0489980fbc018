package dev.kofn.read.table;

import dev.kofn.support.Spelling;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The heading of a column in a parts table.
 *
 * @param column its place, counted from 0
 * @param text the heading as typed
 * @param sure whether it names its role beyond doubt, and is no total, bound or target
 * @param rest what is left without the words for the role, in which a unit may stand
 */
record Heading(int column, String text, Role role, boolean sure, String rest) {
  private static final int LONGEST = 120;
  private static final Pattern SUPERSCRIPT = Pattern.compile("[⁻⁰¹²³⁴-⁹]+");
  private static final Pattern TOTAL =
      Pattern.compile(
          "\\b(total|extended|ext|sum|line|system|cumulative)\\b|\\b(qty|quantity|n) x |x"
              + " (qty|quantity|n)\\b");
  private static final Pattern ASIDE =
      Pattern.compile(
          "\\b(low(er)?|upper|high|min|max|ci|confidence|bound|target|required|goal|allocat\\w+|std|base|share|contribution|previous|safe|detected)\\b");

  static Heading of(int column, String text) {
    String words = plain(text);
    boolean aside = TOTAL.matcher(words).find() || ASIDE.matcher(words).find();
    for (Role role : Role.values()) {
      Matcher sure = role.sure().matcher(words);
      Matcher possible = role.possible().map(pattern -> pattern.matcher(words)).orElse(null);
      // "λ DD (FIT)" is no surer for naming its unit.
      boolean isPossible = possible != null && possible.find();
      boolean isSure = sure.find() && !(isPossible && sure.group().isEmpty());
      Matcher found = isSure ? sure : isPossible ? possible : null;
      if (found != null && !words.isEmpty()) {
        String rest =
            role.isProbability()
                ? words
                : words.substring(0, found.start()) + " " + words.substring(found.end());
        return new Heading(column, text, role, isSure && !aside, rest);
      }
    }
    return new Heading(column, text, Role.OTHER, false, words);
  }

  static List<Heading> all(Row header) {
    return IntStream.range(0, header.cells().size())
        .mapToObj(column -> of(column, header.cell(column)))
        .toList();
  }

  /** The text in lower case, with words apart and one spelling of powers and products. */
  static String plain(String text) {
    String powers =
        SUPERSCRIPT.matcher(text.substring(0, Math.min(text.length(), LONGEST))).replaceAll("^$0");
    return Normalizer.normalize(powers, Normalizer.Form.NFKC)
        .replaceAll("(?<=\\p{Ll})(?=\\p{Lu}\\p{Ll}|\\p{Lu}{2})", " ")
        .toLowerCase(Locale.ROOT)
        .replaceAll("[−–]", "-")
        .replace("**", "^")
        .replaceAll("\\*$", "")
        .replaceAll("[×·*]", " x ")
        .replaceAll("_|(?<=\\p{L})-(?=\\p{L})", " ")
        .replaceAll(" +", " ")
        .strip();
  }

  /** Whether the column may be for all the copies of a part together. */
  boolean isTotal() {
    return TOTAL.matcher(plain(text)).find();
  }

  /** Whether it holds the dangerous undetected rate of IEC 61508, which no repair follows. */
  boolean isUndetected() {
    return role == Role.RATE && plain(text).matches(".*((\\b|λ|lambda)du\\b|undetected).*");
  }

  /** The same heading with a unit that stands in another cell. */
  Heading withUnit(String unit) {
    return new Heading(column, text, role, sure, rest + " (" + plain(unit) + ")");
  }

  String quoted() {
    return text.isEmpty() ? "number " + (column + 1) : Spelling.quote(text);
  }
}
