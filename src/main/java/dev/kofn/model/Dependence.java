package dev.kofn.model;

import dev.kofn.support.Decimals;
import dev.kofn.support.Spelling;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * One use of a dependence model in a contrast.
 *
 * @param model the model's name, such as {@code beta}
 * @param parts the parts whose instances it ties together
 * @param within the block each copy of which holds its own group, or null for one group
 * @param settings the model's own keys, each with its value or values as typed
 * @param location where it was written
 * @since 0.1.0
 */
public record Dependence(
    String model,
    List<String> parts,
    @Nullable String within,
    Map<String, Setting> settings,
    Location location) {
  /**
   * Checks that some part is named.
   *
   * @throws InputException if none is
   */
  public Dependence {
    parts = List.copyOf(parts);
    settings = Collections.unmodifiableMap(new TreeMap<>(settings));
    if (parts.isEmpty()) {
      throw location.error("the model " + Spelling.quote(model) + " needs 'parts'");
    }
  }

  /** Applies a model to every instance of the parts. */
  public static Dependence of(String model, String... parts) {
    return new Dependence(model, List.of(parts), null, Map.of(), Location.NONE);
  }

  /** The same, with one group for each copy of the block. */
  public Dependence within(String block) {
    return new Dependence(model, parts, block, settings, location);
  }

  /** The same, with a key set to a number or a list of them. */
  public Dependence with(String key, double... values) {
    return with(
        key, new Setting(Arrays.stream(values).mapToObj(Decimals::plain).toList(), location));
  }

  /** The same, with a key set to text as a scenario file would spell it. */
  public Dependence with(String key, String value) {
    return with(key, new Setting(List.of(value), location));
  }

  private Dependence with(String key, Setting setting) {
    Map<String, Setting> changed = new TreeMap<>(settings);
    changed.put(key, setting);
    return new Dependence(model, parts, within, changed, location);
  }

  /**
   * Whether some value is a formula of time, written as {@code =mul(1e-5, t)}.
   *
   * @since 0.2.0
   */
  public boolean variesWithTime() {
    return settings.values().stream().anyMatch(setting -> !setting.formulas().isEmpty());
  }

  /**
   * The same, with each formula of time replaced by its value at the scenario's time.
   *
   * @throws InputException if a formula gives no probability, or the scenario has no time
   * @since 0.2.0
   */
  public Dependence atTimeOf(Scenario scenario) {
    if (!variesWithTime()) {
      return this;
    }
    Map<String, Setting> fixed = new TreeMap<>(settings);
    fixed.replaceAll((key, setting) -> setting.atTimeOf(scenario));
    return new Dependence(model, parts, within, fixed, location);
  }

  /** The entry of a scenario file that says the same. */
  public String toText() {
    return ScenarioText.dependence(this);
  }

  /** The value or values of one key, as typed. */
  public record Setting(List<String> values, Location location) {
    /** Copies the list. */
    public Setting {
      values = List.copyOf(values);
    }

    /**
     * The text of each value that is a formula of time, without its {@code =}.
     *
     * @since 0.2.0
     */
    public List<String> formulas() {
      return values.stream()
          .filter(value -> value.startsWith("="))
          .map(value -> value.substring(1))
          .toList();
    }

    private Setting atTimeOf(Scenario scenario) {
      return new Setting(
          values.stream()
              .map(value -> value.startsWith("=") ? valueOf(value.substring(1), scenario) : value)
              .toList(),
          location);
    }

    private String valueOf(String formula, Scenario scenario) {
      double time =
          scenario
              .time()
              .orElseThrow(() -> location.error("a formula needs the scenario to have a 'time'"));
      return new TimeFormula(formula, scenario.timeUnit().orElse(null), location)
          .apply(time)
          .toString();
    }

    @Override
    public String toString() {
      return values.size() == 1 ? values.get(0) : values.toString();
    }
  }
}
