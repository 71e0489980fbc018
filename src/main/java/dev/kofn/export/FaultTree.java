package dev.kofn.export;

import dev.kofn.dependence.DependenceModel;
import dev.kofn.model.InputException;
import dev.kofn.model.Location;
import dev.kofn.model.Scenario;
import dev.kofn.simulate.EventCircuit;
import dev.kofn.simulate.SampledStates;
import dev.kofn.structure.Case;
import dev.kofn.structure.Cases;
import dev.kofn.structure.Circuit;
import dev.kofn.structure.Layout;
import dev.kofn.structure.Question;
import dev.kofn.support.Letters;
import dev.kofn.support.Spelling;
import java.io.IOException;
import java.io.Writer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** One case of a static scenario as a fault tree, whose common causes are basic events. */
public final class FaultTree {
  private final String name;
  private final Circuit circuit;
  private final Map<Integer, String> labels = new HashMap<>();

  private FaultTree(Layout layout, EventCircuit events) {
    this.name = Letters.wellFormed(layout.scenario().name());
    this.circuit = events.circuit();
    for (int leaf : layout.leaves()) {
      labels.put(events.numbers()[leaf], Letters.wellFormed(layout.instance(leaf).toString()));
    }
  }

  /** The tree of the named case. A case that no fault tree can express is bad input. */
  public static FaultTree of(Scenario scenario, String caseName, List<DependenceModel> models) {
    Layout layout = SampledStates.layout(scenario);
    Case subject = find(new Cases(models).of(layout), caseName, scenario.location());
    if (subject.timeline() != null && subject.timeline().question() == Question.WORKS_ON_AVERAGE) {
      throw scenario
          .location()
          .error(
              Spelling.quote(scenario.name())
                  + " asks for an average over time, which a fault tree of fixed probabilities"
                  + " cannot express; --measure availability exports it at one moment");
    }
    if (subject.timeline() != null) {
      throw inexpressible(
          scenario, "the order of events matters in " + Spelling.quote(scenario.name()));
    }
    EventCircuit events = EventCircuit.of(subject);
    if (!events.exposed().isEmpty()) {
      throw inexpressible(scenario, Spelling.quote(caseName) + " has a continuous common factor");
    }
    if (!events.subsets().isEmpty()) {
      throw inexpressible(
          scenario, Spelling.quote(caseName) + " draws the number of failures first");
    }
    return new FaultTree(layout, events);
  }

  private static Case find(List<Case> cases, String name, Location where) {
    List<String> names = cases.stream().map(Case::name).toList();
    if (!names.contains(name)) {
      throw where.error("there is no case " + Spelling.quote(name) + Spelling.hint(name, names));
    }
    return cases.get(names.indexOf(name));
  }

  private static InputException inexpressible(Scenario scenario, String reason) {
    return scenario.location().error(reason + ", which a fault tree cannot express");
  }

  /** Writes the tree in the Open-PSA Model Exchange Format. */
  public void write(Writer out) throws IOException {
    OpenPsaWriter.write(name, circuit, labels::get, out);
  }
}
