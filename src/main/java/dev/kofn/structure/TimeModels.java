package dev.kofn.structure;

import static java.util.Objects.requireNonNull;

import dev.kofn.dependence.Group;
import dev.kofn.model.Behaviour;
import dev.kofn.model.Dependence;
import dev.kofn.model.Lifetime;
import dev.kofn.model.Measure;
import dev.kofn.model.Part;
import dev.kofn.model.Probability;
import dev.kofn.model.Scenario;
import dev.kofn.model.TimeFormula;
import dev.kofn.support.Decimals;
import dev.kofn.support.Spelling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Binds the three models that act over time, and refuses what has no defined meaning. */
final class TimeModels {
  static final Map<String, List<String>> KEYS =
      new TreeMap<>(
          Map.of(
              "load_sharing",
              List.of("exponent"),
              "standby",
              List.of("active", "dormant", "switch"),
              "crews",
              List.of("crews")));

  private final Scenario scenario;
  private final List<Timeline.Load> loads = new ArrayList<>();
  private final List<Timeline.Standby> standbys = new ArrayList<>();
  private final List<Timeline.Crews> crews = new ArrayList<>();
  private final BitSet paced = new BitSet();
  private final BitSet queued = new BitSet();

  TimeModels(Scenario scenario) {
    this.scenario = scenario;
  }

  /** Whether even independent parts need their histories. */
  static boolean orderMatters(Layout layout) {
    Scenario scenario = layout.scenario();
    return scenario.parts().values().stream().anyMatch(part -> needsHistory(part, scenario))
        && Arrays.stream(layout.leaves())
            .anyMatch(leaf -> needsHistory(layout.part(leaf), scenario));
  }

  /** A formula says how a part stands at one moment, which need not tell whether it lasted. */
  static void checkFormulas(Layout layout) {
    Scenario scenario = layout.scenario();
    if (scenario.measure() != Measure.RELIABILITY
        || scenario.parts().values().stream()
            .noneMatch(part -> part.behaviour() instanceof Behaviour.Varying)) {
      return;
    }
    boolean othersRepaired = orderMatters(layout);
    for (int leaf : layout.leaves()) {
      Part part = layout.part(leaf);
      if (part.behaviour() instanceof Behaviour.Varying varying) {
        Optional<String> repair =
            varying.failure() instanceof TimeFormula formula ? formula.repair() : Optional.empty();
        if (repair.isPresent() || othersRepaired) {
          throw part.location()
              .error(
                  Spelling.quote(part.name())
                      + repair
                          .map(name -> " is given by " + name + ", an unavailability at one moment")
                          .orElse(
                              " is given by a formula for one moment, while other parts are"
                                  + " repaired")
                      + ", so the reliability over a mission does not follow; measure"
                      + " availability");
        }
      }
    }
  }

  private static boolean needsHistory(Part part, Scenario scenario) {
    return part.behaviour() instanceof Behaviour.Timed timed
        && timed.mttr() != null
        && (scenario.measure() == Measure.RELIABILITY
            || (scenario.time().isPresent()
                && !(timed.lifetime() instanceof Lifetime.Exponential)));
  }

  Timeline timeline() {
    return new Timeline(
        scenario.time().orElse(Double.POSITIVE_INFINITY),
        scenario.measure() == Measure.RELIABILITY,
        loads,
        standbys,
        crews);
  }

  /** Adds a model's groups, and says in words what it does. */
  String add(Layout layout, Dependence dependence) {
    Cases.checkKeys(dependence, requireNonNull(KEYS.get(dependence.model())));
    boolean repairs = dependence.model().equals("crews");
    for (String name : dependence.parts()) {
      if (!(requireNonNull(scenario.parts().get(name)).behaviour() instanceof Behaviour.Timed timed)
          || (repairs && timed.mttr() == null)) {
        throw dependence
            .location()
            .error(
                "the "
                    + dependence.model()
                    + " model needs parts with "
                    + (repairs ? "an mttr" : "a lifetime")
                    + ", and "
                    + Spelling.quote(name)
                    + " has none");
      }
    }
    List<int[]> groups = Cases.groups(layout, dependence);
    String description = "";
    for (int[] members : groups) {
      // A part may be in a crew's care and also share load or stand by, but not do both of those.
      Cases.take(repairs ? queued : paced, members, layout, dependence);
      description = bind(dependence.model(), Group.of(dependence, List.of()), members);
    }
    return Cases.subject(dependence, groups) + ": " + description;
  }

  private String bind(String model, Group keys, int[] members) {
    if (model.equals("load_sharing")) {
      double exponent = keys.number("exponent", 0, 20);
      loads.add(new Timeline.Load(members, exponent));
      return "With w of the "
          + members.length
          + " working, each one's hazard is multiplied by ("
          + members.length
          + "/w)^"
          + Decimals.plain(exponent)
          + ".";
    }
    if (model.equals("crews")) {
      int count = whole(keys, "crews", Integer.MAX_VALUE);
      crews.add(new Timeline.Crews(members, count));
      return "At most " + count + " can be under repair at once, and the others queue.";
    }
    Timeline.Standby standby =
        new Timeline.Standby(
            members,
            whole(keys, "active", members.length),
            keys.has("dormant") ? keys.probability("dormant").value() : 0,
            keys.has("switch") ? keys.probability("switch") : Probability.ONE);
    standbys.add(standby);
    return "Only "
        + standby.active()
        + (standby.active() == 1 ? " runs" : " run")
        + " at a time. A waiting spare "
        + (standby.dormant() == 0
            ? "does not age"
            : "ages at " + Decimals.plain(standby.dormant()) + " of the usual speed")
        + ", and starts with probability "
        + standby.starts()
        + ".";
  }

  private static int whole(Group keys, String key, int most) {
    double value = keys.number(key, 1, most);
    if (value != Math.rint(value)) {
      throw keys.invalid("needs a whole number for '" + key + "'");
    }
    return (int) value;
  }
}
