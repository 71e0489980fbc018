package dev.kofn.simulate;

import dev.kofn.dependence.Mechanism;
import dev.kofn.model.Probability;
import dev.kofn.structure.Case;
import dev.kofn.structure.Circuit;
import dev.kofn.structure.DependentGroup;
import dev.kofn.structure.Separated;
import dev.kofn.support.Stop;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;

/**
 * A case as the simulator plays it: each mechanism's events enter as leaves of their own.
 *
 * @param circuit the logic, with the events below the members that they fail
 * @param numbers for each node of the case, its number in this circuit
 * @param exposed the leaves that share a severity with others
 * @param subsets the groups of leaves of which a random subset fails
 */
public record EventCircuit(
    Circuit circuit, int[] numbers, Map<Integer, Member> exposed, List<Subset> subsets) {
  /** Leaves of which each trial fails a uniformly random set of a drawn size. */
  public record Subset(int[] leaves, SubsetSizes sizes) {}

  /** A leaf's group, counted from 0, and how its severity bears on the leaf. */
  public record Member(int group, Exposure exposure) {}

  /** A severity mechanism as it applies to members with one q. */
  public record Exposure(Mechanism.Severity mechanism, Probability q) {
    public DoubleUnaryOperator exceeds() {
      return mechanism.exceeds().apply(q);
    }
  }

  /** Wires a case up. */
  public static EventCircuit of(Case given) {
    Separated subject = Separated.of(given);
    Circuit.Builder builder = new Circuit.Builder();
    int[] numbers = subject.circuit().unnumbered();
    Map<Integer, Member> exposed = new LinkedHashMap<>();
    List<Subset> subsets = new ArrayList<>();
    Map<Mechanism.RandomSubset, SubsetSizes> sizes = new HashMap<>();
    for (int group = 0; group < subject.groups().size(); group++) {
      Stop.check();
      DependentGroup dependent = subject.groups().get(group);
      if (dependent.mechanism() instanceof Mechanism.Severity severity) {
        for (int leaf : dependent.members()) {
          numbers[leaf] = builder.add(subject.circuit().node(leaf));
          exposed.put(
              numbers[leaf],
              new Member(group, new Exposure(severity, subject.circuit().works(leaf).not())));
        }
      } else if (dependent.mechanism() instanceof Mechanism.RandomSubset subset) {
        for (int leaf : dependent.members()) {
          numbers[leaf] = builder.add(subject.circuit().node(leaf));
        }
        subsets.add(
            new Subset(
                Circuit.renumber(dependent.members(), numbers),
                sizes.computeIfAbsent(subset, SubsetSizes::new)));
      } else if (dependent.mechanism() instanceof Mechanism.Events events) {
        EventWiring wiring = new EventWiring(builder, dependent.members().length);
        events.declare().accept(wiring);
        for (int member = 0; member < dependent.members().length; member++) {
          numbers[dependent.members()[member]] = builder.all(wiring.escapes[member]);
        }
      }
    }
    builder.copy(subject.circuit(), numbers);
    return new EventCircuit(
        builder.build(numbers[subject.circuit().root()]),
        Circuit.renumber(subject.numbers(), numbers),
        exposed,
        subsets);
  }

  /** An event's leaf works when the event does not happen. */
  private static final class EventWiring implements Mechanism.Wiring {
    private final Circuit.Builder builder;
    private final int[][] escapes;

    EventWiring(Circuit.Builder builder, int members) {
      this.builder = builder;
      this.escapes = new int[members][0];
    }

    @Override
    public int event(Probability chance) {
      return builder.leaf(chance.not());
    }

    @Override
    public void fails(int member, int... events) {
      int causes = escapes[member].length;
      escapes[member] = Arrays.copyOf(escapes[member], causes + 1);
      escapes[member][causes] = builder.any(events.clone());
    }
  }
}
