package dev.kofn.exact.groups;

import dev.kofn.dependence.JointLaw;
import dev.kofn.exact.logic.Modules;
import dev.kofn.structure.Circuit;
import java.util.Arrays;
import java.util.List;

/** Solves independent parts again and again, each time with one group of them under another law. */
public final class Responses {
  private final DependentCircuit circuit;
  private final Modules modules;
  private final int candidates;

  /** Builds the diagrams once, for all of these groups of leaves. Call on a deep stack. */
  public Responses(Circuit independent, List<int[]> groups) {
    this.candidates = groups.size();
    this.circuit =
        new DependentCircuit(
                independent,
                groups.stream()
                    .map(members -> new GroupLaw(members, JointLaw.independent()))
                    .toList())
            .pivoted()
            .simplified();
    this.modules = new Modules(circuit.circuit());
  }

  /** The response to the group with that number. Call it, too, on a deep stack. */
  public Response to(int group) {
    int[] members = circuit.groups().get(group).members();
    List<GroupLaw> pivots = circuit.groups().subList(candidates, circuit.groups().size());
    return new Response(
        new Conditioning(modules, pivots, Double.POSITIVE_INFINITY).given(members),
        Arrays.stream(members).mapToObj(leaf -> circuit.circuit().works(leaf).not()).toList());
  }
}
