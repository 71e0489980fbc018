package dev.kofn.explore;

import dev.kofn.model.Block;
import dev.kofn.model.Contrast;
import dev.kofn.model.Scenario;
import dev.kofn.read.Passage;
import dev.kofn.vary.Dimension;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds all that can be varied in a scenario's text: counts, the time, figures and models' keys.
 */
final class Dials {
  private final Draft draft;
  private final Passage file;

  Dials(Draft draft) {
    this.draft = draft;
    this.file = Passage.of(draft.text());
  }

  /** The dials of each block, part and contrast. They are made only when they are asked for. */
  Stream<Owner> owners() {
    Scenario scenario = draft.scenario();
    DialMaker system = new DialMaker(draft, "System", null);
    DialMaker parts = new DialMaker(draft, "Parts", null);
    return Stream.of(
            Stream.of(new Owner("system", "", () -> top(system))),
            section(
                "blocks",
                scenario.blocks(),
                (name, block, passage) ->
                    logic(system, "blocks." + name, name + ": ", block, passage)),
            section(
                "parts",
                scenario.parts(),
                (name, part, passage) -> parts.figures("parts." + name, name, passage)),
            section(
                "contrasts",
                scenario.contrasts().stream()
                    .collect(Collectors.toMap(Contrast::name, each -> each)),
                (name, contrast, passage) -> new ModelDials(draft, contrast).in(passage)))
        .flatMap(owners -> owners);
  }

  /** The dial of that id, if the scenario has it. */
  Optional<Dial> find(String id) {
    return owners()
        .filter(owner -> id.startsWith(owner.id()))
        .flatMap(owner -> owner.dials().get())
        .filter(dial -> dial.id().equals(id))
        .findFirst();
  }

  /** The first figure of a part. */
  Optional<Dial> firstFigure() {
    return owners()
        .filter(owner -> owner.id().startsWith("parts."))
        .flatMap(owner -> owner.dials().get())
        .findFirst();
  }

  /** Up to so many dials of each kind of owner, of those whose names hold the words sought. */
  Shown shown(String sought, int most) {
    String words = sought.strip().toLowerCase(Locale.ROOT);
    Map<String, List<Dial>> bySection = new LinkedHashMap<>();
    boolean more = false;
    for (Owner owner : owners().toList()) {
      List<Dial> found =
          bySection.computeIfAbsent(owner.id().split("\\.", 2)[0], unseen -> new ArrayList<>());
      if (owner.name().toLowerCase(Locale.ROOT).contains(words)) {
        if (found.size() < most) {
          owner.dials().get().forEach(found::add);
        } else {
          more = more || owner.dials().get().findAny().isPresent();
        }
      }
    }
    return new Shown(
        bySection.values().stream().flatMap(List::stream).map(Dial::view).toList(), more);
  }

  private <T> Stream<Owner> section(String key, Map<String, T> defined, Finder<T> finder) {
    return file.get(key).stream()
        .flatMap(section -> section.entries().entrySet().stream())
        .flatMap(
            entry ->
                Stream.ofNullable(defined.get(entry.getKey()))
                    .map(
                        owner ->
                            new Owner(
                                key + "." + entry.getKey(),
                                entry.getKey(),
                                () -> finder.dials(entry.getKey(), owner, entry.getValue()))));
  }

  private Stream<Dial> top(DialMaker maker) {
    return Stream.concat(
        file.get("system").stream()
            .flatMap(passage -> logic(maker, "system", "", draft.scenario().system(), passage)),
        file
            .get("time")
            .flatMap(
                passage ->
                    maker.number(
                        "system.time",
                        "mission time",
                        passage,
                        maker.impliedUnit(Dimension.DURATION),
                        0,
                        Double.POSITIVE_INFINITY))
            .stream());
  }

  /** Walks a block and its passage side by side. */
  private static Stream<Dial> logic(
      DialMaker maker, String id, String where, Block block, Passage passage) {
    List<Dial> dials = new ArrayList<>();
    if (block instanceof Block.Vote vote && vote.relation().hasThreshold()) {
      passage
          .get(vote.relation().toString())
          .flatMap(
              k ->
                  maker.count(
                      id + ".k",
                      where + rule(vote),
                      k,
                      vote.k(),
                      Math.min(1, vote.k()),
                      vote.size()))
          .ifPresent(dials::add);
    }
    List<Passage> written = members(block, passage);
    for (int i = 0; i < Math.min(written.size(), block.members().size()); i++) {
      Block member = block.members().get(i);
      if (!(member instanceof Block.Copies copies)) {
        logic(maker, id + "." + i, where, member, written.get(i)).forEach(dials::add);
      } else if (block instanceof Block.Vote vote) {
        long fewest = Math.max(1, vote.k() - (vote.size() - copies.count()));
        maker
            .count(
                id + "." + i + ".copies",
                where + "copies of " + copies.name(),
                written.get(i),
                copies.count(),
                fewest,
                Scale.top(copies.count()))
            .ifPresent(dials::add);
      }
    }
    return dials.stream();
  }

  private static String rule(Block.Vote vote) {
    return switch (vote.relation()) {
      case AT_LEAST -> "number that must work";
      case FAILS_WHEN -> "number that must fail";
      default -> "k, where " + vote.relation().toString().replace('_', ' ') + " k must work";
    };
  }

  private static List<Passage> members(Block block, Passage passage) {
    String key = "not";
    if (block instanceof Block.Vote vote) {
      key = vote.relation().hasThreshold() ? "of" : vote.relation().toString();
    } else if (block instanceof Block.Network) {
      return passage.get("links").stream()
          .flatMap(links -> links.items().stream())
          .map(link -> link.items().get(2))
          .toList();
    }
    return passage.get(key).map(Passage::items).orElse(List.of());
  }

  /** A block, a part or a contrast. Its id is how those of its dials start. */
  record Owner(String id, String name, Supplier<Stream<Dial>> dials) {}

  /** Dials for the page, and whether some were left out. */
  record Shown(List<Dial.View> dials, boolean more) {}

  private interface Finder<T> {
    Stream<Dial> dials(String name, T owner, Passage passage);
  }
}
