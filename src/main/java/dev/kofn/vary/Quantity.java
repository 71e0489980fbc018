package dev.kofn.vary;

import static java.util.Objects.requireNonNull;

import dev.kofn.dependence.Key;
import dev.kofn.model.Behaviour;
import dev.kofn.model.Block;
import dev.kofn.model.Contrast;
import dev.kofn.model.Dependence;
import dev.kofn.model.InputException;
import dev.kofn.model.Location;
import dev.kofn.model.Part;
import dev.kofn.model.Probability;
import dev.kofn.model.Scenario;
import dev.kofn.structure.BetaShorthand;
import dev.kofn.structure.Models;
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
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Something about a scenario that a sweep varies or a design question asks for. */
record Quantity(
    String name,
    Kind kind,
    Dimension dimension,
    BiFunction<Scenario, BigDecimal, Scenario.Builder> setter) {
  private static final List<String> CHANCES =
      List.of("reliability", "unreliability", "availability", "unavailability");

  /** The values that a quantity can take. */
  enum Kind {
    PROBABILITY,
    COUNT,
    POSITIVE,
    REAL
  }

  /** How a quantity goes with the unit of time. */
  enum Dimension {
    NONE,
    DURATION,
    RATE;

    /** A value in the scenario's unit, with that unit. */
    String spell(BigDecimal value, Scenario scenario) {
      return Decimals.plain(value)
          + scenario
              .timeUnit()
              .filter(unit -> this != NONE)
              .map(unit -> (this == RATE ? "/" : " ") + unit)
              .orElse("");
    }
  }

  private Quantity(
      String name, Kind kind, BiFunction<Scenario, BigDecimal, Scenario.Builder> setter) {
    this(name, kind, Dimension.NONE, setter);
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

  /** The scenario with a time or a beta model, if one is to be varied and it has none. */
  static Scenario ready(Scenario scenario, List<String> varied) {
    Scenario timed =
        varied.contains("time") && scenario.time().isEmpty()
            ? scenario.toBuilder().time(1).build()
            : scenario;
    return new BetaShorthand(timed, false).readyFor(varied);
  }

  /** Finds what a name means in a scenario. */
  static Quantity named(String name, Scenario scenario, Models models) {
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
        .flatMap(entry -> keys(entry, models))
        .forEach(key -> offer.accept(ofModels(key, models)));
    if (scenario.dependsOnTime()) {
      offer.accept(
          new Quantity(
              "time",
              Kind.POSITIVE,
              Dimension.DURATION,
              (base, value) -> base.toBuilder().time(value.doubleValue())));
    }
    Optional.ofNullable(scenario.parts().get(owner))
        .ifPresent(part -> ofLifetime(part, scenario, offer));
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

  private static void ofLifetime(Part part, Scenario scenario, Consumer<Quantity> offer) {
    Behaviour.WithLife life = part.behaviour().life().orElse(null);
    if (life == null) {
      return;
    }
    Set<String> keys = new TreeSet<>(scenario.figures(part).keys());
    keys.remove("unit");
    keys.addAll(
        life.lifetime().match(exponential -> true, weibull -> false, lognormal -> false)
            ? List.of("mttf", "mtbf", "failure_rate", "mttr")
            : List.of("mttr"));
    keys.forEach(key -> offer.accept(ofFigure(part.name(), key)));
  }

  private static Quantity ofFigure(String name, String key) {
    Dimension dimension =
        switch (key) {
          case "failure_rate" -> Dimension.RATE;
          case "shape", "mu", "sigma" -> Dimension.NONE;
          default -> Dimension.DURATION;
        };
    return new Quantity(
        name + "." + key,
        key.equals("mu") ? Kind.REAL : Kind.POSITIVE,
        dimension,
        (base, value) -> {
          Part part = requireNonNull(base.parts().get(name));
          String text = dimension.spell(value, base);
          return base.toBuilder()
              .part(name, base.figures(part).and(key, text), part.shared(), part.location());
        });
  }

  /** The numbers that an entry gives its model, and those that the model has by default. */
  private static Stream<Key> keys(Dependence entry, Models models) {
    return models.keys(entry).stream()
        .filter(key -> kindOf(key).isPresent())
        .filter(key -> entry.settings().containsKey(key.name()) || key.byDefault().isPresent());
  }

  private static Optional<Kind> kindOf(Key key) {
    return switch (key.kind()) {
      case PROBABILITY, PROBABILITIES -> Optional.of(Kind.PROBABILITY);
      case COUNT -> Optional.of(Kind.COUNT);
      case NUMBER, UNDECLARED -> Optional.of(key.least() < 0 ? Kind.REAL : Kind.POSITIVE);
      case RATE -> Optional.of(Kind.POSITIVE);
      case FIGURES, DISTRIBUTION, CHOICE, FLAG -> Optional.empty();
    };
  }

  private static Quantity ofModels(Key declared, Models known) {
    String key = declared.name();
    return new Quantity(
        key,
        kindOf(declared).orElseThrow(),
        (base, value) -> {
          Scenario.Builder changed = base.toBuilder();
          for (Contrast contrast : base.contrasts()) {
            List<Dependence> models =
                contrast.models().stream()
                    .map(
                        model ->
                            keys(model, known).anyMatch(own -> own.name().equals(key))
                                ? withSetting(model, key, value)
                                : model)
                    .toList();
            changed.contrast(new Contrast(contrast.name(), models, contrast.location()));
          }
          return changed;
        });
  }

  private static Dependence withSetting(Dependence model, String key, BigDecimal value) {
    Dependence.Setting setting = model.settings().get(key);
    if (setting != null && setting.values().size() > 1) {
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
