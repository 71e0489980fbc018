package dev.kofn.exact.logic;

import dev.kofn.exact.budget.Budget;
import dev.kofn.exact.budget.UnsolvedException;
import dev.kofn.structure.Circuit;
import dev.kofn.structure.Node;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;

/**
 * Finds a module's diagram by racing variable orders, since no one order suits all systems. In each
 * heat all get the same few steps, and the one that gets furthest on them gets many more.
 */
final class OrderRace {
  /** The steps of each order in each heat. The last leaves most of the budget to its winner. */
  private static final long[] HEATS = {40_000, 600_000, 3_000_000};

  /** How many times those steps the winner of a heat may take. */
  private static final int PRIZE = 32;

  /** Beyond these nodes, {@link ForceOrder} would take seconds. */
  private static final int MOST_NODES_TO_FORCE = 50_000;

  /** A large module in a good order takes a few steps for each node, and needs no race. */
  private static final int STEPS_IF_EASY = 8;

  private OrderRace() {}

  /**
   * Solves a module whose variables are the modules inside it.
   *
   * @throws UnsolvedException if no order does it within the budget
   */
  static Modules.Rule solve(Circuit circuit, int top, IntPredicate isModule, Budget budget) {
    IntPredicate isVariable =
        id ->
            isModule.test(id)
                && !(circuit.node(id) instanceof Node.Count count && count.inputs().length == 0);
    Netlist netlist = Factoring.of(Netlist.of(circuit, top, isVariable));
    List<DiagramBuilder> field = new ArrayList<>();
    for (VariableOrder way : VariableOrder.values()) {
      int[] order = way.of(netlist);
      if (field.stream().noneMatch(rival -> Arrays.equals(rival.order(), order))) {
        DiagramBuilder entrant = new DiagramBuilder(netlist, order, budget);
        Optional<Modules.Rule> rule =
            entrant.advanceTo(Math.max(HEATS[0], (long) STEPS_IF_EASY * netlist.size()));
        if (rule.isPresent()) {
          return rule.get();
        }
        field.add(entrant);
      }
    }
    for (long steps : HEATS) {
      Optional<Modules.Rule> rule = heat(field, steps);
      if (rule.isPresent()) {
        return rule.get();
      }
      if (steps == HEATS[0] && !netlist.hasNetwork() && netlist.size() <= MOST_NODES_TO_FORCE) {
        // This order costs more to find than an easy module does to solve, so it enters late.
        int[] forced = ForceOrder.of(netlist, VariableOrder.LARGEST_FIRST.of(netlist));
        field.add(new DiagramBuilder(netlist, forced, budget));
      }
    }
    throw Budget.outgrown();
  }

  private static Optional<Modules.Rule> heat(List<DiagramBuilder> field, long steps) {
    DiagramBuilder winner = field.get(0);
    for (DiagramBuilder entrant : field) {
      Optional<Modules.Rule> rule = entrant.advanceTo(steps);
      if (rule.isPresent()) {
        return rule;
      }
      winner = entrant.progressAt(steps) > winner.progressAt(steps) ? entrant : winner;
    }
    if (steps == HEATS[HEATS.length - 1]) {
      // The winner may need all the memory.
      field.clear();
    }
    return winner.advanceTo(PRIZE * steps);
  }
}
