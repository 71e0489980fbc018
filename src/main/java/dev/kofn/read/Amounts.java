package dev.kofn.read;

import dev.kofn.model.Location;
import dev.kofn.model.Scenario;
import dev.kofn.read.text.Numbers;
import dev.kofn.support.Decimals;
import dev.kofn.support.Spelling;
import java.math.BigDecimal;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The ways in which a scenario file may spell a count, a duration or a rate. */
final class Amounts {
  private static final Pattern PLAIN = Pattern.compile("[0-9]*+\\.?[0-9]*+(e-?[0-9]++)?");
  private static final Pattern WITH_COMMA = Pattern.compile("[0-9.]*+,[0-9.,]*+");
  private static final Pattern THOUSANDS = Pattern.compile("[1-9][0-9]{0,2}(,[0-9]{3})+");

  private static final Pattern SHOWS_GROUPS =
      Pattern.compile(": *+[\"']?[1-9][0-9]{0,2},[0-9]{3}(,[0-9]{3}|\\.[0-9])");
  private static final Pattern SHOWS_DECIMALS =
      Pattern.compile(": *+[\"']?(0,[0-9]|[0-9]++,([0-9]{1,2}|[0-9]{4,})(?![0-9]))");

  /** The last zero is what tells 8.760 from a decimal such as 1.125. */
  private static final Pattern POINT_LIKE_THOUSANDS =
      Pattern.compile("(?<![0-9.,])[1-9][0-9]{0,2}\\.[0-9]{2}0(?![0-9.,eE]| ?[%x×·*])");

  private static final Set<String> OFTEN_THOUSANDS =
      Set.of("time", "mttf", "mtbf", "scale", "failure_rate", "fit");

  private Amounts() {}

  /** Warns of 100.000 h, which is 100 hours here and 100,000 on a German data sheet. */
  static void warnOfPoint(Yaml value, String key, Scenario.Builder scenario) {
    if (!OFTEN_THOUSANDS.contains(key)) {
      return;
    }
    Matcher number = POINT_LIKE_THOUSANDS.matcher(value.text(key));
    if (number.find()) {
      scenario.warning(
          value.at(),
          Spelling.quote(number.group())
              + " is read as "
              + Decimals.plain(new BigDecimal(number.group()))
              + "; if its point groups thousands, write "
              + number.group().replace(".", ""));
    }
  }

  /** Whether a file has a value such as 1,200,000, and none such as 2,5. */
  static boolean commasGroup(String file) {
    return hasCommaBeforeDigit(file)
        && SHOWS_GROUPS.matcher(file).find()
        && !SHOWS_DECIMALS.matcher(file).find();
  }

  /** Few files have, and this is far quicker than a pattern. */
  private static boolean hasCommaBeforeDigit(String file) {
    int after = file.indexOf(',') + 1;
    while (after > 0 && after < file.length() && !Character.isDigit(file.charAt(after))) {
      after = file.indexOf(',', after) + 1;
    }
    return after > 0;
  }

  /** The text with each of its numbers in plain digits, with a decimal point and an e for ×10. */
  static String plain(String typed, boolean commasGroup, Location at) {
    // A formula's commas separate its arguments.
    if (PLAIN.matcher(typed).matches() || "+-0123456789.,".indexOf(typed.charAt(0)) < 0) {
      return typed;
    }
    return WITH_COMMA
        .matcher(Numbers.ungrouped(Numbers.withExponent(typed)))
        .replaceAll(
            number ->
                commasGroup && THOUSANDS.matcher(number.group()).matches()
                    ? number.group().replace(",", "")
                    : Numbers.withPoint(number.group(), at));
  }

  /** Nobody types a count with decimals, so the comma in 1,000 groups thousands. */
  static int count(String typed, String what, Location at) {
    return (int)
        Numbers.count(
            THOUSANDS.matcher(typed).matches() ? typed.replace(",", "") : typed, what, at);
  }
}
