package dev.kofn.simulate.history;

import dev.kofn.simulate.Logic;
import dev.kofn.structure.Circuit;
import dev.kofn.structure.Node;

/** The state of every block as parts change. A change touches only the blocks that it turns. */
final class LiveLogic {
  /** Copying so many nodes takes about as long as putting back one by itself. */
  private static final int NODES_PER_UNDO = 32;

  private final Circuit circuit;
  private final Logic logic;
  private final int[][] readers;
  private final boolean[] works;
  private final int[] working;
  private final boolean[] worksWhenNew;
  private final int[] workingWhenNew;

  /** For each node, the gate that alone reads it, if that only counts its inputs; or -1. */
  private final int[] soleCounter;

  /** For a gate that counts, the range of working inputs with which it works. */
  private final int[] fewest;

  private final int[] most;

  /** The nodes that have turned since all was new, as far as there is room. */
  private final int[] turned;

  private int turns;

  /** The gates to look at again. Each stands here at most once. */
  private final int[] stale;

  private final boolean[] isStale;

  LiveLogic(Circuit circuit) {
    this.circuit = circuit;
    this.logic = new Logic(circuit);
    this.readers = circuit.readersOfEach();
    this.worksWhenNew = new boolean[circuit.size()];
    this.workingWhenNew = new int[circuit.size()];
    for (int id = 0; id < circuit.size(); id++) {
      worksWhenNew[id] = circuit.node(id) instanceof Node.Leaf || logic.gateWorks(id, worksWhenNew);
      workingWhenNew[id] = logic.workingInputs(id, worksWhenNew);
    }
    this.works = worksWhenNew.clone();
    this.working = workingWhenNew.clone();
    this.soleCounter = circuit.unnumbered();
    this.fewest = new int[circuit.size()];
    this.most = new int[circuit.size()];
    for (int id = 0; id < circuit.size(); id++) {
      if (circuit.node(id) instanceof Node.Count gate) {
        fewest[id] = gate.fewest();
        most[id] = gate.most();
        for (int input : gate.inputs()) {
          soleCounter[input] = readers[input].length == 1 ? id : -1;
        }
      }
    }
    this.turned = new int[circuit.size() / NODES_PER_UNDO];
    this.stale = new int[circuit.size()];
    this.isStale = new boolean[circuit.size()];
  }

  void renew() {
    if (turns == turned.length) {
      System.arraycopy(worksWhenNew, 0, works, 0, works.length);
      System.arraycopy(workingWhenNew, 0, working, 0, working.length);
    } else {
      for (int i = 0; i < turns; i++) {
        works[turned[i]] = worksWhenNew[turned[i]];
        for (int reader : readers[turned[i]]) {
          working[reader] = workingWhenNew[reader];
        }
      }
    }
    turns = 0;
  }

  boolean systemWorks() {
    return works[circuit.root()];
  }

  boolean works(int id) {
    return works[id];
  }

  /** Turns a leaf from working to failed, or back. */
  void turn(int leaf) {
    int id = leaf;
    for (int gate = soleCounter[id]; gate >= 0; id = gate, gate = soleCounter[id]) {
      working[gate] += flip(id);
      if (isInRange(gate) == works[gate]) {
        return;
      }
    }
    for (int count = flipShared(id, 0); count > 0; ) {
      int gate = stale[--count];
      isStale[gate] = false;
      boolean now =
          circuit.node(gate) instanceof Node.Count ? isInRange(gate) : logic.gateWorks(gate, works);
      count = now == works[gate] ? count : flipShared(gate, count);
    }
  }

  private boolean isInRange(int gate) {
    return working[gate] >= fewest[gate] && working[gate] <= most[gate];
  }

  /** Turns a node, and returns what that adds to the working inputs of a reader. */
  private int flip(int id) {
    if (turns < turned.length) {
      turned[turns++] = id;
    }
    works[id] ^= true;
    return works[id] ? 1 : -1;
  }

  private int flipShared(int id, int staleCount) {
    int change = flip(id);
    int count = staleCount;
    for (int reader : readers[id]) {
      working[reader] += change;
      if (!isStale[reader]) {
        isStale[reader] = true;
        stale[count++] = reader;
      }
    }
    return count;
  }
}
