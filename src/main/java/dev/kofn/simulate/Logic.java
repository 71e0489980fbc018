package dev.kofn.simulate;

import dev.kofn.structure.Circuit;
import dev.kofn.structure.Node;
import java.util.HashMap;
import java.util.Map;

/** Works out the blocks of one trial, one at a time. */
final class Logic {
  private final Circuit circuit;
  private final Map<Integer, Flood> floods = new HashMap<>();

  Logic(Circuit circuit) {
    this.circuit = circuit;
  }

  /** Whether a gate works, given which of the nodes before it do. */
  boolean gateWorks(int id, boolean[] works) {
    if (circuit.node(id) instanceof Node.Connection network) {
      return floods
          .computeIfAbsent(id, unseen -> new Flood(network.graph()))
          .reaches(link -> works[network.inputs()[link]]);
    }
    return ((Node.Count) circuit.node(id)).worksWith(workingInputs(id, works));
  }

  int workingInputs(int id, boolean[] works) {
    int working = 0;
    for (int input : circuit.node(id).inputs()) {
      working += works[input] ? 1 : 0;
    }
    return working;
  }
}
