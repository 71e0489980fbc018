package dev.kofn.structure;

import dev.kofn.dependence.DeclaredModel;
import dev.kofn.dependence.DependenceModel;
import dev.kofn.dependence.Group;
import dev.kofn.dependence.Key;
import dev.kofn.model.Dependence;
import dev.kofn.support.Spelling;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;

/** The dependence models that a command knows. */
public final class Models {
  private final Map<String, DependenceModel> byName = new LinkedHashMap<>();

  /** The models on the class path and the given ones, which take precedence. */
  public Models(List<DependenceModel> extra) {
    ServiceLoader.load(DependenceModel.class, DependenceModel.class.getClassLoader())
        .forEach(model -> byName.put(model.name(), model));
    extra.forEach(model -> byName.put(model.name(), model));
  }

  /** All of them, kofn's own first. */
  public List<DependenceModel> all() {
    return List.copyOf(byName.values());
  }

  /** Those with keys to be estimated, the simplest first. */
  public List<DeclaredModel> fitted() {
    ToLongFunction<DeclaredModel> count =
        model -> model.declaredKeys().stream().filter(Key::isFitted).count();
    return byName.values().stream()
        .flatMap(
            model -> model instanceof DeclaredModel declared ? Stream.of(declared) : Stream.empty())
        .filter(model -> count.applyAsLong(model) > 0)
        .sorted(Comparator.comparingLong(count))
        .toList();
  }

  /** The model that an entry of a contrast names. */
  public DependenceModel of(Dependence dependence) {
    DependenceModel model = byName.get(dependence.model());
    if (model == null) {
      throw dependence
          .location()
          .error(
              "unknown model "
                  + Spelling.quote(dependence.model())
                  + Spelling.hint(dependence.model(), byName.keySet()));
    }
    return model;
  }

  /** Its keys. One that it does not declare is taken to be like another model's of that name. */
  public List<Key> keys(Dependence dependence) {
    return DeclaredModel.keysOf(of(dependence)).stream()
        .map(
            key ->
                key.kind() == Key.Kind.UNDECLARED && dependence.settings().containsKey(key.name())
                    ? namesake(key)
                    : key)
        .toList();
  }

  private Key namesake(Key undeclared) {
    return byName.values().stream()
        .flatMap(model -> DeclaredModel.keysOf(model).stream())
        .filter(key -> key.name().equals(undeclared.name()))
        .findFirst()
        .orElse(undeclared);
  }

  /** The model, once the entry's keys are known to be its own and within their ranges. */
  DependenceModel checked(Dependence dependence) {
    DependenceModel model = of(dependence);
    List<String> nesting =
        DeclaredModel.keysOf(model).stream()
            .filter(key -> key.kind() == Key.Kind.FIGURES)
            .map(key -> key.name() + ".")
            .toList();
    List<String> known =
        Stream.concat(model.keys().stream(), Stream.of("parts", "within")).toList();
    dependence
        .settings()
        .forEach(
            (key, setting) -> {
              if (!model.keys().contains(key) && nesting.stream().noneMatch(key::startsWith)) {
                throw setting
                    .location()
                    .error(
                        "unknown key "
                            + Spelling.quote(key)
                            + " for the "
                            + dependence.model()
                            + " model"
                            + Spelling.hint(key, known));
              }
            });
    DeclaredModel.keysOf(model).forEach(Group.of(dependence, List.of())::valueOf);
    return model;
  }
}
