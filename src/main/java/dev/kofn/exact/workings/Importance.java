package dev.kofn.exact.workings;

import dev.kofn.exact.ExactEngine;
import dev.kofn.exact.budget.UnsolvedException;
import dev.kofn.exact.logic.Diagram;
import dev.kofn.exact.logic.Gradient;
import dev.kofn.exact.logic.ModuleFormula;
import dev.kofn.exact.logic.Modules;
import dev.kofn.exact.logic.Simplifier;
import dev.kofn.exact.numeric.CountLaw;
import dev.kofn.exact.numeric.Rounding;
import dev.kofn.model.Probability;
import dev.kofn.result.ImportanceRow;
import dev.kofn.structure.Circuit;
import dev.kofn.structure.EventLogic;
import dev.kofn.support.Stop;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How much each independent part matters, by the chain rule down the tree of modules.
 *
 * <p>See Birnbaum, "On the importance of different components in a multicomponent system" (1969).
 */
public final class Importance {
  /** Two passes over the diagram for each input; more would take many seconds. */
  private static final double MOST_DIAGRAM_STEPS = 4e9;

  private Importance() {}

  /** One row for each event. */
  public static List<ImportanceRow> of(EventLogic logic) {
    return ExactEngine.guarded(() -> rows(logic));
  }

  private static List<ImportanceRow> rows(EventLogic logic) {
    Simplifier simplified = Simplifier.of(logic.circuit());
    Circuit circuit = simplified.circuit();
    Modules modules = new Modules(circuit);
    Probability[] works = modules.evaluate(circuit::works);
    Probability system = works[circuit.root()];
    if (system.complement() > 0 && system.complement() < Rounding.SMALLEST_RELIABLE) {
      throw new UnsolvedException("the probability of failure is below 1e-300");
    }
    Influence[] onSystem = new Influence[circuit.size()];
    // A part that the logic never needs, such as a link that the source cannot reach, keeps this.
    Arrays.fill(onSystem, new Influence(system, system, 0));
    onSystem[circuit.root()] = new Influence(Probability.ONE, Probability.ZERO, 1);
    for (int id = circuit.root(); id >= 0; id--) {
      Stop.check();
      Modules.Rule rule = modules.rule(id);
      if (rule != null) {
        Influence[] local =
            local(
                rule.formula(),
                Arrays.stream(rule.inputs())
                    .mapToObj(input -> works[input])
                    .toArray(Probability[]::new));
        for (int i = 0; i < local.length; i++) {
          onSystem[rule.inputs()[i]] = onSystem[id].through(local[i]);
        }
      }
    }
    return logic.events().stream()
        .map(
            event ->
                row(
                    event.name(),
                    logic.circuit().works(event.leaf()),
                    onSystem[simplified.numbers()[event.leaf()]],
                    system.complement()))
        .toList();
  }

  private static ImportanceRow row(
      String name, Probability works, Influence influence, double failure) {
    return new ImportanceRow(
        name,
        Rounding.of(influence.difference()),
        quotient(influence.difference() * works.complement(), failure),
        quotient(influence.ifFailed().complement(), failure),
        quotient(failure, influence.ifWorking().complement()));
  }

  private static @Nullable Double quotient(double top, double bottom) {
    return top == 0 && bottom == 0 ? null : Rounding.of(top / bottom);
  }

  private static Influence[] local(ModuleFormula formula, Probability[] inputs) {
    Influence[] local = new Influence[inputs.length];
    if (formula instanceof Diagram diagram) {
      inDiagram(diagram, inputs, local);
    } else if (inputs.length > 0) {
      leaveOneOut(
          (ModuleFormula.Counting) formula,
          inputs,
          0,
          inputs.length,
          CountLaw.binomial(0, Probability.ZERO),
          local);
    }
    return local;
  }

  /** {@code outside} is the law of all inputs but those from {@code from} up to {@code to}. */
  private static void leaveOneOut(
      ModuleFormula.Counting gate,
      Probability[] inputs,
      int from,
      int to,
      CountLaw outside,
      Influence[] local) {
    if (Arrays.stream(inputs, from, to).allMatch(inputs[from]::equals)) {
      CountLaw others = outside.plus(CountLaw.binomial(to - from - 1, inputs[from]));
      double difference =
          gate.fewest() > gate.most()
              ? 0
              : others.mass(gate.fewest() - 1, gate.fewest() - 1)
                  - others.mass(gate.most(), gate.most());
      Arrays.fill(
          local,
          from,
          to,
          new Influence(
              others.between(gate.fewest() - 1, gate.most() - 1),
              others.between(gate.fewest(), gate.most()),
              difference));
      return;
    }
    int middle = (from + to) >>> 1;
    leaveOneOut(gate, inputs, from, middle, outside.plus(law(inputs, middle, to)), local);
    leaveOneOut(gate, inputs, middle, to, outside.plus(law(inputs, from, middle)), local);
  }

  private static CountLaw law(Probability[] inputs, int from, int to) {
    return CountLaw.of(Arrays.copyOfRange(inputs, from, to), ModuleFormula.oneOfEach(to - from));
  }

  private static void inDiagram(Diagram diagram, Probability[] inputs, Influence[] local) {
    if (2.0 * inputs.length * diagram.size() > MOST_DIAGRAM_STEPS) {
      throw new UnsolvedException("the decision diagram is too large to evaluate for each part");
    }
    double[] differences = new Gradient(diagram, inputs).byInput();
    int[] copies = ModuleFormula.oneOfEach(inputs.length);
    for (int i = 0; i < inputs.length; i++) {
      Stop.check();
      Probability[] forced = inputs.clone();
      forced[i] = Probability.ONE;
      Probability ifWorking = diagram.works(forced, copies);
      forced[i] = Probability.ZERO;
      local[i] = new Influence(ifWorking, diagram.works(forced, copies), differences[i]);
    }
  }
}
