package dev.kofn.stress;

import dev.kofn.model.Location;
import dev.kofn.model.Probability;
import dev.kofn.structure.Circuit;
import dev.kofn.structure.Layout;
import dev.kofn.support.Spelling;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * Parts that might well share a cause.
 *
 * @param parts the kinds of part
 * @param members the leaves of all their instances
 */
record Candidate(List<String> parts, int[] members) {

  /**
   * Each kind of part with copies, and the single parts under one gate that have the same figure.
   */
  static List<Candidate> in(Layout layout) {
    Map<List<String>, Candidate> found = new LinkedHashMap<>();
    BitSet single = new BitSet();
    layout
        .leavesByPart()
        .forEach(
            (part, leaves) -> {
              if (leaves.size() > 1) {
                found.put(
                    List.of(part),
                    new Candidate(List.of(part), leaves.stream().mapToInt(leaf -> leaf).toArray()));
              } else {
                single.set(leaves.get(0));
              }
            });
    Circuit circuit = layout.circuit();
    for (int gate = 0; gate < circuit.size(); gate++) {
      Arrays.stream(circuit.node(gate).inputs())
          .filter(single::get)
          .distinct()
          .sorted()
          .boxed()
          .collect(
              Collectors.groupingBy(
                  leaf -> layout.part(leaf).behaviour(), LinkedHashMap::new, Collectors.toList()))
          .values()
          .stream()
          .filter(leaves -> leaves.size() > 1)
          .map(
              leaves ->
                  new Candidate(
                      leaves.stream().map(leaf -> layout.part(leaf).name()).toList(),
                      leaves.stream().mapToInt(leaf -> leaf).toArray()))
          .forEach(candidate -> found.putIfAbsent(candidate.parts, candidate));
    }
    return found.values().stream()
        .filter(candidate -> circuit.works(candidate.members[0]).smaller() > 0)
        .toList();
  }

  /** The one group that the user named. */
  static Candidate named(Layout layout, List<String> parts) {
    Map<String, List<Integer>> leaves = layout.leavesByPart();
    Location file = new Location(layout.scenario().location().file(), 0);
    List<String> distinct = parts.stream().distinct().toList();
    int[] members =
        distinct.stream()
            .flatMap(
                part ->
                    Optional.ofNullable(leaves.get(part))
                        .orElseThrow(
                            () ->
                                file.error(
                                    Spelling.quote(layout.scenario().name())
                                        + " has no part "
                                        + Spelling.quote(part)
                                        + Spelling.hint(part, leaves.keySet())))
                        .stream())
            .mapToInt(leaf -> leaf)
            .sorted()
            .toArray();
    if (members.length < 2) {
      throw file.error(
          "a group needs two or more members, and there is only one "
              + Spelling.quote(parts.get(0)));
    }
    return new Candidate(distinct, members);
  }

  /** Each member's own probability of failure. */
  List<Probability> failures(Layout layout) {
    return Arrays.stream(members).mapToObj(leaf -> layout.circuit().works(leaf).not()).toList();
  }
}
