package dev.kofn.vary;

import static java.util.Objects.requireNonNull;

import dev.kofn.model.Behaviour;
import dev.kofn.model.Part;
import dev.kofn.model.Probability;
import dev.kofn.model.Scenario;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The keys of parts that can be varied. */
final class PartQuantities {
  private static final List<String> CHANCES =
      List.of("reliability", "unreliability", "availability", "unavailability");
  private static final List<String> OF_EXPONENTIAL_LIFE = List.of("mttf", "mtbf", "failure_rate");
  private static final List<String> OF_ANY_LIFE =
      List.of("mttr", "repair.fixed", "test_interval", "first_test", "failed_at_start");

  /** So many parts are offered as hints, since a scenario may have a million. */
  private static final int MOST_HINTED = 50;

  private PartQuantities() {}

  /** Those that a name could mean: the keys of the part that it names, and some others. */
  static Stream<Quantity> near(String name, Scenario scenario) {
    // Both a part's name and a key may hold dots.
    List<Part> owners =
        IntStream.range(0, name.length())
            .filter(place -> name.charAt(place) == '.')
            .mapToObj(dot -> name.substring(0, dot))
            .flatMap(owner -> Stream.ofNullable(scenario.parts().get(owner)))
            .toList();
    return Stream.of(
            Stream.concat(owners.stream(), scenario.parts().values().stream().limit(MOST_HINTED))
                .flatMap(part -> chances(part.name() + ".", List.of(part.name()))),
            chances("", scenario.parts().keySet()),
            intervalOfAll(scenario),
            owners.stream().flatMap(part -> ofLife(part, scenario)))
        .flatMap(quantities -> quantities);
  }

  private static Stream<Quantity> chances(String prefix, Collection<String> parts) {
    return CHANCES.stream()
        .map(
            key ->
                new Quantity(
                    prefix + key,
                    Quantity.Kind.PROBABILITY,
                    (base, value) -> {
                      Scenario.Builder changed = base.toBuilder();
                      Behaviour behaviour =
                          Behaviour.fixed(key, Probability.parse(value.toString()));
                      parts.stream()
                          .map(base.parts()::get)
                          .forEach(
                              part ->
                                  changed.part(
                                      new Part(
                                          part.name(), behaviour, part.shared(), part.location())));
                      return changed;
                    }));
  }

  private static Stream<Quantity> intervalOfAll(Scenario scenario) {
    List<String> tested =
        scenario.parts().values().stream()
            .filter(
                part -> part.behaviour().life().flatMap(Behaviour.WithLife::proofTest).isPresent())
            .map(Part::name)
            .toList();
    return tested.isEmpty() ? Stream.empty() : Stream.of(figure("", "test_interval", tested));
  }

  private static Stream<Quantity> ofLife(Part part, Scenario scenario) {
    Behaviour.WithLife life = part.behaviour().life().orElse(null);
    if (life == null) {
      return Stream.empty();
    }
    Set<String> keys = new TreeSet<>(scenario.figures(part).keys());
    keys.addAll(OF_ANY_LIFE);
    keys.addAll(
        life.lifetime()
            .match(
                exponential -> OF_EXPONENTIAL_LIFE, weibull -> List.of(), lognormal -> List.of()));
    return keys.stream()
        .filter(key -> kindOf(key).isPresent())
        .map(key -> figure(part.name() + ".", key, List.of(part.name())));
  }

  /** The values that a key of a part takes; empty if those are not numbers. */
  static Optional<Quantity.Kind> kindOf(String key) {
    String last = key.substring(key.lastIndexOf('.') + 1);
    if (CHANCES.contains(last)) {
      return Optional.of(Quantity.Kind.PROBABILITY);
    }
    return switch (last) {
      case "unit", "formula" -> Optional.empty();
      case "failed_at_start" -> Optional.of(Quantity.Kind.PROBABILITY);
      case "mu" -> Optional.of(Quantity.Kind.REAL);
      default -> Optional.of(Quantity.Kind.POSITIVE);
    };
  }

  private static Quantity figure(String prefix, String key, List<String> parts) {
    Dimension dimension = Dimension.ofFigure(key);
    return new Quantity(
        prefix + key,
        kindOf(key).orElseThrow(),
        dimension,
        (base, value) -> {
          Scenario.Builder changed = base.toBuilder();
          String text = dimension.spell(value, base);
          for (String name : parts) {
            Part part = requireNonNull(base.parts().get(name));
            changed.part(name, base.figures(part).and(key, text), part.shared(), part.location());
          }
          return changed;
        });
  }
}
