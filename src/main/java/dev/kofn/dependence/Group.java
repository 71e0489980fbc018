package dev.kofn.dependence;

import dev.kofn.model.Dependence;
import dev.kofn.model.Figures;
import dev.kofn.model.InputException;
import dev.kofn.model.Part;
import dev.kofn.model.Probability;
import dev.kofn.model.Scenario;
import dev.kofn.model.TimeAmount;
import dev.kofn.support.Decimals;
import dev.kofn.support.Spelling;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The part instances that a model ties together, and the keys that the user gave it. A reader of a
 * key refuses a missing or malformed value, with its file and line.
 *
 * @since 0.1.0
 */
public final class Group {
  private final Dependence dependence;
  private final List<Probability> failures;
  private final @Nullable Scenario overTime;
  private final List<Part> parts;

  private Group(
      Dependence dependence,
      List<Probability> failures,
      @Nullable Scenario overTime,
      List<Part> parts) {
    this.overTime = overTime;
    this.parts = parts;
    this.dependence = dependence;
    this.failures = List.copyOf(failures);
  }

  /** A group whose members, taken alone, fail with these probabilities. */
  public static Group of(Dependence dependence, List<Probability> failures) {
    return new Group(dependence, failures, null, List.of());
  }

  /**
   * The same group, in a case of that scenario in which the order of events matters.
   *
   * @param members the kind of part of each member
   * @since 0.2.0
   */
  public Group overTime(Scenario scenario, List<Part> members) {
    return new Group(dependence, failures, scenario, List.copyOf(members));
  }

  /**
   * The same keys, for members that fail with other probabilities.
   *
   * @since 0.2.0
   */
  public Group withFailures(List<Probability> others) {
    return of(dependence, others);
  }

  /**
   * Whether the model is asked to act over time, and not to tie final states.
   *
   * @since 0.2.0
   */
  public boolean isOverTime() {
    return overTime != null;
  }

  /**
   * Over time, each member's constant failure rate.
   *
   * @throws InputException if a member has none
   * @since 0.2.0
   */
  public List<Double> failureRates() {
    return parts.stream()
        .map(
            part ->
                part.behaviour()
                    .life()
                    .map(life -> life.lifetime().constantRate())
                    .orElse(OptionalDouble.empty())
                    .orElseThrow(
                        () ->
                            invalid(
                                "takes a share of a constant failure rate where the order of events"
                                    + " matters, and "
                                    + Spelling.quote(part.name())
                                    + " has none; for other lives use shock with 'rate' and 'extra:"
                                    + " true'")))
        .toList();
  }

  /**
   * Over time, the key's value as a rate in the scenario's unit.
   *
   * @throws InputException if it is missing, is no rate of 0 or more, or its unit would be a guess
   * @since 0.2.0
   */
  public double rateOf(Key key) {
    Dependence.Setting setting = withDefault(key).setting(key.name());
    return setting
        .location()
        .attempt(
            () -> {
              TimeAmount amount = TimeAmount.rate(withDefault(key).single(key.name()));
              double rate =
                  (overTime == null ? amount.in(null) : overTime.inTimeUnit(amount, key.name()))
                      .doubleValue();
              if (!(rate >= 0 && Double.isFinite(rate))) {
                throw new InputException(key.name() + " must be 0 or more, not " + amount);
              }
              return rate;
            });
  }

  /**
   * A rate in the scenario's unit, as a sentence gives it.
   *
   * @since 0.2.0
   */
  public String spellRate(double rate) {
    return Decimals.significant(rate, 3)
        + Optional.ofNullable(overTime)
            .flatMap(Scenario::timeUnit)
            .map(unit -> "/" + unit.singular())
            .orElse("");
  }

  /**
   * The keys of a part that stand under the key.
   *
   * @throws InputException if there are none, or two say the same thing
   * @since 0.2.0
   */
  public Figures figuresOf(Key key) {
    String prefix = key.name() + ".";
    return dependence.settings().keySet().stream()
        .filter(path -> path.startsWith(prefix))
        .map(
            path ->
                Figures.of(path.substring(prefix.length()), single(path), setting(path).location()))
        .reduce(Figures::beside)
        .orElseThrow(
            () ->
                invalid(
                    "needs the keys of a part under '"
                        + key.name()
                        + "', such as "
                        + key.name()
                        + ": {mttr: 4}"));
  }

  /** The same group, with the key's default if it was left out. */
  private Group withDefault(Key key) {
    return has(key.name())
        ? this
        : key.byDefault()
            .map(value -> new Group(dependence.with(key.name(), value), failures, overTime, parts))
            .orElse(this);
  }

  /** The number of members. */
  public int size() {
    return failures.size();
  }

  /** Each member's probability of failure, q. */
  public List<Probability> failures() {
    return failures;
  }

  /**
   * The one q of all members, for a model that refuses unequal ones.
   *
   * @throws InputException if the members are unequal
   */
  public Probability equalFailure() {
    Probability first = failures.get(0);
    for (Probability other : failures) {
      if (Math.abs(other.minus(first)) > 1e-14 * first.smaller()) {
        throw invalid("needs equal members, but these fail with " + first + " and " + other);
      }
    }
    return first;
  }

  /** Whether the user gave the key. */
  public boolean has(String key) {
    return dependence.settings().containsKey(key);
  }

  /** The key's value, as a probability. */
  public Probability probability(String key) {
    return probability(key, single(key));
  }

  /**
   * The key's value or its default, as a probability.
   *
   * @throws InputException if it has neither, or is no probability
   * @since 0.2.0
   */
  public Probability probabilityOf(Key key) {
    return withDefault(key).probability(key.name());
  }

  private Probability probability(String key, String text) {
    try {
      return Probability.parse(text);
    } catch (InputException e) {
      throw setting(key).location().error(key + ": " + e.reason());
    }
  }

  /** The key's values, as probabilities. */
  public List<Probability> probabilities(String key) {
    return setting(key).values().stream().map(text -> probability(key, text)).toList();
  }

  /**
   * The key's values, scaled to sum to 1.
   *
   * @throws InputException unless they are probabilities that sum to 1, or whole numbers
   * @since 0.2.0
   */
  public List<Double> distributionOf(Key key) {
    return Distribution.read(key.name(), withDefault(key).setting(key.name()));
  }

  /**
   * The key's value, as a number from {@code least} to {@code most}.
   *
   * @throws InputException if the key is missing, or its value is no such number
   */
  public double number(String key, double least, double most) {
    double value = Decimals.parse(single(key)).map(BigDecimal::doubleValue).orElse(Double.NaN);
    if (!(value >= least && value <= most)) {
      throw setting(key)
          .location()
          .error(
              key
                  + " must be a number from "
                  + Decimals.plain(least)
                  + " to "
                  + Decimals.plain(most)
                  + ", not "
                  + Spelling.quote(single(key)));
    }
    return value;
  }

  /**
   * The key's value or its default, as a number.
   *
   * @throws InputException if it has neither, or is out of the key's range
   * @since 0.2.0
   */
  public double numberOf(Key key) {
    double value = withDefault(key).number(key.name(), key.least(), key.most());
    if (key.kind() == Key.Kind.COUNT && value != Math.rint(value)) {
      throw invalid("needs a whole number for '" + key.name() + "'");
    }
    return value;
  }

  /**
   * The key's value or its default, as one of its choices.
   *
   * @throws InputException if it is none of them
   * @since 0.2.0
   */
  public String choiceOf(Key key) {
    return choice(key.name(), key.choices().toArray(String[]::new));
  }

  /**
   * The key's value or its default, read by its kind; empty if it has neither.
   *
   * @throws InputException if it is out of the key's range
   * @since 0.2.0
   */
  public Optional<Object> valueOf(Key key) {
    if (key.kind() != Key.Kind.FIGURES && !withDefault(key).has(key.name())) {
      return Optional.empty();
    }
    return Optional.of(
        switch (key.kind()) {
          case PROBABILITY -> probabilityOf(key);
          case PROBABILITIES -> withDefault(key).probabilities(key.name());
          case DISTRIBUTION -> distributionOf(key);
          case NUMBER, COUNT -> numberOf(key);
          case RATE -> rateOf(key);
          case FIGURES -> figuresOf(key);
          case CHOICE -> choiceOf(key);
          case FLAG -> withDefault(key).flag(key.name());
          case UNDECLARED -> withDefault(key).setting(key.name()).values();
        });
  }

  /**
   * The key's value, which is one of the choices; the first of them if the key is absent.
   *
   * @throws InputException if the value is none of the choices
   */
  public String choice(String key, String... choices) {
    String typed = has(key) ? single(key).toLowerCase(Locale.ROOT) : choices[0];
    if (!List.of(choices).contains(typed)) {
      throw setting(key)
          .location()
          .error(
              key + " cannot be " + Spelling.quote(typed) + Spelling.hint(typed, List.of(choices)));
    }
    return typed;
  }

  /** Whether the key is given as true. */
  public boolean flag(String key) {
    return Set.of("true", "yes").contains(choice(key, "false", "true", "no", "yes"));
  }

  /** An exception that refuses this use of the model. The reason follows the model's name. */
  public InputException invalid(String reason) {
    return dependence.location().error("the " + dependence.model() + " model " + reason);
  }

  private String single(String key) {
    Dependence.Setting setting = setting(key);
    if (setting.values().size() != 1) {
      throw setting.location().error(key + " takes one value, not a list");
    }
    return setting.values().get(0);
  }

  private Dependence.Setting setting(String key) {
    Dependence.Setting setting = dependence.settings().get(key);
    if (setting == null) {
      throw invalid("needs the key '" + key + "'");
    }
    return setting;
  }
}
