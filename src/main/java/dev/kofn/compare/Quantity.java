package dev.kofn.compare;

import static java.util.Objects.requireNonNull;

import dev.kofn.model.Behaviour;
import dev.kofn.model.Block;
import dev.kofn.model.Contrast;
import dev.kofn.model.Dependence;
import dev.kofn.model.InputException;
import dev.kofn.model.Location;
import dev.kofn.model.Part;
import dev.kofn.model.Probability;
import dev.kofn.model.Scenario;
import dev.kofn.support.Decimals;
import dev.kofn.support.Spelling;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Something about a scenario that a sweep varies or a design question asks for. */
record Quantity(String name, Kind kind, BiFunction<Scenario, BigDecimal, Scenario.Builder> setter) {
  private static final List<String> CHANCES =
      List.of("reliability", "unreliability", "availability", "unavailability");
  private static final Set<String> MODEL_CHANCES =
      Set.of("beta", "chance", "fails", "correlation", "switch", "dormant");
  private static final Set<String> MODEL_COUNTS = Set.of("active", "crews");

  /** The values that a quantity can take. */
  enum Kind {
    PROBABILITY,
    COUNT,
    POSITIVE
  }

  /** The scenario with the quantity set. Its claim was about other figures, and is dropped. */
  Scenario set(Scenario scenario, BigDecimal value) {
    if (kind == Kind.COUNT
        && (value.stripTrailingZeros().scale() > 0
            || value.abs().doubleValue() > Integer.MAX_VALUE)) {
      throw new InputException(name + " takes whole numbers, not " + Decimals.plain(value));
    }
    return setter.apply(scenario, value).withoutClaim().build();
  }

  /** Finds what a name means in a scenario. */
  static Quantity named(String name, Scenario scenario) {
    Map<String, Quantity> known = new LinkedHashMap<>();
    Consumer<Quantity> offer = quantity -> known.put(quantity.name(), quantity);
    String owner = name.substring(0, Math.max(0, name.lastIndexOf('.')));
    // Only the named part's keys are listed, since a scenario may have a million parts.
    Stream.concat(Stream.of(owner), scenario.parts().keySet().stream().limit(50))
        .filter(scenario.parts()::containsKey)
        .forEach(part -> ofParts(part + ".", List.of(part), offer));
    ofParts("", scenario.parts().keySet(), offer);
    copied(scenario)
        .forEach(
            copied ->
                offer.accept(
                    new Quantity(
                        copied + ".copies",
                        Kind.COUNT,
                        (base, value) -> withCopies(base, copied, value.intValue()))));
    offer.accept(new Quantity("k", Kind.COUNT, (base, value) -> withK(base, value.intValue())));
    scenario.contrasts().stream()
        .flatMap(contrast -> contrast.models().stream())
        .flatMap(model -> model.settings().keySet().stream())
        .forEach(key -> offer.accept(ofModels(key)));
    Quantity quantity = known.get(name);
    if (quantity == null) {
      throw new Location(scenario.location().file(), 0)
          .error(
              Spelling.quote(scenario.name())
                  + " has no quantity "
                  + Spelling.quote(name)
                  + Spelling.hint(name, known.keySet()));
    }
    return quantity;
  }

  private static void ofParts(String prefix, Collection<String> parts, Consumer<Quantity> offer) {
    for (String key : CHANCES) {
      offer.accept(
          new Quantity(
              prefix + key,
              Kind.PROBABILITY,
              (base, value) -> {
                Scenario.Builder changed = base.toBuilder();
                Behaviour behaviour = Behaviour.fixed(key, Probability.parse(value.toString()));
                parts.stream()
                    .map(base.parts()::get)
                    .forEach(
                        part ->
                            changed.part(
                                new Part(part.name(), behaviour, part.shared(), part.location())));
                return changed;
              }));
    }
  }

  private static Quantity ofModels(String key) {
    Kind kind =
        MODEL_CHANCES.contains(key)
            ? Kind.PROBABILITY
            : MODEL_COUNTS.contains(key) ? Kind.COUNT : Kind.POSITIVE;
    return new Quantity(
        key,
        kind,
        (base, value) -> {
          Scenario.Builder changed = base.toBuilder();
          for (Contrast contrast : base.contrasts()) {
            List<Dependence> models =
                contrast.models().stream()
                    .map(
                        model ->
                            model.settings().containsKey(key)
                                ? withSetting(model, key, value)
                                : model)
                    .toList();
            changed.contrast(new Contrast(contrast.name(), models, contrast.location()));
          }
          return changed;
        });
  }

  private static Dependence withSetting(Dependence model, String key, BigDecimal value) {
    if (requireNonNull(model.settings().get(key)).values().size() > 1) {
      throw model.location().error(key + " is a list, and cannot be varied");
    }
    return model.with(key, Decimals.plain(value));
  }

  private static Scenario.Builder withK(Scenario scenario, int k) {
    String name = null;
    Block top = scenario.system();
    while (top instanceof Block.Named named && scenario.blocks().containsKey(named.name())) {
      name = named.name();
      top = requireNonNull(scenario.blocks().get(name));
    }
    if (!(top instanceof Block.Vote vote && vote.relation().hasThreshold())) {
      throw top.location()
          .error("k cannot be varied, since the top block has none; write it with at_least");
    }
    Block changed = new Block.Vote(vote.relation(), k, vote.members(), vote.location());
    return name == null
        ? scenario.toBuilder().system(changed)
        : scenario.toBuilder().block(name, changed);
  }

  private static Set<String> copied(Scenario scenario) {
    Set<String> names = new LinkedHashSet<>();
    Deque<Block> open = new ArrayDeque<>(scenario.blocks().values());
    open.push(scenario.system());
    while (!open.isEmpty()) {
      Block block = open.pop();
      open.addAll(block.members());
      if (block instanceof Block.Copies copies) {
        names.add(copies.name());
      }
    }
    return names;
  }

  private static Scenario.Builder withCopies(Scenario scenario, String name, int count) {
    Scenario.Builder changed =
        scenario.toBuilder().system(withCopies(scenario.system(), name, count));
    scenario.blocks().forEach((key, block) -> changed.block(key, withCopies(block, name, count)));
    return changed;
  }

  private static Block withCopies(Block block, String name, int count) {
    if (block instanceof Block.Copies copies && copies.name().equals(name)) {
      return new Block.Copies(count, name, copies.location());
    }
    if (block instanceof Block.Vote vote) {
      return new Block.Vote(
          vote.relation(),
          vote.k(),
          vote.members().stream().map(member -> withCopies(member, name, count)).toList(),
          vote.location());
    }
    if (block instanceof Block.Network network) {
      return new Block.Network(
          network.from(),
          network.to(),
          network.links().stream()
              .map(
                  link ->
                      new Block.Link(link.a(), link.b(), withCopies(link.member(), name, count)))
              .toList(),
          network.location());
    }
    return block instanceof Block.Not not
        ? new Block.Not(withCopies(not.member(), name, count), not.location())
        : block;
  }
}
