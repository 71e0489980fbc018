package dev.kofn.simulate;

import dev.kofn.structure.Circuit;
import dev.kofn.structure.Node;
import java.util.Arrays;

/** Turns a circuit into a program. A set bit means that the node has failed in that trial. */
final class Compiler {
  private final Assembler code;
  private final Circuit circuit;
  private final int[] readers;
  private final int[] registers;

  Compiler(Rig rig, Assembler code) {
    this.code = code;
    this.circuit = rig.circuit();
    this.readers = circuit.readers();
    this.registers = circuit.unnumbered();
  }

  /** The register of a node. Going depth first keeps few buffers alive at a time. */
  int failed(int id) {
    if (registers[id] < 0) {
      registers[id] = code.share(compile(circuit.node(id)), readers[id] - 1);
    }
    return registers[id];
  }

  private int compile(Node node) {
    if (node instanceof Node.Leaf leaf) {
      return code.draw(leaf.works().not());
    }
    if (node instanceof Node.Connection network) {
      return new Flood(network.graph())
          .cutOff(code, Arrays.stream(network.inputs()).map(this::failed).toArray());
    }
    Node.Count gate = (Node.Count) node;
    if (gate.isSeries()) {
      return anyFailed(gate.inputs());
    }
    if (gate.isParallel()) {
      return allFailed(gate.inputs());
    }
    if (gate.fewest() == 0 && gate.most() == 0) {
      return code.not(allFailed(gate.inputs()));
    }
    Counted counted = count(gate);
    code.release(counted.digits());
    return counted.failed();
  }

  private int anyFailed(int[] inputs) {
    int any = Assembler.ZEROS;
    for (int input : inputs) {
      boolean ownLeaf =
          readers[input] == 1 && registers[input] < 0 && circuit.node(input) instanceof Node.Leaf;
      any = ownLeaf ? code.orDraw(any, circuit.works(input).not()) : code.or(any, failed(input));
    }
    return any;
  }

  private int allFailed(int[] inputs) {
    int all = Assembler.ONES;
    for (int input : inputs) {
      all = code.and(all, failed(input));
    }
    return all;
  }

  /** Compiles a gate by counting its failed inputs, and keeps the count. */
  Counted count(Node.Count gate) {
    LaneCounter counter = new LaneCounter(code);
    for (int input : gate.inputs()) {
      counter.add(failed(input));
    }
    int[] digits = counter.digits();
    int members = gate.inputs().length;
    int tooFewWork = counter.atLeast(digits, members - gate.fewest() + 1);
    int tooManyWork = code.not(counter.atLeast(digits, members - gate.most()));
    return new Counted(code.or(tooFewWork, tooManyWork), digits);
  }

  record Counted(int failed, int[] digits) {}
}
