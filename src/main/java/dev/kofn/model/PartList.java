package dev.kofn.model;

import dev.kofn.support.Spelling;
import dev.kofn.support.Stop;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** A scenario's parts as they were given: as behaviours, or as figures with their own units. */
final class PartList {
  private Map<String, Part> parts = new LinkedHashMap<>();
  private Map<String, Figures> written = new HashMap<>();

  /** Whether another list may be reading the same maps. */
  private boolean lent;

  /** The two share their maps until one of them changes. */
  PartList copy() {
    PartList copy = new PartList();
    copy.parts = parts;
    copy.written = written;
    copy.lent = true;
    lent = true;
    return copy;
  }

  private void beforeChange() {
    Stop.check(parts.size());
    if (lent) {
      parts = new LinkedHashMap<>(parts);
      written = new HashMap<>(written);
      lent = false;
    }
  }

  void put(Part part) {
    beforeChange();
    parts.put(part.name(), part);
    written.remove(part.name());
  }

  void put(String name, Figures figures, boolean shared, Location at) {
    beforeChange();
    parts.put(name, new Part(name, at.attempt(() -> figures.behaviour(null)), shared, at));
    written.put(name, figures);
  }

  Map<String, Part> byName() {
    return Collections.unmodifiableMap(parts);
  }

  /** The figures of a part that was given by them. */
  Optional<Figures> written(Part part) {
    return part.equals(parts.get(part.name()))
        ? Optional.ofNullable(written.get(part.name()))
        : Optional.empty();
  }

  /** Changes the unit of the parts that were given as behaviours. */
  void convertPlain(DurationUnit from, DurationUnit to) {
    beforeChange();
    parts.replaceAll(
        (name, part) ->
            written.containsKey(name) ? part : with(part, converted(part.behaviour(), from, to)));
  }

  private static Behaviour converted(Behaviour behaviour, DurationUnit from, DurationUnit to) {
    return behaviour.match(
        fixed -> fixed,
        life -> FiguresOfBehaviour.of(life, from).behaviour(to),
        varying -> new Behaviour.Varying(time -> varying.failure().apply(to.convert(time, from))));
  }

  /** Refuses a behaviour with plain numbers if their unit would be a guess. */
  void checkPlain(UnitsInUse units) {
    parts.values().stream()
        .filter(part -> part.behaviour().dependsOnTime() && !written.containsKey(part.name()))
        .findFirst()
        .ifPresent(
            part -> units.ofBare("the life of " + Spelling.quote(part.name()), part.location()));
  }

  /** Puts the parts that were given by their figures into the unit of the results. */
  void resolve(UnitsInUse units, DurationUnit unit) {
    beforeChange();
    parts.replaceAll(
        (name, part) -> {
          Figures figures = written.get(name);
          if (figures == null || !part.behaviour().dependsOnTime()) {
            return part;
          }
          DurationUnit implied =
              figures
                  .timed()
                  .filter(PartFigure::isBare)
                  .findFirst()
                  .map(
                      bare ->
                          units.ofBare(
                              bare.key() + " " + bare.text() + " of " + Spelling.quote(name),
                              bare.at()))
                  .orElse(null);
          return with(part, figures.orIn(implied).behaviour(unit));
        });
  }

  private static Part with(Part part, Behaviour behaviour) {
    return new Part(part.name(), behaviour, part.shared(), part.location());
  }
}
