package dev.kofn.read.mef;

import dev.kofn.model.Location;
import dev.kofn.support.Spelling;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The elements and attributes that kofn understands. Anything else is refused, never skipped. */
final class Vocabulary {
  private static final Map<String, String> TAGS =
      byLowerCase(
          """
          opsa-mef define-fault-tree define-component model-data define-gate define-basic-event
          define-house-event define-parameter define-CCF-group members distribution factors factor include
          fallback label attributes gate basic-event house-event event constant and or nand nor not xor iff imply
          atleast cardinality float int bool pi parameter system-mission-time neg abs sqrt exp log log10 sin
          cos tan asin acos atan sinh cosh tanh ceil floor pow mod add sub mul div min max mean eq df lt gt
          leq geq ite switch case exponential GLM Weibull periodic-test uniform-deviate normal-deviate
          lognormal-deviate gamma-deviate beta-deviate histogram bin test-initiating-event
          test-functional-event define-event-tree define-initiating-event define-rule
          define-initiating-event-group define-consequence define-consequence-group
          """);
  private static final Set<String> EVENT_TREE_LAYER =
      Set.of(
          "define-event-tree",
          "define-initiating-event",
          "define-initiating-event-group",
          "define-rule",
          "define-consequence",
          "define-consequence-group");
  private static final Map<String, String> XFTA_TAGS =
      Map.of("open-psa", "opsa-mef", "mission-time", "system-mission-time");
  private static final List<String> ATTRIBUTES =
      List.of(
          "name",
          "role",
          "unit",
          "type",
          "value",
          "min",
          "max",
          "model",
          "level",
          "file",
          "href",
          "xpointer",
          "parse",
          "state",
          "event-tree");

  private Vocabulary() {}

  /** The tag as the format spells it, whatever its letter case or dialect. */
  static String tag(String typed, Location at) {
    String lowerCase = typed.toLowerCase(Locale.ROOT);
    String tag = TAGS.get(XFTA_TAGS.getOrDefault(lowerCase, lowerCase));
    if (tag == null) {
      throw at.error(
          "the element <"
              + typed
              + "> is not supported"
              + Spelling.hint(typed, new TreeSet<>(TAGS.values())));
    }
    return tag;
  }

  /** Whether the tag defines something for event trees, which changes no fault tree. */
  static boolean isOfEventTrees(String tag) {
    return EVENT_TREE_LAYER.contains(tag);
  }

  static String attribute(String typed, Location at) {
    String name = typed.toLowerCase(Locale.ROOT);
    if (!ATTRIBUTES.contains(name)) {
      throw at.error(
          "the attribute "
              + Spelling.quote(typed)
              + " is not supported"
              + Spelling.hint(name, ATTRIBUTES));
    }
    return name;
  }

  private static Map<String, String> byLowerCase(String tags) {
    return Stream.of(tags.strip().split("\\s+"))
        .collect(Collectors.toMap(tag -> tag.toLowerCase(Locale.ROOT), tag -> tag));
  }
}
