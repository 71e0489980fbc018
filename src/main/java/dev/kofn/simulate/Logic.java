package dev.kofn.simulate;

import dev.kofn.structure.Circuit;
import dev.kofn.structure.Node;

/** Works out the blocks of one trial, one at a time. */
public final class Logic {
  private final Circuit circuit;
  private final Reachability[] searches;

  /** The logic of a circuit, for one thread. */
  public Logic(Circuit circuit) {
    this.circuit = circuit;
    this.searches = new Reachability[circuit.size()];
    for (int id = 0; id < searches.length; id++) {
      if (circuit.node(id) instanceof Node.Connection network) {
        searches[id] = new Reachability(network.graph());
      }
    }
  }

  /** Whether a gate works, given which of the nodes before it do. */
  public boolean gateWorks(int id, boolean[] works) {
    if (circuit.node(id) instanceof Node.Connection network) {
      return searches[id].reaches(network.inputs(), works);
    }
    return ((Node.Count) circuit.node(id)).worksWith(workingInputs(id, works));
  }

  /** How many of the inputs of a node work. */
  public int workingInputs(int id, boolean[] works) {
    int working = 0;
    for (int input : circuit.node(id).inputs()) {
      working += works[input] ? 1 : 0;
    }
    return working;
  }
}
