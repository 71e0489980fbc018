package dev.kofn.read.mef;

import static java.util.stream.Collectors.joining;

import dev.kofn.model.InputException;
import dev.kofn.model.Location;
import dev.kofn.model.Scenario;
import dev.kofn.support.Spelling;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Gathers what a model's author should be warned of, with one warning for each kind. */
final class Cautions {
  private static final Set<String> NEED_NO_CONVERSION =
      Set.of("", "bool", "int", "float", "demands", "hours", "hours-1");
  private static final int MOST_NAMES = 3;

  private final Map<String, List<Element>> byUnit = new LinkedHashMap<>();
  private final List<Element> eventTrees = new ArrayList<>();
  private final List<Element> repeated = new ArrayList<>();
  private final List<String> encodings = new ArrayList<>();

  static InputException needsEventTree(Element test) {
    return test.error("makes this tree depend on an event tree, which is not supported");
  }

  void noteUnit(Element element) {
    String unit = element.attributes().getOrDefault("unit", "").toLowerCase(Locale.ROOT);
    if (!NEED_NO_CONVERSION.contains(unit)) {
      byUnit.computeIfAbsent(unit, unseen -> new ArrayList<>()).add(element);
    }
  }

  /** Notes each connective within that lists an event twice, which is likely a slip of the name. */
  void noteRepeats(Element formula) {
    Set<String> seen = new HashSet<>();
    for (Element argument : formula.children()) {
      if (!Formulas.REFERENCES.contains(argument.tag())) {
        noteRepeats(argument);
      } else if (!seen.add(argument.attribute("name"))) {
        repeated.add(argument);
      }
    }
  }

  void noteEventTree(Element skipped) {
    eventTrees.add(skipped);
  }

  void noteEncoding(String warning) {
    encodings.add(warning);
  }

  void warn(Scenario.Builder scenario) {
    encodings.forEach(warning -> scenario.warning(Location.NONE, warning));
    if (!eventTrees.isEmpty()) {
      scenario.warning(
          eventTrees.get(0).at(),
          "event trees and what belongs to them are skipped ("
              + names(eventTrees)
              + "); the result is that of the fault tree alone");
    }
    if (!repeated.isEmpty()) {
      scenario.warning(
          repeated.get(0).at(),
          "a gate lists an event twice ("
              + names(repeated)
              + "), which is one event and not two like ones");
    }
    byUnit.forEach(
        (unit, elements) ->
            scenario.warning(
                elements.get(0).at(),
                "the unit "
                    + Spelling.quote(unit)
                    + " of "
                    + names(elements)
                    + " is not converted, since Open-PSA defines no conversion: values are used as"
                    + " written, and the mission time is in hours"));
  }

  private static String names(List<Element> elements) {
    List<String> names =
        elements.stream()
            .map(
                element ->
                    element.attributes().containsKey("name")
                        ? Spelling.quote(element.attributes().get("name"))
                        : "<" + element.tag() + ">")
            .distinct()
            .toList();
    return names.stream().limit(MOST_NAMES).collect(joining(", "))
        + (names.size() > MOST_NAMES ? " and " + (names.size() - MOST_NAMES) + " more" : "");
  }
}
