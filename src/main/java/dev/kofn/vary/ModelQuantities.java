package dev.kofn.vary;

import dev.kofn.dependence.Key;
import dev.kofn.model.Contrast;
import dev.kofn.model.Dependence;
import dev.kofn.model.Scenario;
import dev.kofn.structure.Models;
import java.util.List;
import java.util.stream.Stream;

/** The keys of models that can be varied. Each is set in every entry that has it. */
record ModelQuantities(Models models) {
  /** A key of an entry that holds a number. */
  private record Numeric(String key, Quantity.Kind kind, Dimension dimension) {}

  Stream<Quantity> of(Scenario scenario) {
    return scenario.contrasts().stream()
        .flatMap(contrast -> contrast.models().stream())
        .flatMap(this::numbers)
        .map(
            number ->
                new Quantity(
                    number.key,
                    number.kind,
                    number.dimension,
                    (base, value) -> set(base, number.key, number.dimension.spell(value, base))));
  }

  /** The numbers that an entry gives its model, and those that the model has by default. */
  private Stream<Numeric> numbers(Dependence entry) {
    return models.keys(entry).stream()
        .flatMap(
            key ->
                numbers(key, entry)
                    .filter(
                        number ->
                            entry.settings().containsKey(number.key)
                                || key.byDefault().isPresent()));
  }

  private static Stream<Numeric> numbers(Key key, Dependence entry) {
    if (key.kind() == Key.Kind.FIGURES) {
      return entry.settings().keySet().stream()
          .filter(path -> path.startsWith(key.name() + "."))
          .flatMap(
              path ->
                  Quantity.Kind.ofFigure(path).stream()
                      .map(kind -> new Numeric(path, kind, Dimension.ofFigure(path))));
    }
    return Quantity.Kind.of(key).stream()
        .map(kind -> new Numeric(key.name(), kind, Dimension.of(key)));
  }

  private Scenario.Builder set(Scenario base, String key, String text) {
    Scenario.Builder changed = base.toBuilder();
    for (Contrast contrast : base.contrasts()) {
      List<Dependence> entries =
          contrast.models().stream().map(entry -> set(entry, key, text)).toList();
      changed.contrast(new Contrast(contrast.name(), entries, contrast.location()));
    }
    return changed;
  }

  private Dependence set(Dependence entry, String key, String text) {
    if (numbers(entry).noneMatch(number -> number.key.equals(key))) {
      return entry;
    }
    Dependence.Setting setting = entry.settings().get(key);
    if (setting != null && setting.values().size() > 1) {
      throw entry.location().error(key + " is a list, and cannot be varied");
    }
    return entry.with(key, text);
  }
}
