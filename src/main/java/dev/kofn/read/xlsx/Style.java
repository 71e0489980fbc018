package dev.kofn.read.xlsx;

import dev.kofn.support.Decimals;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.xml.stream.XMLStreamException;

/**
 * How a cell is shown, as far as that changes what it means.
 *
 * @param form what kind of thing a number is shown as
 * @param unit the text that the format puts after a number, as in {@code 0 "years"}
 * @param struck whether the text is struck through
 */
record Style(Form form, String unit, boolean struck) {
  static final Style PLAIN = new Style(Form.NUMBER, "", false);

  private static final Pattern LITERAL = Pattern.compile("\"([^\"]*)\"|\\\\(.)|[_*].");
  private static final MathContext DIGITS_SHOWN = new MathContext(15);
  private static final BigDecimal SECONDS_A_DAY = BigDecimal.valueOf(86_400);

  /** Day 0 of the serial numbers of dates from March 1900 on. */
  private static final LocalDate EPOCH = LocalDate.of(1899, 12, 30);

  private static final int LAST_SERIAL = 2_958_465;

  enum Form {
    NUMBER,
    PERCENT,
    DURATION,
    DATE
  }

  /** The styles that cells refer to by number. */
  static List<Style> read(Archive archive, String file) throws IOException, XMLStreamException {
    Map<String, String> formats = new HashMap<>();
    List<Boolean> struckFonts = new ArrayList<>();
    List<Style> styles = new ArrayList<>();
    archive.visit(
        file,
        list -> {
          String section = list.name();
          list.within(
              tag -> {
                switch (section + "/" + tag.name()) {
                  case "numFmts/numFmt" -> formats.put(tag.get("numFmtId"), tag.get("formatCode"));
                  case "fonts/font" -> struckFonts.add(false);
                  case "fonts/strike" ->
                      struckFonts.set(
                          struckFonts.size() - 1, tag.get("val").isEmpty() || tag.is("val"));
                  case "cellXfs/xf" -> {
                    String id = tag.get("numFmtId");
                    int font = Integer.parseInt("0" + tag.get("fontId"));
                    styles.add(
                        of(
                            formats.getOrDefault(id, builtIn(Integer.parseInt("0" + id))),
                            font < struckFonts.size() && struckFonts.get(font)));
                  }
                  default -> {}
                }
              });
        });
    return styles;
  }

  /** A format of the same kind as a built-in one (ECMA-376 part 1, 18.8.30). */
  private static String builtIn(int id) {
    if (id == 9 || id == 10) {
      return "0%";
    }
    if ((id >= 18 && id <= 21) || id == 32 || id == 33 || (id >= 45 && id <= 47)) {
      return "h:mm";
    }
    return (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58)
        ? "yyyy"
        : "0";
  }

  private static Style of(String format, boolean struck) {
    String positive = format.split(";", -1)[0].replaceAll("(?i)\\[(?![hms]+\\])[^\\[\\]]*\\]", "");
    String code =
        LITERAL.matcher(positive).replaceAll("").toLowerCase(Locale.ROOT).replace("general", "0");
    if (code.matches(".*[dy].*|[^hs]*m[^hs\\]]*")) {
      return new Style(Form.DATE, "", struck);
    }
    if (code.matches(".*[hms].*")) {
      return new Style(Form.DURATION, "", struck);
    }
    String unit =
        LITERAL
            .matcher(positive)
            .results()
            .map(literal -> literal.group(1) != null ? literal.group(1) : literal.group(2))
            .filter(Objects::nonNull)
            .collect(Collectors.joining())
            .strip();
    return new Style(
        code.contains("%") ? Form.PERCENT : Form.NUMBER,
        unit.matches(".*[\\p{L}%].*") ? unit : "",
        struck);
  }

  /** The number in all its digits, in a spelling that keeps what the format says of it. */
  String show(BigDecimal stored) {
    // A spreadsheet stores 0.9 as 0.90000000000000002, and shows 15 digits.
    BigDecimal number = stored.round(DIGITS_SHOWN);
    boolean isDay = number.signum() >= 0 && number.doubleValue() <= LAST_SERIAL;
    return switch (form) {
      case NUMBER -> (Decimals.plain(number) + (unit.equals("%") ? "" : " ") + unit).strip();
      case PERCENT -> (Decimals.plain(number.movePointRight(2)) + "% " + unit).strip();
      case DURATION -> isDay ? clock(number) : "####";
      case DATE -> isDay ? EPOCH.plusDays(number.longValue()).toString() : "####";
    };
  }

  private static String clock(BigDecimal days) {
    long millis =
        days.multiply(SECONDS_A_DAY)
            .movePointRight(3)
            .setScale(0, RoundingMode.HALF_UP)
            .longValue();
    return String.format(
            Locale.ROOT,
            "%d:%02d:%02d.%03d",
            millis / 3_600_000,
            millis / 60_000 % 60,
            millis / 1000 % 60,
            millis % 1000)
        .replace(".000", "");
  }
}
