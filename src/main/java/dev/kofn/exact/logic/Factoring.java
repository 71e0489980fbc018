package dev.kofn.exact.logic;

import dev.kofn.support.Stop;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Rewrites a module so that its diagram takes fewer operations: merges nested conjunctions, drops
 * what they absorb, and pulls out common arguments, as in (a or b) and (a or c) = a or (b and c).
 */
final class Factoring {
  /** One pass uncovers work for the next, but a third finds next to nothing. */
  private static final int PASSES = 2;

  /** With fewer gates, building the diagram is quicker than rewriting them. */
  private static final int FEWEST_GATES = 8;

  private final Netlist from;
  private final Netlist to;
  private final int[] readers;
  private final int[] rewritten;

  private Factoring(Netlist from) {
    this.from = from;
    this.to = from.blank();
    this.readers = from.readers();
    this.rewritten = new int[from.size()];
    Arrays.fill(rewritten, -1);
  }

  static Netlist of(Netlist given) {
    if (given.size() - given.variables() <= FEWEST_GATES) {
      return given;
    }
    Netlist netlist = given;
    for (int pass = 0; pass < PASSES; pass++) {
      Factoring factoring = new Factoring(netlist);
      netlist = factoring.to.toppedBy(factoring.rewrite(netlist.root()));
    }
    return netlist;
  }

  private int rewrite(int literal) {
    int node = literal >> 1;
    if (!from.isGate(node)) {
      return literal;
    }
    if (rewritten[node] < 0) {
      Stop.check(node);
      if (from.isConjunction(node)) {
        List<Set<Integer>> terms = new ArrayList<>();
        for (int input : conjuncts(node, new LinkedHashSet<>())) {
          terms.add(term(input ^ 1));
        }
        rewritten[node] = noneOf(terms);
      } else {
        int[] inputs = from.inputs(node).clone();
        for (int i = 0; i < inputs.length; i++) {
          inputs[i] = rewrite(inputs[i]);
        }
        rewritten[node] = to.add(from.gate(node).reading(inputs));
      }
    }
    return rewritten[node] ^ (literal & 1);
  }

  /** The rewritten factors of a literal. */
  private Set<Integer> term(int literal) {
    Set<Integer> term = new LinkedHashSet<>();
    for (int factor :
        isPrivateConjunction(literal)
            ? conjuncts(literal >> 1, new LinkedHashSet<>())
            : Set.of(literal)) {
      term.add(rewrite(factor));
    }
    return term;
  }

  /** Only a gate with one reader is taken apart, so that no work is done twice. */
  private boolean isPrivateConjunction(int literal) {
    return (literal & 1) == 0 && readers[literal >> 1] == 1 && from.isConjunction(literal >> 1);
  }

  private Set<Integer> conjuncts(int node, Set<Integer> found) {
    for (int input : from.inputs(node)) {
      if (isPrivateConjunction(input)) {
        conjuncts(input >> 1, found);
      } else {
        found.add(input);
      }
    }
    return found;
  }

  /** The literal that is true when no term, a conjunction of literals, is. */
  private int noneOf(List<Set<Integer>> terms) {
    List<Integer> conjuncts = new ArrayList<>();
    for (List<Set<Integer>> sharing : byCommonestFactor(terms)) {
      Set<Integer> common = new LinkedHashSet<>(sharing.get(0));
      for (Set<Integer> term : sharing) {
        common.retainAll(term);
      }
      if (common.isEmpty()) {
        // Only empty terms share nothing, and those are true.
        return Netlist.FALSE;
      }
      if (sharing.size() > 1) {
        for (Set<Integer> term : sharing) {
          term.removeAll(common);
        }
        common.add(noneOf(sharing) ^ 1);
      }
      conjuncts.add(to.all(Netlist.toArray(common)) ^ 1);
    }
    return to.all(Netlist.toArray(conjuncts));
  }

  private static Collection<List<Set<Integer>>> byCommonestFactor(List<Set<Integer>> terms) {
    Map<Integer, Integer> counts = new HashMap<>();
    for (Set<Integer> term : terms) {
      Stop.check(counts.size());
      for (int factor : term) {
        counts.put(factor, counts.getOrDefault(factor, 0) + 1);
      }
    }
    Map<Integer, List<Set<Integer>>> byCommonest = new LinkedHashMap<>();
    for (Set<Integer> term : terms) {
      int commonest = -1;
      for (int factor : term) {
        int lead = counts.getOrDefault(factor, 0) - counts.getOrDefault(commonest, 0);
        if (lead > 0 || (lead == 0 && factor > commonest)) {
          commonest = factor;
        }
      }
      byCommonest.computeIfAbsent(commonest, unseen -> new ArrayList<>()).add(term);
    }
    return byCommonest.values();
  }
}
