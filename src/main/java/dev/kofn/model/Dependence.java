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
 */
public record Dependence(
    String model,
    List<String> parts,
    @Nullable String within,
    Map<String, Setting> settings,
    Location location) {
  /** Checks that some part is named. */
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

    @Override
    public String toString() {
      return values.size() == 1 ? values.get(0) : values.toString();
    }
  }
}
