package dev.kofn.simulate.rare.history;

import dev.kofn.structure.Circuit;
import dev.kofn.structure.Node;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Finds kinds that fill copies of a block under the same gates, as the stripes of a pool do. The
 * guide need not know which of them is hurt, and so has far fewer states to guess.
 */
final class Twins {
  private Twins() {}

  /** For each kind, the first of its twins, which may be itself. */
  static int[] firstOfEach(Subsystem subsystem) {
    Circuit circuit = subsystem.circuit();
    int[][] readers = circuit.readersOfEach();
    Map<List<Object>, Integer> firsts = new HashMap<>();
    int[] twins = IntStream.range(0, subsystem.kinds().size()).toArray();
    for (int number = 0; number < twins.length; number++) {
      Kind kind = subsystem.kinds().get(number);
      int[] gates = readers[kind.first()];
      if (gates.length == 1
          && circuit.node(gates[0]) instanceof Node.Count gate
          && gate.inputs().length == kind.size()
          && kind.failedAtStart().value() == 0
          && kind.spares() == Kind.NONE
          && Arrays.stream(readers[gates[0]])
              .allMatch(id -> circuit.node(id) instanceof Node.Count)) {
        List<Object> place =
            List.of(
                kind.unplaced(),
                gate.fewest(),
                Arrays.stream(readers[gates[0]]).boxed().toList(),
                strikesOn(subsystem, number));
        int own = number;
        twins[number] = firsts.computeIfAbsent(place, unseen -> own);
      }
    }
    return twins;
  }

  private static List<Integer> strikesOn(Subsystem subsystem, int kind) {
    return IntStream.range(0, subsystem.strikes().size())
        .filter(i -> subsystem.strikes().get(i).hits().stream().anyMatch(hit -> hit.kind() == kind))
        .boxed()
        .toList();
  }
}
