package dev.kofn.simulate.rare.history;

import dev.kofn.support.Stop;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Plays the histories of one subsystem towards failure. Each move is taken in proportion to its
 * probability times its importance, which would leave no variance if the guide were right (L'Ecuyer
 * and Tuffin, "Approximating zero-variance importance sampling in a reliability setting", Annals of
 * Operations Research 189, 2011). Where it is wrong, splitting and roulette bring the history's
 * worth back into a window about one target, so that errors do not multiply along a history and all
 * failures count about alike.
 */
final class WeightWindow {
  /** A history is left alone while its worth is within this factor of the target. */
  private static final double WIDTH = 2;

  /** No state is guessed safer than this share of the target, so that none is ever ruled out. */
  private static final double FLOOR = 1.0 / 32;

  /** A history that needs more is split again at its next step. */
  private static final int MOST_COPIES = 256;

  /** Rough nanoseconds for one family, after which none of it is split, so that it ends. */
  private static final long MOST_COST = 200_000_000;

  private final Rules rules;
  private final Guide guide;
  private final double target;
  private final Dice dice;
  private final Moves moves;
  private final Deque<Situation> open = new ArrayDeque<>();
  private long steps;

  /** For one thread. The target is about the probability of failure. */
  WeightWindow(Rules rules, Guide guide, double target, Dice dice) {
    this.rules = rules;
    this.guide = guide;
    this.target = target;
    this.dice = dice;
    this.moves = new Moves(rules, guide, dice);
  }

  /** An unbiased estimate from one history and all that are split from it. */
  double family(double end) {
    long limit = moves.cost() + MOST_COST;
    double failed = 0;
    open.push(new Situation(rules, end));
    while (!open.isEmpty()) {
      Stop.check(++steps);
      failed += step(open.pop(), moves.cost() < limit ? MOST_COPIES : 1);
    }
    return failed;
  }

  /** Makes one move in each copy of a history, and returns the weight of those that fail by it. */
  private double step(Situation at, int mostCopies) {
    double importance = moves.list(at, FLOOR * target);
    double worth = at.weight * importance;
    double ratio = worth * guide.tries(at.end - at.now) / target;
    double wanted = ratio > 1 / WIDTH && ratio < WIDTH ? 1 : Math.min(mostCopies, ratio);
    double failed = 0;
    // Systematic sampling: one uniform value gives the number of copies and the move of each.
    for (double point = dice.uniform(); point < wanted; point++) {
      int move = moves.at(point / wanted * importance);
      Situation next = point + 1 < wanted ? new Situation(at) : at;
      next.weight = worth / wanted / moves.importanceOf(move);
      boolean ended = moves.make(move, next);
      if (ended ? guide.fails(next.census) : guide.isLost(next.census)) {
        failed += next.weight;
      } else if (!ended) {
        open.push(next);
      }
    }
    return failed;
  }

  long cost() {
    return moves.cost();
  }
}
