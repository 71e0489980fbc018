package dev.kofn.model;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import dev.kofn.support.Decimals;
import dev.kofn.support.Spelling;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What must hold between the pieces of a scenario. */
final class ScenarioRules {
  private static final int DEEPEST = 100_000;

  private final Scenario scenario;
  private final Map<String, Integer> depths = new HashMap<>();
  private final Set<String> path = new LinkedHashSet<>();

  private ScenarioRules(Scenario scenario) {
    this.scenario = scenario;
  }

  static Scenario check(Scenario scenario) {
    ScenarioRules rules = new ScenarioRules(scenario);
    checkName(scenario.name(), scenario.location());
    scenario.parts().values().forEach(part -> checkName(part.name(), part.location()));
    rules.depthOfOne(scenario.system(), 0);
    scenario.blocks().forEach(rules::checkDefinition);
    scenario.contrasts().forEach(rules::checkContrast);
    return scenario;
  }

  static Measure measure(Collection<Part> parts, @Nullable Measure stated) {
    for (Part part : parts) {
      if (part.behaviour()
          .match(
              fixed -> fixed.measure() == Measure.AVAILABILITY, life -> false, varying -> false)) {
        if (stated == Measure.RELIABILITY) {
          throw part.location()
              .error(
                  Spelling.quote(part.name())
                      + " is given by its availability, but the measure is reliability");
        }
        return requireNonNullElse(stated, Measure.AVAILABILITY);
      }
    }
    return stated == null ? Measure.RELIABILITY : stated;
  }

  private static void checkName(String name, Location location) {
    if (name.isBlank() || name.chars().anyMatch(Character::isISOControl)) {
      throw location.error(
          "the name " + Spelling.quote(name) + " is empty or holds a control character");
    }
  }

  private void checkDefinition(String name, Block block) {
    checkName(name, block.location());
    if (scenario.parts().containsKey(name)) {
      throw block.location().error(Spelling.quote(name) + " is both a part and a block");
    }
    depthOfName(name, block.location(), 0);
  }

  private int depthOfOne(Block block, int above) {
    if (block.width() != 1) {
      throw block
          .location()
          .error("say how many of these copies must work, with at_least, all_of or any_of");
    }
    return depth(block, above);
  }

  private int depth(Block block, int above) {
    int below = 0;
    if (above > DEEPEST) {
      below = above;
    } else if (block instanceof Block.Named named) {
      below = depthOfName(named.name(), named.location(), above);
    } else if (block instanceof Block.Copies copies) {
      Part part = scenario.parts().get(copies.name());
      if (part != null && part.shared()) {
        throw copies
            .location()
            .error(
                Spelling.quote(part.name())
                    + " is shared, so there is only one and it cannot be copied");
      }
      below = depthOfName(copies.name(), copies.location(), above);
    } else {
      for (Block member : block.members()) {
        below = Math.max(below, depth(member, above + 1));
      }
    }
    if (below >= DEEPEST) {
      throw block
          .location()
          .error("blocks nest deeper than the limit of " + Decimals.grouped(DEEPEST) + " levels");
    }
    return below + 1;
  }

  private int depthOfName(String name, Location use, int above) {
    Block definition = scenario.blocks().get(name);
    if (definition == null) {
      if (scenario.parts().containsKey(name)) {
        return 0;
      }
      List<String> known =
          Stream.concat(scenario.parts().keySet().stream(), scenario.blocks().keySet().stream())
              .toList();
      throw use.error("unknown part or block " + Spelling.quote(name) + Spelling.hint(name, known));
    }
    Integer known = depths.get(name);
    if (known != null) {
      return known;
    }
    if (!path.add(name)) {
      String cycle =
          path.stream().dropWhile(step -> !step.equals(name)).limit(20).collect(joining(" -> "));
      throw use.error("the blocks form a cycle: " + cycle + " -> " + name);
    }
    int depth = depthOfOne(definition, above + 1);
    path.remove(name);
    depths.put(name, depth);
    return depth;
  }

  private void checkContrast(Contrast contrast) {
    checkName(contrast.name(), contrast.location());
    for (Dependence dependence : contrast.models()) {
      for (String part : dependence.parts()) {
        if (scenario.blocks().containsKey(part)) {
          throw dependence
              .location()
              .error(
                  Spelling.quote(part)
                      + " is a block, and 'parts' takes parts; name those inside it");
        }
        if (!scenario.parts().containsKey(part)) {
          throw dependence
              .location()
              .error(
                  "unknown part "
                      + Spelling.quote(part)
                      + Spelling.hint(part, scenario.parts().keySet()));
        }
      }
      String within = dependence.within();
      if (within != null && !scenario.blocks().containsKey(within)) {
        throw dependence
            .location()
            .error(
                "unknown block "
                    + Spelling.quote(within)
                    + Spelling.hint(within, scenario.blocks().keySet()));
      }
    }
  }
}
