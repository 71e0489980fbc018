package dev.kofn.read.text;

import dev.kofn.model.Location;
import dev.kofn.model.Probability;
import dev.kofn.support.Decimals;
import dev.kofn.support.Spelling;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads numbers as people type them, and refuses those that could mean two things. */
public final class Numbers {
  private static final Pattern DECIMAL_COMMA =
      Pattern.compile("[+-]?[0-9]*,[0-9]+([eE][+-]?[0-9]+)?\\s*%?");
  private static final Pattern LIKE_THOUSANDS = Pattern.compile("[+-]?[1-9][0-9]{0,2},[0-9]{3}");

  private static final Pattern NUMERIC =
      Pattern.compile("(?i)[+-]?[.,]?[0-9][0-9.,/]*+(e[+-]?[0-9]+)? ?%?|nan|[+-]?inf(inity)?");

  private static final Pattern TIMES_TEN =
      Pattern.compile(" ?[x×·*] ?10\\^?\\(?(-[0-9]+|(?<=\\^)[0-9]+)\\)?");
  private static final Pattern SUPERSCRIPT = Pattern.compile("[⁻⁰¹²³⁴-⁹]+");

  /** Digits in groups of three whose mark cannot be a decimal one, with any fraction after them. */
  private static final Pattern GROUPED =
      Pattern.compile(
          "(?<![0-9.,^eE+-])[1-9][0-9]{0,2}(?:(?:[ '’][0-9]{3})+(?:[.,][0-9]+)?"
              + "|(?:,[0-9]{3})+\\.[0-9]+|(?:,[0-9]{3}){2,}"
              + "|(?:\\.[0-9]{3})+,[0-9]+|(?:\\.[0-9]{3}){2,})(?![0-9.,])");

  private static final Pattern FRACTION = Pattern.compile("(.*)([.,])([0-9]+)");

  private static final List<String> COUNTS =
      List.of("one two three four five six seven eight nine ten eleven twelve".split(" "));
  private static final Pattern NINES =
      Pattern.compile("(?i)([1-9][0-9]?|" + String.join("|", COUNTS) + ")[ -]nines?");

  private Numbers() {}

  /** Spells 2.5 × 10⁻⁶ as 2.5e-6. */
  public static String withExponent(String typed) {
    String plain =
        Normalizer.normalize(SUPERSCRIPT.matcher(typed).replaceAll("^$0"), Normalizer.Form.NFKC)
            .replace('−', '-');
    return TIMES_TEN.matcher(plain).replaceFirst("e$1");
  }

  /** Spells 1,200,000 and 1 200 000 in plain digits, and leaves 1,200, which could be 1.2. */
  public static String ungrouped(String typed) {
    return GROUPED.matcher(typed).replaceAll(number -> withoutGroups(number.group()));
  }

  private static String withoutGroups(String number) {
    Matcher last = FRACTION.matcher(number);
    return last.matches() && !last.group(1).contains(last.group(2))
        ? digits(last.group(1)) + "." + last.group(3)
        : digits(number);
  }

  private static String digits(String text) {
    return text.replaceAll("[^0-9]", "");
  }

  /** Whether a cell is meant as a number, be it a good one or not. */
  public static boolean looksNumeric(String cell) {
    return NUMERIC.matcher(cell).matches();
  }

  /** The text with a decimal comma turned into a point. */
  public static String withPoint(String typed, Location at) {
    String text = typed.strip();
    if (LIKE_THOUSANDS.matcher(text).matches()) {
      throw at.error(
          Spelling.quote(text)
              + " could be "
              + text.replace(",", "")
              + " or "
              + text.replace(',', '.')
              + "; write it as one of those");
    }
    return DECIMAL_COMMA.matcher(text).matches() ? text.replace(',', '.') : text;
  }

  public static Probability probability(String typed, Location at) {
    return at.attempt(() -> Probability.parse(asProbability(typed)));
  }

  /** The text with a decimal comma turned into a point, and "five nines" into 0.99999. */
  public static String asProbability(String typed) {
    if (typed.indexOf(',') < 0 && typed.indexOf('n') < 0 && typed.indexOf('N') < 0) {
      return typed;
    }
    Matcher nines = NINES.matcher(typed);
    if (nines.matches()) {
      int spelled = COUNTS.indexOf(nines.group(1).toLowerCase(Locale.ROOT)) + 1;
      return "0." + "9".repeat(spelled > 0 ? spelled : Integer.parseInt(nines.group(1)));
    }
    // No probability runs to thousands, so 1,000 can only be 1.
    return DECIMAL_COMMA.matcher(typed).matches() ? typed.replace(',', '.') : typed;
  }

  public static double number(String typed, String what, Location at) {
    double value =
        Decimals.parse(withPoint(typed, at)).map(BigDecimal::doubleValue).orElse(Double.NaN);
    if (!Double.isFinite(value)) {
      throw at.error(what + " must be a number, not " + Spelling.quote(typed));
    }
    return value;
  }

  /** A count, in which 1.000 might be a thousand. */
  public static long count(String typed, String what, Location at) {
    if (typed.matches("[1-9][0-9]{0,2}\\.[0-9]{3}")) {
      throw at.error(
          Spelling.quote(typed)
              + " could be thousands or a decimal; write "
              + what
              + " in plain digits");
    }
    return whole(typed, what, Integer.MAX_VALUE, at);
  }

  private static long whole(String typed, String what, long most, Location at) {
    double value = number(typed, what, at);
    if (value < 0 || value > (double) most || value != Math.rint(value)) {
      throw at.error(
          what
              + " must be a whole number from 0 to "
              + Decimals.grouped(most)
              + ", not "
              + Spelling.quote(typed));
    }
    return (long) value;
  }
}
