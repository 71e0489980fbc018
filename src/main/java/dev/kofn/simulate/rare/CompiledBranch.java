package dev.kofn.simulate.rare;

import dev.kofn.simulate.EventCircuit;
import dev.kofn.simulate.kernel.Assembler;
import dev.kofn.simulate.kernel.Compiler;
import dev.kofn.simulate.kernel.Leaves;
import dev.kofn.simulate.kernel.Program;
import dev.kofn.simulate.kernel.Workspace;
import dev.kofn.structure.Node;
import dev.kofn.support.DeepStack;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** A circuit compiled to judge leaves that are held in registers, and not drawn. */
final class CompiledBranch implements Leaves {
  private final EventCircuit eventCircuit;
  private final Assembler code = new Assembler();
  private final Map<Integer, Integer> registers = new TreeMap<>();
  private final int failed;
  private final Program program;

  CompiledBranch(EventCircuit eventCircuit, int words) {
    this.eventCircuit = eventCircuit;
    int[] readers = eventCircuit.circuit().readers();
    // These come first, so that no step's scratch buffer is one of them.
    IntStream.range(0, readers.length)
        .filter(
            id ->
                readers[id] > 0
                    && eventCircuit.circuit().node(id) instanceof Node.Leaf leaf
                    && leaf.works().smaller() > 0)
        .forEach(leaf -> registers.put(leaf, code.allocate()));
    this.failed =
        DeepStack.call(
            () ->
                new Compiler(eventCircuit.circuit(), code, this)
                    .failed(eventCircuit.circuit().root()));
    this.program = code.finish(words);
  }

  @Override
  public boolean isIndependentLeaf(int id) {
    return false;
  }

  @Override
  public int failed(int leaf) {
    Integer register = registers.get(leaf);
    return register == null
        ? code.draw(eventCircuit.circuit().works(leaf).not())
        : code.share(register);
  }

  EventCircuit eventCircuit() {
    return eventCircuit;
  }

  /** The register of each leaf that is left to chance. */
  Map<Integer, Integer> registers() {
    return registers;
  }

  Program program() {
    return program;
  }

  /** Whether constants alone keep it from failing. */
  boolean neverFails() {
    return failed == Assembler.ZEROS;
  }

  long[] judge(Workspace space) {
    program.run(space);
    return space.register(failed);
  }
}
