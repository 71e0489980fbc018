package dev.kofn.exact.timed;

import dev.kofn.exact.markov.Moment;
import dev.kofn.exact.markov.Subsystem;
import dev.kofn.model.Probability;
import dev.kofn.structure.Circuit;
import dev.kofn.structure.Node;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * Independent pieces that must all last.
 *
 * @param copies how often each different piece occurs
 */
record Series(Map<Course, Long> copies) implements Course {
  /** The pieces of a subsystem whose top is a series, if it has several. */
  static Optional<Course> of(Subsystem system, Courses courses) {
    Circuit circuit = system.circuit();
    if (circuit.node(circuit.root()) instanceof Node.Repeat repeat
        && repeat.fewest() == repeat.copies()
        && repeat.most() >= repeat.copies()) {
      return Optional.of(
          new Series(Map.of(courses.shared(system.belowRoot()), (long) repeat.copies())));
    }
    int[] readers = circuit.readers();
    Partition partition = new Partition(system);
    BitSet terms = new BitSet();
    BitSet below = new BitSet();
    terms.set(circuit.root());
    for (int id = circuit.root(); id >= 0; id--) {
      Node node = circuit.node(id);
      if (terms.get(id) && !below.get(id) && node instanceof Node.Count gate && gate.isSeries()) {
        terms.clear(id);
        Arrays.stream(gate.inputs()).forEach(terms::set);
      } else if (readers[id] > 0) {
        below.set(id);
        for (int input : node.inputs()) {
          below.set(input);
          partition.join(input, id);
        }
      }
    }
    Map<Integer, List<Integer>> termsOf =
        terms.stream().boxed().collect(Collectors.groupingBy(partition::leader));
    if (termsOf.size() < 2) {
      return Optional.empty();
    }
    int[] numbers = circuit.unnumbered();
    Map<Course, Long> copies = new LinkedHashMap<>();
    partition
        .cut(below, numbers)
        .forEach(
            (leader, piece) -> {
              int[] tops =
                  Objects.requireNonNull(termsOf.get(leader)).stream()
                      .mapToInt(id -> numbers[id])
                      .toArray();
              Subsystem part = piece.toppedBy(tops.length == 1 ? tops[0] : piece.all(tops));
              copies.merge(courses.shared(part), 1L, Long::sum);
            });
    return Optional.of(new Series(copies));
  }

  @Override
  public Probability at(Moment moment) {
    double hazard = 0;
    for (Map.Entry<Course, Long> piece : copies.entrySet()) {
      hazard += (double) piece.getValue() * piece.getKey().at(moment).not().hazard();
    }
    return Probability.ofHazard(hazard).not();
  }
}
