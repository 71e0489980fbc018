package dev.kofn.model;

import static java.util.Objects.requireNonNull;

import dev.kofn.support.Decimals;
import dev.kofn.support.DeepStack;
import dev.kofn.support.Spelling;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A system, what is asked of it, and the contrasts to run beside the independent case.
 *
 * @since 0.1.0
 */
public final class Scenario {
  private final String name;
  private final String about;
  private final PartList parts;
  private final UnitsInUse units;
  private final @Nullable DurationUnit timeUnit;
  private final @Nullable Location bareTime;
  private final Map<String, Block> blocks;
  private final Block system;
  private final @Nullable Claim claim;
  private final @Nullable Probability target;
  private final @Nullable Measure statedMeasure;
  private final List<Contrast> contrasts;
  private final Location location;
  private final Measure measure;
  private final OptionalDouble time;
  private final List<String> warnings;
  private final List<String> sourceNotes;
  private final boolean faultTree;

  private Scenario(Builder builder, Block system) {
    this.name = builder.name;
    this.about = builder.about;
    this.parts = builder.parts.copy();
    this.units = builder.units.copy();
    this.timeUnit = builder.timeUnit == null ? units.forResults() : builder.timeUnit;
    this.bareTime = builder.bareTime;
    if (bareTime != null) {
      units.ofBare("the time " + Decimals.plain(builder.time.orElseThrow()), bareTime);
    }
    if (builder.timeUnit == null) {
      parts.checkPlain(units);
    }
    if (timeUnit != null) {
      parts.resolve(units, timeUnit);
    }
    this.blocks = Collections.unmodifiableMap(new LinkedHashMap<>(builder.blocks));
    this.system = system;
    this.claim = builder.claim;
    this.target = builder.target;
    this.statedMeasure = builder.measure;
    this.contrasts = List.copyOf(builder.contrasts.values());
    this.location = builder.location;
    this.time = builder.time;
    this.warnings = List.copyOf(builder.warnings);
    this.sourceNotes = List.copyOf(builder.sourceNotes);
    this.faultTree = builder.faultTree;
    this.measure = ScenarioRules.measure(parts().values(), statedMeasure);
  }

  /** Starts a scenario. The name also keys its random streams. */
  public static Builder named(String name) {
    return new Builder(name);
  }

  /** The scenario's name. */
  public String name() {
    return name;
  }

  /** The description, or empty. */
  public String about() {
    return about;
  }

  /** The kinds of part, by name. */
  public Map<String, Part> parts() {
    return parts.byName();
  }

  /**
   * A part's figures as they were written, with the unit that any bare one took. A formula of time
   * is given by its value at the scenario's time.
   *
   * @since 0.2.0
   */
  public Figures figures(Part part) {
    return parts
        .written(part)
        .map(figures -> figures.orIn(units.forResults()))
        .orElseGet(() -> ScenarioText.figures(part, this));
  }

  /** The named blocks. */
  public Map<String, Block> blocks() {
    return blocks;
  }

  /** The top block. */
  public Block system() {
    return system;
  }

  /**
   * Whether the logic is drawn and told as a fault tree, whose events are the failures of its parts
   * and blocks. No result depends on it.
   *
   * @since 0.2.0
   */
  public boolean isFaultTree() {
    return faultTree;
  }

  /** The figure to check, if there is one. */
  public Optional<Claim> claim() {
    return Optional.ofNullable(claim);
  }

  /** The least acceptable probability of success, if there is one. */
  public Optional<Probability> target() {
    return Optional.ofNullable(target);
  }

  /** What success means, as stated or as the parts imply. */
  public Measure measure() {
    return measure;
  }

  /**
   * The unit of the time, of the parts' behaviours and of all results: that of the time, else the
   * one that all figures share, else hours. Empty if nothing names a unit.
   *
   * @since 0.2.0
   */
  public Optional<DurationUnit> timeUnit() {
    return Optional.ofNullable(timeUnit);
  }

  /**
   * A duration or a rate in the {@link #timeUnit}.
   *
   * @param what names the amount in an error
   * @throws InputException if the amount is bare and the scenario has several units, or if it has a
   *     unit and the scenario none
   * @since 0.2.0
   */
  public BigDecimal inTimeUnit(TimeAmount amount, String what) {
    if (amount.unit().isEmpty() && amount.in(null).signum() != 0) {
      units.ofBare(what + " " + amount, Location.NONE);
    } else if (amount.unit().isPresent() && timeUnit == null) {
      throw new InputException(what + " has a unit, and the scenario names none");
    }
    return amount.in(timeUnit);
  }

  /** The mission's length, in the unit of the rates, if there is one. */
  public OptionalDouble time() {
    return time;
  }

  /**
   * Whether any part or model depends on the time at which the system is judged.
   *
   * @since 0.2.0
   */
  public boolean dependsOnTime() {
    return parts().values().stream().anyMatch(part -> part.behaviour().dependsOnTime())
        || contrasts.stream()
            .flatMap(contrast -> contrast.models().stream())
            .anyMatch(Dependence::variesWithTime);
  }

  /** The cases besides the independent one. */
  public List<Contrast> contrasts() {
    return contrasts;
  }

  /** Where the scenario was written. */
  public Location location() {
    return location;
  }

  /**
   * What was accepted but may not mean what its author thinks, each with its file and line.
   *
   * @since 0.2.0
   */
  public List<String> warnings() {
    return warnings;
  }

  /**
   * How the file was read, such as the columns that were used.
   *
   * @since 0.2.0
   */
  public List<String> sourceNotes() {
    return sourceNotes;
  }

  /** The text of a scenario file that reads back as this scenario. */
  public String toText() {
    return DeepStack.call(() -> ScenarioText.of(this));
  }

  /** The keys of a scenario file that say how one of the parts behaves. */
  public String toText(Part part) {
    return figures(part).toString();
  }

  /** A builder that starts as a copy of this scenario. */
  public Builder toBuilder() {
    Builder copy = new Builder(name);
    copy.about = about;
    copy.parts = parts.copy();
    copy.units = units.copy();
    copy.timeUnit = timeUnit;
    copy.bareTime = bareTime;
    copy.blocks.putAll(blocks);
    copy.system = system;
    copy.faultTree = faultTree;
    copy.claim = claim;
    copy.target = target;
    copy.measure = statedMeasure;
    contrasts.forEach(copy::contrast);
    copy.location = location;
    copy.time = time;
    copy.warnings.addAll(warnings);
    copy.sourceNotes.addAll(sourceNotes);
    return copy;
  }

  /** Collects a scenario. A part, block or contrast replaces an earlier one of the same name. */
  public static final class Builder {

    private final Map<String, Block> blocks = new LinkedHashMap<>();
    private final Map<String, Contrast> contrasts = new LinkedHashMap<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private final List<String> sourceNotes = new ArrayList<>();
    private String name;
    private String about = "";
    private PartList parts = new PartList();
    private UnitsInUse units = new UnitsInUse();
    private @Nullable DurationUnit timeUnit;
    private @Nullable Location bareTime;
    private OptionalDouble time = OptionalDouble.empty();
    private @Nullable Block system;
    private @Nullable Claim claim;
    private @Nullable Probability target;
    private @Nullable Measure measure;
    private Location location = Location.NONE;
    private boolean faultTree;

    private Builder(String name) {
      this.name = name;
    }

    /** Renames the scenario. */
    public Builder name(String name) {
      this.name = name;
      return this;
    }

    /** Describes the scenario. Line breaks become spaces. */
    public Builder about(String about) {
      this.about = about.replaceAll("[\\s\\p{Cc}]+", " ").strip();
      return this;
    }

    /** Adds a kind of part with the given reliability. */
    public Builder part(String name, double reliability) {
      return part(Part.of(name, Probability.of(reliability)));
    }

    /** Adds a kind of part. */
    public Builder part(Part part) {
      parts.put(part);
      return this;
    }

    /**
     * Adds a kind of part whose figures may have units. A bare duration or rate takes the unit that
     * all the others of the scenario share.
     *
     * @throws InputException if the figures do not describe a part
     * @since 0.2.0
     */
    public Builder part(String name, Figures figures) {
      return part(name, figures, false, Location.NONE);
    }

    /**
     * As {@link #part(String, Figures)}, for a part that may be shared, with where it was written.
     *
     * @throws InputException if the figures do not describe a part
     * @since 0.2.0
     */
    public Builder part(String name, Figures figures, boolean shared, Location at) {
      parts.put(name, figures, shared, at);
      figures
          .timed()
          .filter(figure -> !figure.isBare())
          .forEach(
              figure ->
                  units.add(
                      requireNonNull(figure.amount()).unit().orElseThrow(),
                      () -> figure.key() + " of " + Spelling.quote(name)));
      return this;
    }

    /** Names a block. */
    public Builder block(String name, Block block) {
      blocks.put(name, block);
      return this;
    }

    /** Sets the top block. */
    public Builder system(Block system) {
      this.system = system;
      return this;
    }

    /**
     * Sets whether the logic is drawn and told as a fault tree, or as blocks.
     *
     * @since 0.2.0
     */
    public Builder faultTree(boolean faultTree) {
      this.faultTree = faultTree;
      return this;
    }

    /**
     * Sets the figure to check. It is text because its digits set the tolerance.
     *
     * @throws InputException if the text is not a probability
     */
    public Builder claim(String claim) {
      this.claim = Claim.parse(claim);
      return this;
    }

    /** Drops the claim, for a variation to which it does not apply. */
    public Builder withoutClaim() {
      this.claim = null;
      return this;
    }

    /** Sets the least acceptable probability of success. */
    public Builder target(Probability target) {
      this.target = target;
      return this;
    }

    /** Sets the mission's length. */
    public Builder time(double time) {
      if (!(time >= 0 && Double.isFinite(time))) {
        throw new InputException("time must be 0 or more, but is " + Decimals.plain(time));
      }
      this.time = OptionalDouble.of(time);
      bareTime = timeUnit == null ? location : null;
      return this;
    }

    /**
     * Sets the mission's length, such as {@code 5 years}. Results are then in its unit.
     *
     * @throws InputException if it is not a duration of 0 or more
     * @since 0.2.0
     */
    public Builder time(String time) {
      return time(time, Location.NONE);
    }

    /**
     * As {@link #time(String)}, with where it was written.
     *
     * @throws InputException if it is not a duration of 0 or more
     * @since 0.2.0
     */
    public Builder time(String time, Location at) {
      TimeAmount typed = at.attempt(() -> TimeAmount.duration(time));
      typed.unit().ifPresent(unit -> changeUnit(unit, "the time " + typed));
      at.attempt(() -> time(typed.in(null).doubleValue()));
      bareTime = typed.unit().isEmpty() ? at : null;
      return this;
    }

    /**
     * Sets the unit of the results, and of times and behaviours that are given as plain numbers.
     * Those given in an earlier unit are converted.
     *
     * @since 0.2.0
     */
    public Builder timeUnit(DurationUnit unit) {
      return changeUnit(unit, "its parts");
    }

    private Builder changeUnit(DurationUnit unit, String example) {
      if (timeUnit != null && timeUnit != unit) {
        parts.convertPlain(timeUnit, unit);
        time =
            time.isEmpty() ? time : OptionalDouble.of(timeUnit.convert(time.getAsDouble(), unit));
      }
      if (timeUnit != unit) {
        units.add(unit, () -> example);
      }
      timeUnit = unit;
      return this;
    }

    /** States what success means. */
    public Builder measure(Measure measure) {
      this.measure = measure;
      return this;
    }

    /** Adds a case in which the models apply. */
    public Builder contrast(String name, Dependence... models) {
      return contrast(new Contrast(name, List.of(models), Location.NONE));
    }

    /** Adds a case. */
    public Builder contrast(Contrast contrast) {
      contrasts.put(contrast.name(), contrast);
      contrast.models().forEach(units::addThoseOf);
      return this;
    }

    /** Says where the scenario was written, for error messages. */
    public Builder location(Location location) {
      this.location = location;
      return this;
    }

    /**
     * Warns of input that is accepted, but may not mean what its author thinks.
     *
     * @since 0.2.0
     */
    public Builder warning(Location where, String warning) {
      warnings.add(where.file().isEmpty() ? warning : where + ": " + warning);
      return this;
    }

    /**
     * Adds a sentence on how the file was read.
     *
     * @since 0.2.0
     */
    public Builder sourceNote(String note) {
      sourceNotes.add(note);
      return this;
    }

    /**
     * Checks and returns the scenario.
     *
     * @throws InputException for an unknown name, a cycle, or another contradiction
     */
    public Scenario build() {
      if (system == null) {
        throw location.error("the scenario has no 'system'");
      }
      Scenario scenario = new Scenario(this, system);
      return DeepStack.call(() -> ScenarioRules.check(scenario));
    }
  }
}
