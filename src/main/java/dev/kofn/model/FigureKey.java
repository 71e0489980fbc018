package dev.kofn.model;

import dev.kofn.support.Spelling;
import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The keys of a part, in the order in which they are written. */
enum FigureKey {
  RELIABILITY(Kind.PROBABILITY, ""),
  UNRELIABILITY(Kind.PROBABILITY, ""),
  AVAILABILITY(Kind.PROBABILITY, ""),
  UNAVAILABILITY(Kind.PROBABILITY, ""),
  FORMULA(Kind.FORMULA, ""),
  MTTF(Kind.DURATION, ""),
  FAILURE_RATE(Kind.RATE, ""),
  SHAPE(Kind.NUMBER, "weibull"),
  SCALE(Kind.DURATION, "weibull"),
  MU(Kind.NUMBER, "lognormal"),
  SIGMA(Kind.NUMBER, "lognormal"),
  UNIT(Kind.UNIT, "lognormal"),
  MTTR(Kind.DURATION, "");

  private static final Map<String, FigureKey> BY_NAME =
      Stream.of(values()).collect(Collectors.toMap(FigureKey::toString, key -> key));

  private final Kind kind;
  private final String family;

  /** What a key's text holds. */
  enum Kind {
    PROBABILITY,
    DURATION,
    RATE,
    NUMBER,
    UNIT,
    FORMULA
  }

  FigureKey(Kind kind, String family) {
    this.kind = kind;
    this.family = family;
  }

  static FigureKey named(String name) {
    FigureKey key = BY_NAME.get(name);
    if (key == null) {
      throw new InputException(
          "unknown key "
              + Spelling.quote(name)
              + Spelling.hint(name, new TreeSet<>(BY_NAME.keySet())));
    }
    return key;
  }

  Kind kind() {
    return kind;
  }

  /** The distribution under which a file nests this key, or empty. */
  String family() {
    return family;
  }

  boolean isProbability() {
    return kind == Kind.PROBABILITY;
  }

  /** Whether a figure with this key takes the place of one with the other. */
  boolean replaces(FigureKey other) {
    return this == other
        || (this != MTTR && other != MTTR && (family.isEmpty() || !family.equals(other.family)));
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
