package dev.kofn.exact.cutsets;

import dev.kofn.exact.budget.Budget;
import dev.kofn.exact.cutsets.Trigger.Effect;
import dev.kofn.exact.logic.Diagram;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The minimal sets of a module that has a decision diagram.
 *
 * <p>See Rauzy, "New algorithms for fault trees analysis", Reliability Engineering and System
 * Safety 40 (1993).
 */
final class DiagramSets {
  private static final int TRUE = 0;
  private static final int FALSE = 1;
  private static final int UNKNOWN = -1;

  private final Diagram diagram;
  private final List<Trigger> inputs;
  private final boolean knownCoherent;
  private final Budget budget;
  private final Zdd zdd;
  private final int[] solutions;
  private final Set<Implication> proven = new HashSet<>();
  private boolean mixed;

  private record Implication(int premise, int conclusion) {}

  private record Family(OrderCounts counts, Ranking ranking) {}

  /** Logic that is {@code knownCoherent} is spared the proof. */
  DiagramSets(Diagram diagram, List<Trigger> inputs, boolean knownCoherent, Budget budget) {
    this.diagram = diagram;
    this.inputs = inputs;
    this.knownCoherent = knownCoherent;
    this.budget = budget;
    this.zdd = new Zdd(budget);
    this.solutions = new int[2 * diagram.size()];
    Arrays.fill(solutions, UNKNOWN);
    solutions[TRUE] = Zdd.UNIT;
    solutions[FALSE] = Zdd.NONE;
  }

  Trigger trigger() {
    int atRest = diagram.root();
    while (atRest > FALSE) {
      atRest = branch(atRest, false);
    }
    int sets = minimalSolutions(atRest == TRUE ? diagram.root() ^ 1 : diagram.root());
    if (mixed) {
      return Trigger.MIXED;
    }
    List<Integer> singles = new ArrayList<>();
    for (int node = sets; node > Zdd.UNIT; node = zdd.without(node)) {
      if (zdd.with(node) == Zdd.UNIT) {
        singles.addAll(inputs.get(zdd.variable(node)).singles());
      }
    }
    @Nullable Family[] known = new Family[Math.max(sets, Zdd.UNIT) + 1];
    known[Zdd.NONE] = new Family(OrderCounts.NONE, Ranking.NONE);
    known[Zdd.UNIT] = new Family(OrderCounts.UNIT, Ranking.UNIT);
    Family family = expand(sets, known);
    return new Trigger(
        atRest == TRUE ? Effect.FAILS : Effect.RESTORES, family.counts, family.ranking, singles);
  }

  /**
   * In a monotone function, a minimal solution of the changed branch that holds a solution of the
   * other branch is that solution. So a plain difference does the work of Rauzy's "without".
   */
  private int minimalSolutions(int from) {
    int edge = pastConstants(from);
    if (solutions[edge] == UNKNOWN && !mixed) {
      budget.step();
      int rest = branch(edge, false);
      int changed = branch(edge, true);
      if (!knownCoherent
          && !(implies(rest, changed)
              && (input(edge).effect() != Effect.MIXED || implies(changed, rest)))) {
        mixed = true;
      }
      int without = minimalSolutions(rest);
      solutions[edge] =
          zdd.node(level(edge), without, zdd.minus(minimalSolutions(changed), without));
    }
    return mixed ? Zdd.NONE : solutions[edge];
  }

  /** The first implication that fails ends the search, so one that was tried counts as proven. */
  private boolean implies(int premise, int conclusion) {
    int f = pastConstants(premise);
    int g = pastConstants(conclusion);
    if (f == FALSE || g == TRUE || f == g) {
      return true;
    }
    if (f == TRUE && g == FALSE) {
      return false;
    }
    if (!proven.add(new Implication(f, g))) {
      return true;
    }
    budget.step();
    int top = Math.min(level(f), level(g));
    return implies(cofactor(f, top, false), cofactor(g, top, false))
        && implies(cofactor(f, top, true), cofactor(g, top, true));
  }

  /** Puts each input's own sets in its place. */
  private Family expand(int node, @Nullable Family[] known) {
    Family family = known[node];
    if (family == null) {
      budget.step();
      Trigger input = inputs.get(zdd.variable(node));
      Family with = expand(zdd.with(node), known);
      Family without = expand(zdd.without(node), known);
      family =
          new Family(
              input.counts().times(with.counts, budget).plus(without.counts, budget),
              input.ranking().and(with.ranking).or(without.ranking));
      known[node] = family;
    }
    return family;
  }

  private int pastConstants(int from) {
    int edge = from;
    while (edge > FALSE && input(edge).isConstant()) {
      edge = branch(edge, false);
    }
    return edge;
  }

  private int cofactor(int edge, int level, boolean changed) {
    return level(edge) == level ? branch(edge, changed) : edge;
  }

  /** The edge to follow if the input has changed its state, or if it has not. */
  private int branch(int edge, boolean changed) {
    boolean works = changed == (input(edge).effect() == Effect.RESTORES);
    return (works ? diagram.whenWorking() : diagram.whenFailed())[edge >> 1] ^ (edge & 1);
  }

  private int level(int edge) {
    return edge > FALSE ? diagram.input()[edge >> 1] : Integer.MAX_VALUE;
  }

  private Trigger input(int edge) {
    return inputs.get(level(edge));
  }
}
