package dev.kofn.explore;

import dev.kofn.model.Location;
import dev.kofn.read.Passage;
import dev.kofn.read.text.Numbers;
import dev.kofn.read.text.TextFile;
import dev.kofn.support.Decimals;
import dev.kofn.vary.Dimension;
import dev.kofn.vary.Quantity;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Makes the dials of one section, each from a passage of the text. A passage that holds no plain
 * number, such as a formula, gets none.
 */
record DialMaker(Draft draft, String section, @Nullable String contrast) {
  private static final Pattern NUMBER_AND_UNIT =
      Pattern.compile("([+-]?[0-9_.]++(?:[eE][+-]?[0-9]++)?+)(.*)");

  private static final Pattern LEADING_COUNT = Pattern.compile("[0-9][0-9_.,]*+(?:[eE][0-9]++)?+");

  /** The dials of a part's figures, however they are nested. */
  Stream<Dial> figures(String id, String owner, Passage figures) {
    return figures.value().isEmpty()
        ? nested(id, owner, "", figures)
        : figure(id, owner, "reliability", figures).stream();
  }

  private Stream<Dial> nested(String id, String owner, String prefix, Passage mapping) {
    return mapping.entries().entrySet().stream()
        .flatMap(
            entry -> {
              String path = prefix + TextFile.key(entry.getKey());
              return entry.getValue().value().isEmpty()
                  ? nested(id, owner, path + ".", entry.getValue())
                  : figure(id, owner, path, entry.getValue()).stream();
            });
  }

  private Optional<Dial> figure(String owned, String owner, String path, Passage passage) {
    String id = owned + "." + path;
    String label = owner + " " + words(path);
    return Quantity.Kind.ofFigure(path)
        .flatMap(
            kind ->
                kind == Quantity.Kind.PROBABILITY
                    ? probability(id, label, passage)
                    : number(
                        id,
                        label,
                        passage,
                        impliedUnit(path),
                        kind == Quantity.Kind.REAL ? Double.NEGATIVE_INFINITY : 0,
                        Double.POSITIVE_INFINITY));
  }

  private static String words(String path) {
    return switch (path) {
      case "mttf", "mtbf" -> "mean life";
      case "mttr" -> "mean repair time";
      case "repair.fixed" -> "repair time";
      case "afr" -> "annual failure rate";
      case "fit", "fpmh" -> "failure rate";
      default -> path.replace('_', ' ').replace('.', ' ').replace("weibull", "Weibull");
    };
  }

  private String impliedUnit(String path) {
    return switch (path) {
      case "afr" -> "/year";
      case "fit", "fpmh" -> path.toUpperCase(Locale.ROOT);
      default -> impliedUnit(Dimension.ofFigure(path));
    };
  }

  /** The unit of a bare number. It is the scenario's, since with several a bare one is refused. */
  String impliedUnit(Dimension dimension) {
    return draft
        .scenario()
        .timeUnit()
        .filter(unit -> dimension != Dimension.NONE)
        .map(unit -> dimension == Dimension.RATE ? "/" + unit.singular() : unit.plural())
        .orElse("");
  }

  /** A percentage stays one. A fraction or nines become a decimal once the slider moves. */
  Optional<Dial> probability(String id, String label, Passage passage) {
    if (passage.value().startsWith("=")) {
      return Optional.empty();
    }
    BigDecimal chance = chance(passage);
    int shift = passage.value().endsWith("%") ? 2 : 0;
    String unit = shift > 0 ? "%" : "";
    return passage
        .find(passage.value())
        .map(
            span ->
                dial(
                    id,
                    label,
                    Decimals.plain(chance.movePointRight(shift)),
                    unit,
                    Dial.Stops.of(
                        Scale.ofProbability(chance).stream()
                            .map(stop -> stop.movePointRight(shift))
                            .toList()),
                    withUnit(span, unit)));
  }

  /** A long decimal, as of a fraction, is cut to what a field can show. */
  static BigDecimal chance(Passage passage) {
    return new BigDecimal(
        Decimals.brief(Numbers.probability(passage.value(), Location.NONE).toDecimal(), 12));
  }

  /** A duration, a rate or a pure number, which keeps the unit in which it was typed. */
  Optional<Dial> number(
      String id, String label, Passage passage, String impliedUnit, double least, double most) {
    Matcher typed = NUMBER_AND_UNIT.matcher(passage.amount());
    BigDecimal value = typed.matches() ? Decimals.parse(typed.group(1)).orElse(null) : null;
    if (value == null) {
      return Optional.empty();
    }
    String unit = typed.group(2);
    return passage
        .find(passage.value())
        .map(
            span ->
                dial(
                    id,
                    label,
                    Decimals.plain(value),
                    unit.isEmpty() ? impliedUnit : unit.strip(),
                    Dial.Stops.of(Scale.ofNumber(value, least, most)),
                    withUnit(
                        span, unit.isEmpty() && impliedUnit.startsWith("/") ? impliedUnit : unit)));
  }

  /** The whole number with which a passage starts, as in {@code 8 x helicopter}. */
  Optional<Dial> count(
      String id, String label, Passage passage, long value, long least, long most) {
    Matcher digits = LEADING_COUNT.matcher(passage.value());
    return (digits.lookingAt() ? passage.find(digits.group()) : Optional.<Passage.Span>empty())
        .map(
            span ->
                dial(
                    id,
                    label,
                    Long.toString(value),
                    "",
                    new Dial.Counts(least, most),
                    withUnit(span, "")));
  }

  Dial dial(
      String id,
      String label,
      String value,
      String unit,
      Dial.Travel travel,
      UnaryOperator<String> edit) {
    return new Dial(id, section, contrast, label, value, unit, travel, edit);
  }

  /** A bare number gets the unit. Anything else is taken as typed. */
  UnaryOperator<String> withUnit(Passage.Span span, String unit) {
    return typed ->
        span.put(Decimals.parse(typed).isPresent() ? typed + unit : typed, draft.text());
  }
}
