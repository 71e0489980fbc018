package dev.kofn.simulate;

import dev.kofn.structure.Node;
import java.util.HashMap;
import java.util.Map;

/** Emits the draw of each leaf of a rig. */
final class Draws implements Leaves {
  private static final int FINE_TABLES = 64;
  private static final int CELLS_PER_LEVEL = 16;

  private final Rig rig;
  private final Assembler code;
  private final Map<Rig.Exposure, SeverityTable> tables = new HashMap<>();
  private final Map<Integer, SeverityLanes> lanes = new HashMap<>();
  private final Map<Integer, Integer> undrawn = new HashMap<>();

  Draws(Rig rig, Assembler code) {
    int[] readers = rig.circuit().readers();
    this.rig = rig;
    this.code = code;
    rig.exposed()
        .forEach(
            (leaf, member) ->
                undrawn.merge(member.group(), readers[leaf] > 0 ? 1 : 0, Integer::sum));
  }

  @Override
  public boolean isIndependentLeaf(int id) {
    return rig.circuit().node(id) instanceof Node.Leaf && !rig.exposed().containsKey(id);
  }

  @Override
  public int failed(int leaf) {
    Rig.Member member = rig.exposed().get(leaf);
    if (member == null) {
      return code.draw(rig.circuit().works(leaf).not());
    }
    SeverityTable table =
        tables.computeIfAbsent(
            member.exposure(),
            exposure ->
                new SeverityTable(
                    exposure.exceeds(), tables.size() < FINE_TABLES ? CELLS_PER_LEVEL : 1));
    SeverityLanes group = lanes.computeIfAbsent(member.group(), unseen -> new SeverityLanes(code));
    int failed = group.member(table);
    if (undrawn.merge(member.group(), -1, Integer::sum) == 0) {
      group.release();
    }
    return failed;
  }
}
