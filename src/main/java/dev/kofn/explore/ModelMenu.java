package dev.kofn.explore;

import dev.kofn.dependence.DeclaredModel;
import dev.kofn.dependence.DependenceModel;
import dev.kofn.dependence.Key;
import dev.kofn.exact.ClosedForms;
import dev.kofn.model.Contrast;
import dev.kofn.model.Dependence;
import dev.kofn.model.InputException;
import dev.kofn.model.Location;
import dev.kofn.report.words.Verdicts;
import dev.kofn.structure.Case;
import dev.kofn.structure.Layout;
import dev.kofn.support.Decimals;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The known models as they would apply to some parts. A model declares its keys but no typical
 * values, so round ones are tried until the model accepts them.
 */
record ModelMenu(Draft draft, Layout layout, List<String> parts) {
  /** The menu for one kind of part, or with none named for all parts as one group. */
  static ModelMenu of(Draft draft, @Nullable String part) {
    return new ModelMenu(
        draft,
        ClosedForms.layout(draft.scenario()),
        part == null ? List.copyOf(draft.scenario().parts().keySet()) : List.of(part));
  }

  /** A model with what it would do here, or with why it cannot be used. */
  record Item(String model, boolean fits, String words) {}

  /** Every model whose keys can be given a start. */
  List<Item> items() {
    return Draft.CASES.models().all().stream()
        .filter(model -> starts(model).findAny().isPresent())
        .map(this::item)
        .toList();
  }

  private Item item(DependenceModel model) {
    try {
      return new Item(model.name(), true, String.join(" ", prepared(start(model)).assumptions()));
    } catch (InputException refused) {
      return new Item(model.name(), false, Verdicts.capital(refused.reason()) + ".");
    }
  }

  /** The scenario with a case of the named model. */
  Draft add(String model) {
    return draft.with(start(Draft.CASES.models().of(entry(model))));
  }

  private Dependence start(DependenceModel model) {
    InputException first = null;
    for (Dependence start : starts(model).toList()) {
      try {
        prepared(start);
        return start;
      } catch (InputException refused) {
        first = first == null ? refused : first;
      }
    }
    throw first == null ? new InputException("write this model in the scenario's text") : first;
  }

  private Case prepared(Dependence entry) {
    return Draft.CASES.of(layout, new Contrast(entry.model(), List.of(entry), Location.NONE));
  }

  /**
   * Two keys may be alternatives. So this tries those that a fit would estimate, then all but one,
   * and then all, of the keys that have no default.
   */
  private Stream<Dependence> starts(DependenceModel model) {
    List<Key> keys =
        DeclaredModel.keysOf(model).stream().filter(key -> key.byDefault().isEmpty()).toList();
    Stream<List<Key>> fewer =
        Stream.concat(
            Stream.of(keys.stream().filter(Key::isFitted).toList()),
            keys.stream().map(left -> keys.stream().filter(key -> !key.equals(left)).toList()));
    return Stream.concat(fewer.filter(chosen -> !chosen.isEmpty()), Stream.of(keys))
        .distinct()
        .flatMap(chosen -> filled(entry(model.name()), chosen));
  }

  private Stream<Dependence> filled(Dependence entry, List<Key> keys) {
    return keys.isEmpty()
        ? Stream.of(entry)
        : values(entry, keys.get(0)).flatMap(set -> filled(set, keys.subList(1, keys.size())));
  }

  private Stream<Dependence> values(Dependence entry, Key key) {
    String name = key.name();
    return switch (key.kind()) {
      case PROBABILITY -> DoubleStream.of(0.1, 0.01, 1e-4, 1e-6).mapToObj(p -> entry.with(name, p));
      case PROBABILITIES -> Stream.of(entry.with(name, 0.1), entry.with(name, 0.95, 0.05));
      case NUMBER, UNDECLARED ->
          Stream.of(
              entry.with(
                  name, Math.min(key.most(), Math.max(key.least(), key.least() > 0 ? 10 : 1))));
      case COUNT -> Stream.of(entry.with(name, Math.max(1, key.least())));
      case RATE ->
          DoubleStream.of(1e-2, 1e-4, 1e-6, 1e-8).mapToObj(rate -> entry.with(name, rate(rate)));
      case DISTRIBUTION, FIGURES, CHOICE, FLAG -> Stream.empty();
    };
  }

  private String rate(double rate) {
    return Decimals.plain(rate)
        + draft.scenario().timeUnit().map(unit -> "/" + unit.singular()).orElse("");
  }

  private Dependence entry(String model) {
    return Dependence.of(model, parts.toArray(String[]::new));
  }
}
