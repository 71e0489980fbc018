package dev.kofn.simulate.history;

import dev.kofn.simulate.Logic;
import dev.kofn.structure.Circuit;
import dev.kofn.structure.Node;

/** The state of every block as parts change. A change touches only the blocks that it turns. */
final class LiveLogic {
  private final Circuit circuit;
  private final Logic logic;
  private final int[][] readers;
  private final boolean[] works;
  private final int[] working;
  private final boolean[] worksWhenNew;
  private final int[] workingWhenNew;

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
    this.stale = new int[circuit.size()];
    this.isStale = new boolean[circuit.size()];
  }

  void renew() {
    System.arraycopy(worksWhenNew, 0, works, 0, works.length);
    System.arraycopy(workingWhenNew, 0, working, 0, working.length);
  }

  boolean systemWorks() {
    return works[circuit.root()];
  }

  boolean works(int id) {
    return works[id];
  }

  /** Turns a leaf from working to failed, or back. */
  void turn(int leaf) {
    for (int count = flip(leaf, 0); count > 0; ) {
      int gate = stale[--count];
      isStale[gate] = false;
      boolean now =
          circuit.node(gate) instanceof Node.Count counting
              ? counting.worksWith(working[gate])
              : logic.gateWorks(gate, works);
      count = now == works[gate] ? count : flip(gate, count);
    }
  }

  private int flip(int id, int staleCount) {
    works[id] = !works[id];
    int count = staleCount;
    for (int reader : readers[id]) {
      working[reader] += works[id] ? 1 : -1;
      if (!isStale[reader]) {
        isStale[reader] = true;
        stale[count++] = reader;
      }
    }
    return count;
  }
}
