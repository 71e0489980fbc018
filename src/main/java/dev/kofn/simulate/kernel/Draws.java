package dev.kofn.simulate.kernel;

import dev.kofn.simulate.EventCircuit;
import dev.kofn.structure.Node;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/** Emits the draw of each leaf of a circuit. */
final class Draws implements Leaves {
  /** Later tables are coarse, which bounds the memory of a group of many unequal members. */
  private static final int FINE_TABLES = 64;

  private final EventCircuit eventCircuit;
  private final Assembler code;
  private final Map<EventCircuit.Exposure, SeverityTable> tables = new HashMap<>();
  private final Map<Integer, SeverityLanes> lanes = new HashMap<>();
  private final Map<Integer, Integer> undrawn = new HashMap<>();

  private final Map<Integer, EventCircuit.Subset> subsets = new HashMap<>();
  private final Map<Integer, Integer> subsetRegisters = new HashMap<>();
  private final int[] readers;
  private final BitSet nodesOfCase = new BitSet();

  Draws(EventCircuit eventCircuit, Assembler code) {
    this.readers = eventCircuit.circuit().readers();
    for (EventCircuit.Subset subset : eventCircuit.subsets()) {
      Arrays.stream(subset.leaves()).forEach(leaf -> subsets.put(leaf, subset));
    }
    Arrays.stream(eventCircuit.numbers()).filter(id -> id >= 0).forEach(nodesOfCase::set);
    this.eventCircuit = eventCircuit;
    this.code = code;
    eventCircuit
        .exposed()
        .forEach(
            (leaf, member) ->
                undrawn.merge(member.group(), readers[leaf] > 0 ? 1 : 0, Integer::sum));
  }

  @Override
  public boolean isIndependentLeaf(int id) {
    return eventCircuit.circuit().node(id) instanceof Node.Leaf
        && !eventCircuit.exposed().containsKey(id)
        && !subsets.containsKey(id);
  }

  @Override
  public boolean isHiddenEvent(int id) {
    return !nodesOfCase.get(id) && isIndependentLeaf(id);
  }

  @Override
  public int failed(int leaf) {
    EventCircuit.Subset subset = subsets.get(leaf);
    if (subset != null) {
      return failedInSubset(leaf, subset);
    }
    EventCircuit.Member member = eventCircuit.exposed().get(leaf);
    if (member == null) {
      return code.draw(eventCircuit.circuit().works(leaf).not());
    }
    SeverityTable table =
        tables.computeIfAbsent(
            member.exposure(),
            exposure -> new SeverityTable(exposure.exceeds(), tables.size() < FINE_TABLES));
    SeverityLanes group = lanes.computeIfAbsent(member.group(), unseen -> new SeverityLanes(code));
    int failed = group.member(table);
    if (undrawn.merge(member.group(), -1, Integer::sum) == 0) {
      group.release();
    }
    return failed;
  }

  /** The whole group is drawn when its first member is needed. */
  private int failedInSubset(int leaf, EventCircuit.Subset subset) {
    if (!subsetRegisters.containsKey(leaf)) {
      int[] read = Arrays.stream(subset.leaves()).filter(member -> readers[member] > 0).toArray();
      int[] registers = new int[read.length];
      for (int i = 0; i < read.length; i++) {
        registers[i] = code.allocate();
        subsetRegisters.put(read[i], registers[i]);
      }
      code.emit(new SubsetLanes(subset, registers));
    }
    return Objects.requireNonNull(subsetRegisters.get(leaf));
  }
}
