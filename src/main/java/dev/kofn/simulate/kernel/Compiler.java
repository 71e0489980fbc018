package dev.kofn.simulate.kernel;

import dev.kofn.structure.Circuit;
import dev.kofn.structure.Node;
import java.util.Arrays;
import java.util.OptionalInt;

/** Turns a circuit into a program. A set bit means that the node has failed in that trial. */
public final class Compiler {
  private final Assembler code;
  private final Circuit circuit;
  private final int[] readers;
  private final int[] registers;
  private final Leaves draws;
  private final SharedLeaves sharedLeaves;

  public Compiler(Circuit circuit, Assembler code, Leaves draws) {
    this.code = code;
    this.circuit = circuit;
    this.readers = circuit.readers();
    this.registers = circuit.unnumbered();
    this.draws = draws;
    this.sharedLeaves = new SharedLeaves(circuit, readers, code, draws);
  }

  /** Keeps the nodes' registers to the end. That changes no draw. */
  void keep(int[] nodes) {
    for (int node : nodes) {
      readers[node]++;
      sharedLeaves.keep(node).ifPresent(register -> registers[node] = register);
    }
  }

  /** The register of a node. Going depth first keeps few buffers alive at a time. */
  public int failed(int id) {
    if (registers[id] < 0) {
      registers[id] = code.share(compile(id), readers[id] - 1);
    }
    return registers[id];
  }

  private int compile(int id) {
    Node node = circuit.node(id);
    if (node instanceof Node.Leaf) {
      return draws.failed(id);
    }
    if (node instanceof Node.Connection network) {
      return LaneReachability.cutOff(
          network.graph(), code, Arrays.stream(network.inputs()).map(this::failed).toArray());
    }
    Node.Count gate = (Node.Count) node;
    if (gate.isSeries()) {
      return struck(gate).orElseGet(() -> anyFailed(id));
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

  /** A member that fails on its own, or by its own bad luck in a shock, needs only one draw. */
  private OptionalInt struck(Node.Count series) {
    int[] causes = series.inputs();
    if (causes.length != 2
        || !isOwnEvent(causes[0])
        || readers[causes[1]] > 1
        || !(circuit.node(causes[1]) instanceof Node.Count strike)
        || !strike.isParallel()
        || strike.inputs().length != 2
        || !isOwnEvent(strike.inputs()[1])) {
      return OptionalInt.empty();
    }
    SwitchedDraw draw =
        SwitchedDraw.ifQuicker(
            circuit.works(causes[0]).not(), circuit.works(strike.inputs()[1]).not());
    return draw == null
        ? OptionalInt.empty()
        : OptionalInt.of(draw.emit(failed(strike.inputs()[0]), code));
  }

  private boolean isOwnEvent(int id) {
    return readers[id] == 1 && draws.isHiddenEvent(id);
  }

  private int anyFailed(int gate) {
    int any = Assembler.ZEROS;
    for (int input : circuit.node(gate).inputs()) {
      if (!sharedLeaves.contains(input)) {
        boolean ownLeaf = readers[input] == 1 && draws.isIndependentLeaf(input);
        any = ownLeaf ? code.orDraw(any, circuit.works(input).not()) : code.or(any, failed(input));
      }
    }
    return code.or(any, sharedLeaves.anyFailed(gate));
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
