package dev.kofn.dependence;

import dev.kofn.support.Decimals;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A key of a model, with the values that it may take. The schema, the help, {@code sweep}, {@code
 * solve} and {@code fit} know a model only by these.
 *
 * @since 0.2.0
 */
public final class Key {
  private final String name;
  private final Kind kind;
  private final double least;
  private final double most;
  private final List<String> choices;
  private final @Nullable String byDefault;
  private final boolean fitted;

  /** What a key's value is. Later versions may add kinds. */
  public enum Kind {
    /** A probability. */
    PROBABILITY,
    /** A list of probabilities. */
    PROBABILITIES,
    /** A list of probabilities that sum to 1, or of whole numbers that are in their proportion. */
    DISTRIBUTION,
    /** A number in a range. */
    NUMBER,
    /** A whole number in a range. */
    COUNT,
    /** A rate, perhaps with its unit. */
    RATE,
    /** Keys of a part, nested under this one. */
    FIGURES,
    /** One of a few words. */
    CHOICE,
    /** True or false. */
    FLAG,
    /** Whatever the model makes of it. */
    UNDECLARED
  }

  private Key(
      String name,
      Kind kind,
      double least,
      double most,
      List<String> choices,
      @Nullable String byDefault,
      boolean fitted) {
    this.name = name;
    this.kind = kind;
    this.least = least;
    this.most = most;
    this.choices = choices;
    this.byDefault = byDefault;
    this.fitted = fitted;
  }

  private static Key of(String name, Kind kind, double least, double most) {
    if (!(least <= most)) {
      throw new IllegalArgumentException("the range of " + name + " is empty");
    }
    return new Key(name, kind, least, most, List.of(), null, false);
  }

  /** A probability. */
  public static Key probability(String name) {
    return of(name, Kind.PROBABILITY, 0, 1);
  }

  /** A list of probabilities. */
  public static Key probabilities(String name) {
    return of(name, Kind.PROBABILITIES, 0, 1);
  }

  /** A list of probabilities that sum to 1, or a histogram of whole numbers. */
  public static Key distribution(String name) {
    return of(name, Kind.DISTRIBUTION, 0, Double.POSITIVE_INFINITY);
  }

  /**
   * A number from {@code least} to {@code most}.
   *
   * @throws IllegalArgumentException if the range is empty
   */
  public static Key number(String name, double least, double most) {
    return of(name, Kind.NUMBER, least, most);
  }

  /** A rate of 0 or more. */
  public static Key rate(String name) {
    return of(name, Kind.RATE, 0, Double.POSITIVE_INFINITY);
  }

  /** Keys of a part. In code each is set by its path, as in {@code with("to.mttr", "4 h")}. */
  public static Key figures(String name) {
    return of(name, Kind.FIGURES, 0, 0);
  }

  /** A whole number from {@code least} up. */
  public static Key count(String name, int least) {
    return of(name, Kind.COUNT, least, Integer.MAX_VALUE);
  }

  /** One of some words in lower case, of which the first is the default. */
  public static Key choice(String name, String byDefault, String... others) {
    List<String> choices = Stream.concat(Stream.of(byDefault), Stream.of(others)).toList();
    return new Key(name, Kind.CHOICE, 0, 0, choices, byDefault, false);
  }

  /** True or false, and false by default. */
  public static Key flag(String name) {
    return of(name, Kind.FLAG, 0, 0).orElse("false");
  }

  static Key undeclared(String name) {
    return of(name, Kind.UNDECLARED, 0, Double.POSITIVE_INFINITY);
  }

  /** The same key, with the value that it has when it is left out. */
  public Key orElse(String value) {
    return new Key(name, kind, least, most, choices, value, fitted);
  }

  /**
   * The same key, as one that {@code fit} estimates from observed missions.
   *
   * @throws IllegalStateException unless it is a probability, or a number above 0
   */
  public Key fitted() {
    if (kind != Kind.PROBABILITY && !(kind == Kind.NUMBER && least > 0)) {
      throw new IllegalStateException("only a probability or a positive number can be fitted");
    }
    return new Key(name, kind, least, most, choices, byDefault, true);
  }

  /** The key as a scenario file spells it. */
  public String name() {
    return name;
  }

  /** What its value is. */
  public Kind kind() {
    return kind;
  }

  /** The least value of a number. */
  public double least() {
    return least;
  }

  /** The greatest value of a number. */
  public double most() {
    return most;
  }

  /** The words of a choice. */
  public List<String> choices() {
    return choices;
  }

  /** The value that it has when it is left out. */
  public Optional<String> byDefault() {
    return Optional.ofNullable(byDefault);
  }

  /** Whether {@code fit} estimates it. */
  public boolean isFitted() {
    return fitted;
  }

  /** The key and its values, as the help lists them. */
  @Override
  public String toString() {
    return name
        + switch (kind) {
          case PROBABILITY -> " (0 to 1)";
          case PROBABILITIES -> " (a list, each 0 to 1)";
          case DISTRIBUTION -> " (a list: probabilities that sum to 1, or whole numbers)";
          case NUMBER -> " (" + Decimals.plain(least) + " to " + Decimals.plain(most) + ")";
          case COUNT -> " (" + Decimals.plain(least) + " or more)";
          case CHOICE -> " (" + String.join(" or ", choices) + ")";
          case RATE -> " (a rate)";
          case FIGURES -> " (keys of a part)";
          case FLAG -> " (true or false)";
          case UNDECLARED -> "";
        };
  }
}
