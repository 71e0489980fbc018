package dev.kofn.exact.cutsets;

import dev.kofn.exact.budget.Budget;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.BinaryOperator;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A family of sets of events, most probable first. Each set is found only when it is asked for.
 *
 * <p>See Huang and Chiang, "Better k-best parsing", IWPT 2005, algorithm 3.
 */
class Ranking {
  static final Ranking NONE = new Ranking(null);
  static final Ranking UNIT = new Ranking(new EventSet(0, -1, null, null));

  private final @Nullable EventSet best;

  private Ranking(@Nullable EventSet best) {
    this.best = best;
  }

  /** One event, or the union of two sets; with neither, the empty set. */
  record EventSet(double logChance, int event, @Nullable EventSet left, @Nullable EventSet right) {
    EventSet and(EventSet other) {
      return new EventSet(logChance + other.logChance, -1, this, other);
    }

    void forEach(IntConsumer action) {
      if (left != null && right != null) {
        left.forEach(action);
        right.forEach(action);
      } else if (event >= 0) {
        action.accept(event);
      }
    }
  }

  /** The family of one set of one event. */
  static Ranking of(int event, double chance) {
    return new Ranking(new EventSet(Math.log(chance), event, null, null));
  }

  /** The set of that rank, from 0, or null if there are not so many. */
  @Nullable EventSet get(int rank, Budget budget) {
    return rank == 0 ? best : null;
  }

  double bestLogChance() {
    return best == null ? Double.NEGATIVE_INFINITY : best.logChance;
  }

  /** The sets of two families that have none in common. */
  Ranking or(Ranking other) {
    if (best == null || other.best == null) {
      return best == null ? other : this;
    }
    return best.logChance >= other.best.logChance
        ? new Union(best, this, other)
        : new Union(other.best, other, this);
  }

  /** Each set of this family joined with each of another, which is over other events. */
  Ranking and(Ranking other) {
    if (best == null || other.best == null) {
      return NONE;
    }
    return other.equals(UNIT) ? this : new Product(best.and(other.best), this, other);
  }

  /** Combines one or more families pairwise, so that a search passes few steps to reach any. */
  static Ranking balanced(List<Ranking> families, BinaryOperator<Ranking> combine) {
    int half = families.size() / 2;
    return half == 0
        ? families.get(0)
        : combine.apply(
            balanced(families.subList(0, half), combine),
            balanced(families.subList(half, families.size()), combine));
  }

  /** Remembers the sets that it has found, since many families may read it. */
  private abstract static class Searched extends Ranking {
    private final List<EventSet> runnersUp = new ArrayList<>();
    private boolean exhausted;

    Searched(EventSet best) {
      super(best);
    }

    /** The set after all those found so far, the best included. */
    abstract @Nullable EventSet next(Budget budget);

    @Override
    @Nullable EventSet get(int rank, Budget budget) {
      while (runnersUp.size() < rank && !exhausted) {
        budget.step();
        EventSet next = next(budget);
        if (next == null) {
          exhausted = true;
        } else {
          runnersUp.add(next);
        }
      }
      return rank > 0 && rank <= runnersUp.size()
          ? runnersUp.get(rank - 1)
          : super.get(rank, budget);
    }
  }

  private static final class Union extends Searched {
    private final Ranking leader;
    private final Ranking other;
    private int takenFromLeader = 1;
    private int takenFromOther;

    Union(EventSet best, Ranking leader, Ranking other) {
      super(best);
      this.leader = leader;
      this.other = other;
    }

    @Override
    @Nullable EventSet next(Budget budget) {
      EventSet a = leader.get(takenFromLeader, budget);
      EventSet b = other.get(takenFromOther, budget);
      if (b == null || (a != null && a.logChance >= b.logChance)) {
        takenFromLeader++;
        return a;
      }
      takenFromOther++;
      return b;
    }
  }

  private static final class Product extends Searched {
    private static final Comparator<Pair> LIKELIEST_FIRST =
        Comparator.comparingDouble(pair -> -pair.set.logChance);

    private final Ranking left;
    private final Ranking right;
    private final PriorityQueue<Pair> open = new PriorityQueue<>(1, LIKELIEST_FIRST);
    private int lastLeft;
    private int lastRight;

    private record Pair(int left, int right, EventSet set) {}

    Product(EventSet best, Ranking left, Ranking right) {
      super(best);
      this.left = left;
      this.right = right;
    }

    /** Each pair of ranks is offered once, after one that is at least as probable. */
    @Override
    @Nullable EventSet next(Budget budget) {
      offer(lastLeft, lastRight + 1, budget);
      if (lastRight == 0) {
        offer(lastLeft + 1, 0, budget);
      }
      Pair pair = open.poll();
      if (pair == null) {
        return null;
      }
      lastLeft = pair.left;
      lastRight = pair.right;
      return pair.set;
    }

    private void offer(int leftRank, int rightRank, Budget budget) {
      EventSet a = left.get(leftRank, budget);
      EventSet b = right.get(rightRank, budget);
      if (a != null && b != null) {
        open.add(new Pair(leftRank, rightRank, a.and(b)));
      }
    }
  }
}
