package dev.kofn.exact.logic;

import dev.kofn.exact.budget.Budget;
import dev.kofn.exact.budget.UnsolvedException;
import dev.kofn.exact.numeric.Rounding;
import dev.kofn.model.Probability;
import dev.kofn.structure.Circuit;
import dev.kofn.structure.Node;
import dev.kofn.support.Stop;
import java.util.Arrays;
import java.util.Optional;

/**
 * Proven bounds on the probability of failure of a circuit whose diagram is too large to build. One
 * trimmed diagram holds states in which it surely fails, and another states in which it surely
 * works. The second is the weaker, so a split into cases lowers the upper bound further.
 */
public record Enclosure(double low, double high) {
  /** The first size to which diagrams are trimmed. */
  private static final int FEWEST_EDGES = 64;

  /** Each round allows this many times the edges of the last. */
  private static final int GROWTH = 4;

  /** All rounds together take a few seconds. */
  private static final long MOST_STEPS = 10_000_000;

  /** The arithmetic of all splits, which takes some ten seconds. */
  private static final double MOST_SPLITTING = 6e9;

  /** The cases of so many splits take some tens of megabytes. */
  private static final long MOST_SPLITS = 200_000;

  /** Splitting keeps a set of variables for each node, and so is left out beyond these nodes. */
  private static final int MOST_NODES_TO_SPLIT = 20_000;

  /** Bounds that are this close, relative to the smaller tail, are not worth more work. */
  private static final double CLOSE_ENOUGH = 1e-3;

  /**
   * The bounds are widened by this share, more than sums and the laws of groups lose to rounding.
   */
  private static final double ROUNDING_MARGIN = 1e-8;

  private static final Enclosure NOTHING_KNOWN = new Enclosure(0, 1);

  /** The closest bounds that the budget allows, for independent leaves. Call on a deep stack. */
  public static Optional<Enclosure> of(Circuit circuit) {
    Probability[] trees = trees(circuit);
    Circuit topped = circuit.toppedBy(new Node.Count(1, 1, new int[] {circuit.root()}));
    Netlist netlist = Factoring.of(Netlist.of(topped, topped.root(), id -> trees[id] != null));
    Enclosure best = byTrimming(netlist, trees);
    if (!best.isWithin(CLOSE_ENOUGH)
        && netlist.size() <= MOST_NODES_TO_SPLIT
        && !netlist.hasNetwork()) {
      Ceiling ceiling = new Ceiling(netlist, trees);
      long splits = Math.min(MOST_SPLITS, (long) (MOST_SPLITTING / (2 * ceiling.cost())));
      double goal = best.low + CLOSE_ENOUGH * Math.min(best.low, 1 - best.low);
      best = best.and(widened(0, CaseSplit.bound(ceiling, splits, goal)));
    }
    return best.equals(NOTHING_KNOWN) ? Optional.empty() : Optional.of(best);
  }

  private static Enclosure byTrimming(Netlist netlist, Probability[] trees) {
    Budget budget = new Budget().part(MOST_STEPS);
    Enclosure best = NOTHING_KNOWN;
    try {
      for (int edges = FEWEST_EDGES;
          edges < MOST_STEPS && !best.isWithin(CLOSE_ENOUGH);
          edges *= GROWTH) {
        TrimmedDiagrams diagrams = new TrimmedDiagrams(netlist, trees, edges, budget);
        best = best.and(widened(diagrams.leastChance(netlist.root() ^ 1).value(), 1));
        best = best.and(widened(0, diagrams.leastChance(netlist.root()).complement()));
      }
    } catch (UnsolvedException | OutOfMemoryError exhausted) {
      // The bounds of the earlier rounds stand.
    }
    return best;
  }

  private static Enclosure widened(double low, double high) {
    return new Enclosure(
        Rounding.of(low * (1 - ROUNDING_MARGIN)),
        Math.min(1, Rounding.of(high * (1 + ROUNDING_MARGIN) + 2 * Rounding.SMALLEST_RELIABLE)));
  }

  /** The probability of each node that shares nothing, even inside itself; null for the others. */
  private static Probability[] trees(Circuit circuit) {
    int[] readers = circuit.readers();
    Probability[] works = new Probability[circuit.size()];
    for (int id = 0; id < works.length; id++) {
      Stop.check(id);
      if (circuit.node(id) instanceof Node.Leaf leaf) {
        works[id] = leaf.works();
      } else if (circuit.node(id) instanceof Node.Count gate
          && readers[id] > 0
          && Arrays.stream(gate.inputs()).allMatch(in -> readers[in] == 1 && works[in] != null)) {
        works[id] =
            new ModuleFormula.Counting(gate.fewest(), gate.most())
                .works(
                    Arrays.stream(gate.inputs())
                        .mapToObj(in -> works[in])
                        .toArray(Probability[]::new),
                    ModuleFormula.oneOfEach(gate.inputs().length));
      }
    }
    return works;
  }

  private Enclosure and(Enclosure other) {
    return new Enclosure(Math.max(low, other.low), Math.min(high, other.high));
  }

  /** Whether the bounds differ by at most this share of the smaller tail. */
  public boolean isWithin(double share) {
    return high - low <= share * Math.min(low, 1 - high);
  }
}
