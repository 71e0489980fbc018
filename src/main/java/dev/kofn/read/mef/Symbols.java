package dev.kofn.read.mef;

import dev.kofn.support.Spelling;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** All definitions of a model, and the rule by which a reference finds one. */
final class Symbols {
  private final Space events = new Space();
  private final Space parameters = new Space();
  private final Set<String> containers = new HashSet<>();
  private final List<Definition> gates = new ArrayList<>();
  private final Map<String, List<Definition>> groups = new LinkedHashMap<>();

  void add(Element document) {
    collect(document, "", false);
  }

  List<Definition> gates() {
    return gates;
  }

  /** The members of each common-cause group. */
  Collection<List<Definition>> groups() {
    return groups.values();
  }

  private void collect(Element container, String path, boolean inPrivate) {
    for (Element child : container.children()) {
      boolean isPrivate = isPrivate(child, inPrivate);
      switch (child.tag()) {
        case "define-fault-tree", "define-component" -> {
          String inner = join(path, child.attribute("name"));
          if (!containers.add(inner)) {
            throw child.error("is defined twice");
          }
          collect(child, inner, isPrivate);
        }
        case "model-data" -> collect(child, "", false);
        case "define-gate" -> gates.add(events.define(child, "gate", path, isPrivate, child));
        case "define-basic-event", "define-house-event" ->
            events.define(child, child.tag().substring("define-".length()), path, isPrivate, child);
        case "define-parameter" -> parameters.define(child, "parameter", path, isPrivate, child);
        case "define-CCF-group" -> {
          List<Definition> members =
              CommonCause.members(child).stream()
                  .map(member -> events.define(member, "basic-event", path, isPrivate, child))
                  .toList();
          if (groups.put(child.attribute("name"), members) != null) {
            throw child.error("is defined twice");
          }
        }
        default -> throw child.error("does not belong in <" + container.tag() + ">");
      }
    }
  }

  private static boolean isPrivate(Element element, boolean byDefault) {
    return switch (element.attributes().getOrDefault("role", "").toLowerCase(Locale.ROOT)) {
      case "" -> byDefault;
      case "private" -> true;
      case "public" -> false;
      default -> throw element.error("has a role that is neither public nor private");
    };
  }

  /** What a reference, written in that container, refers to. */
  Definition resolve(Element reference, String container) {
    return find(reference, container)
        .orElseThrow(
            () -> {
              Space space = reference.tag().equals("parameter") ? parameters : events;
              Definition other = space.byName.get(reference.attribute("name"));
              return reference.error(
                  other != null
                      ? "is defined as a " + other.kind()
                      : "is not defined, or is private elsewhere"
                          + Spelling.hint(reference.attribute("name"), space.byName.keySet()));
            });
  }

  Optional<Definition> find(Element reference, String container) {
    Space space = reference.tag().equals("parameter") ? parameters : events;
    String kind =
        reference.tag().equals("event") ? reference.attributes().get("type") : reference.tag();
    String name = reference.attribute("name");
    return Stream.of(
            space.byPath.get(join(container, name)),
            (name.contains(".") ? space.byPath : space.byName).get(name))
        .filter(found -> found != null && (kind == null || kind.equals(found.kind())))
        .findFirst();
  }

  private static String join(String path, String name) {
    return path.isEmpty() ? name : path + "." + name;
  }

  private static final class Space {
    final Map<String, Definition> byPath = new HashMap<>();
    final Map<String, Definition> byName = new LinkedHashMap<>();

    Definition define(
        Element named, String kind, String container, boolean isPrivate, Element element) {
      String name = named.attribute("name");
      if (name.contains(".") || name.contains("#")) {
        throw named.error("has a dot or # in its name, which a definition may not");
      }
      Definition definition =
          new Definition(isPrivate ? join(container, name) : name, kind, container, element);
      Definition samePath = byPath.put(join(container, name), definition);
      Definition earlier = samePath != null ? samePath : byName.put(definition.name(), definition);
      if (earlier != null) {
        throw named.error("is defined twice; it is first at " + earlier.element().at());
      }
      return definition;
    }
  }
}
