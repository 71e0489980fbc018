package dev.kofn.read.table;

import dev.kofn.model.DurationUnit;
import dev.kofn.model.Location;
import dev.kofn.support.Decimals;
import dev.kofn.support.Spelling;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The unit that a heading gives to the numbers under it.
 *
 * @param power the power of ten by which they are to be multiplied
 * @param percent whether they are percentages
 * @param suffix what a scenario file would write after them, such as {@code /year}, or empty
 * @param unknown words that stand where a unit would, and are none that kofn knows, or empty
 */
record ColumnUnit(int power, boolean percent, String suffix, String unknown) {
  private static final Pattern CONDITION =
      Pattern.compile("(\\bat\\b|@)[^(\\[,]*|[0-9.]+ ?% ?(cl|ci|conf\\w*|ucl|lcl)\\b|[0-9]+ ?°c");
  private static final Pattern PERCENT = Pattern.compile("%|\\b(per ?cent(age)?|pct)\\b");
  private static final Pattern TOKEN =
      Pattern.compile(
          "10 ?\\^ ?\\(?[+-]?\\d{1,2}|10-\\d{1,2}|(10?|1\\.0+)?e[+-]?\\d{1,2}|\\d+(["
              + " ,.]000)+|\\d+(\\.\\d+)?|(?<=\\p{L})\\^?-1\\b|\\p{L}+?(?=e[+-]?\\d)|\\p{L}+|[/(\\[)\\]]");
  private static final Pattern PREFIXED =
      Pattern.compile("\\b([km])(?=h(rs?|ours)?\\b)|\\b([km]) (?=h(rs?|ours)?\\b)");
  private static final Map<String, Integer> MULTIPLES =
      Map.of(
          "thousand",
          3,
          "thousands",
          3,
          "million",
          6,
          "millions",
          6,
          "mio",
          6,
          "billion",
          9,
          "ppm",
          -6);
  private static final Map<String, Integer> NAMED_RATES =
      Map.of("fit", -9, "fits", -9, "fpmh", -6, "pfh", 0);
  private static final Map<DurationUnit, String> TRANSLATED =
      Map.of(
          DurationUnit.HOURS, "hourly|hh|std|stunden?|heures?|horas?|ч|час(ов|ы)?|小时|時間",
          DurationUnit.DAYS, "daily|tage?|jours?|días?|сут(ки|ок)?|дней|天",
          DurationUnit.YEARS, "annual|yearly|pa|jahre?n?|ans?|años?|год[аы]?|лет|年");
  private static final Pattern FILLER =
      Pattern.compile(
          "x|in|of|the|a|per|each|f|failures?|faults?|rate|time|mean|average|avg|operating|operation|calendar|power|on|unit|part|item|component|drive|device|mm|ss|du|λ|lambda|mt[tb][fr]|afr|between|to|repair|predicted|estimated|est|observed|field|vendor|datasheet|spec|total|dangerous|undetected|annualized|lifetime");

  /** Reads the unit of a column of figures, and refuses one that could mean two things. */
  static ColumnUnit of(Heading heading, Location at) {
    String rest = CONDITION.matcher(heading.rest()).replaceAll(" ");
    boolean percent = PERCENT.matcher(rest).find();
    Words words = new Words();
    TOKEN
        .matcher(
            PREFIXED
                .matcher(PERCENT.matcher(rest).replaceAll(" ").replace("p.a.", "/year"))
                .replaceAll(prefix -> prefix.group().startsWith("k") ? "thousand " : "million "))
        .results()
        .forEach(token -> words.take(token.group()));
    Role role = heading.role();
    if (role.isProbability()) {
      // A time or a number of cycles in such a heading is the mission's length, and no factor.
      boolean perMany =
          words.period > 0
              && words.units.isEmpty()
              && words.unknown.stream().allMatch(word -> word.startsWith("demand"));
      boolean downtime = role == Role.UNAVAILABILITY && words.units.size() > 1;
      return new ColumnUnit(Math.min(0, words.factor), percent, "", "")
          .unless(perMany || downtime || (words.factor > 0 && words.multiplied), heading, at);
    }
    DurationUnit unit =
        words.units.stream()
            .findFirst()
            .orElse(role == Role.ANNUAL_RATE ? DurationUnit.YEARS : null);
    String unknown =
        words.units.isEmpty() && words.named == null && unit == null
            ? String.join(" ", words.unknown)
            : "";
    boolean unclear = words.units.size() > 1 || words.counted;
    if (!role.isRate()) {
      return new ColumnUnit(
              words.factor + words.period, false, unit == null ? "" : " " + unit.plural(), unknown)
          .unless(unclear || percent || words.factor < 0 || words.named != null, heading, at);
    }
    int power = words.factor - words.period;
    if (words.named != null) {
      // The rest can only spell out what the name means.
      int named = Objects.requireNonNull(NAMED_RATES.get(words.named));
      return new ColumnUnit(
              named == 0 ? power : 0,
              false,
              named == 0 ? "/hour" : named == -9 ? " FIT" : " FPMH",
              "")
          .unless(
              unclear
                  || percent
                  || (named != 0 && power != 0 && power != named)
                  || (unit != null && unit != DurationUnit.HOURS),
              heading,
              at);
    }
    // A bare AFR is left to the rule that scenario files have for it.
    boolean bare =
        unit == null || (role == Role.ANNUAL_RATE && words.units.isEmpty() && power == 0);
    return new ColumnUnit(
            power, percent, unit == null || bare ? "" : "/" + unit.singular(), unknown)
        .unless(unclear || words.factor > 0 || (percent && unit == null), heading, at);
  }

  private ColumnUnit unless(boolean unclear, Heading heading, Location at) {
    if (unclear) {
      throw at.error(
          "the unit of the column "
              + heading.quoted()
              + " is not clear; write it as in "
              + (heading.role().isRate()
                  ? "(per hour), (1e-6/h), (per million hours), (%/year) or (FIT)"
                  : heading.role().isProbability()
                      ? "(%) or (x1e-6)"
                      : "(h), (years) or (1000 h)"));
    }
    return this;
  }

  /** Whether a cell is a unit and nothing else, as in a row or column of units. */
  static boolean isUnit(String cell) {
    Words words = new Words();
    words.bracketed = true;
    TOKEN.matcher(Heading.plain(cell)).results().forEach(token -> words.take(token.group()));
    return cell.matches("[(\\[]?%[)\\]]?")
        || (words.unknown.isEmpty()
            && !cell.matches("[0-9.,]+ ?\\p{L}+|\\p{Lu}[0-9]*")
            && (words.named != null || !words.units.isEmpty()));
  }

  /** Whether a line such as a title names a unit of time or of rate. */
  static boolean isNamedIn(String text) {
    return Heading.plain(text)
        .matches(
            ".*\\b(fits?|fpmh|(in|per) (\\S+ )?(hours?|hrs|h|years?|days|months|minutes))\\b.*");
  }

  boolean isBare() {
    return suffix.isEmpty();
  }

  /** The cell as a scenario file would write it. A unit in the cell goes before the heading's. */
  String apply(String number, String own, Location at) {
    if (own.isEmpty() || own.equals("%")) {
      String scaled =
          power == 0
              ? number
              : Decimals.parse(number)
                  .map(value -> Decimals.plain(value.scaleByPowerOfTen(power)))
                  .orElse(number);
      return scaled + (percent ? "%" : own) + suffix;
    }
    if (power != 0) {
      throw at.error(
          Spelling.quote(number + " " + own)
              + " has a unit of its own under a heading with a factor; keep one of them");
    }
    return number + (own.matches("[%/].*") ? "" : " ") + own;
  }

  /** What the words of a heading say, read from left to right. */
  private static final class Words {
    private final Set<DurationUnit> units = new LinkedHashSet<>();
    private final List<String> unknown = new ArrayList<>();
    private @Nullable String named;

    /** The powers of ten before and after "per". */
    private int factor;

    private int period;

    /** Whether a unit follows a number that is no power of ten, as in "per 24 h". */
    private boolean counted;

    /** Whether a factor has an "x" before it. */
    private boolean multiplied;

    private boolean per;
    private boolean bracketed;
    private String last = "";

    void take(String token) {
      OptionalInt power = powerOfTen(token);
      Optional<DurationUnit> unit = unit(token);
      if (token.equals("per") || token.equals("/")) {
        per = true;
      } else if (token.matches("[(\\[)\\]]|in")) {
        bracketed |= !token.matches("[)\\]]");
        per &= last.equals("per") || last.equals("/");
      } else if (NAMED_RATES.containsKey(token)) {
        named = token;
      } else if (power.isPresent() && isFactor(token)) {
        multiplied |= last.equals("x");
        counted |= isOtherNumber(last);
        // "per 1e-6 h" is a common slip for 1e-6 per hour.
        boolean divides = per && power.getAsInt() > 0 && !last.equals("x");
        period += divides ? power.getAsInt() : 0;
        factor += divides ? 0 : power.getAsInt();
      } else if (unit.isPresent()) {
        units.add(unit.get());
        counted |= isOtherNumber(last);
      } else if ((per || bracketed)
          && token.matches("\\p{L}+")
          && !FILLER.matcher(token).matches()) {
        unknown.add(token);
      }
      last = token;
    }

    /** Plain digits, as in "MTBF 10", are a factor only where a unit could stand. */
    private boolean isFactor(String power) {
      return per || bracketed || multiplied || last.equals("x") || !power.matches("10+");
    }

    private boolean isOtherNumber(String token) {
      return token.matches("[0-9].*")
          && (powerOfTen(token).isEmpty() || (factor == 0 && period == 0 && !token.equals("1")));
    }

    private Optional<DurationUnit> unit(String token) {
      if (token.equals("a") && !last.matches("[/(\\[]")) {
        return Optional.empty();
      }
      return DurationUnit.parse(token)
          .or(
              () ->
                  TRANSLATED.entrySet().stream()
                      .filter(words -> token.matches(words.getValue()))
                      .map(Map.Entry::getKey)
                      .findAny());
    }

    /** Engineers write 10E-6 and 10-6 for 10^-6. */
    private static OptionalInt powerOfTen(String token) {
      if (MULTIPLES.containsKey(token)) {
        return OptionalInt.of(MULTIPLES.get(token));
      }
      String digits = token.replaceAll("[ ,.](?=000)", "");
      if (digits.matches("10*")) {
        return OptionalInt.of(digits.length() - 1);
      }
      String exponent = token.replaceFirst("^(10 ?\\^ ?\\(?|10(?=-)|(10?|1\\.0+)?e)", "");
      return !exponent.equals(token) && exponent.matches("[+-]?\\d+")
          ? OptionalInt.of(Integer.parseInt(exponent))
          : OptionalInt.empty();
    }
  }
}
