package dev.kofn.simulate.kernel;

import dev.kofn.model.Probability;
import org.jspecify.annotations.Nullable;

/**
 * A draw whose probability is higher in the lanes that a shock has reached. It is made as in {@link
 * BernoulliLanes}, but each lane follows the digits of its own probability, so that one random word
 * serves both kinds of lane.
 *
 * @param calm the probability in a lane without the shock
 * @param shocked that in a lane with it
 * @param digits how many leading binary digits come from whole random words
 */
record SwitchedDraw(double calm, double shocked, int digits) {
  /** A position among some lanes takes this many times as long as a plain one. */
  private static final double MASKED_COST = 1.5;

  /** The AND and the OR that join two plain draws, in the units of their own cost. */
  private static final double JOINING_COST = 2;

  /** The draw of "own, or shock and luck", or null if two plain draws take less time. */
  static @Nullable SwitchedDraw ifQuicker(Probability own, Probability luck) {
    SwitchedDraw best = null;
    double bestCost = BernoulliLanes.cost(own) + BernoulliLanes.cost(luck) + JOINING_COST;
    for (int digits = 1; digits <= BernoulliLanes.MOST_DIGITS && digits < bestCost; digits++) {
      SwitchedDraw draw = new SwitchedDraw(own.value(), own.or(luck).value(), digits);
      if (draw.shocked < 1 && draw.cost() < bestCost && draw.leavesSparseRests()) {
        best = draw;
        bestCost = draw.cost();
      }
    }
    return best;
  }

  private double cost() {
    return digits
        + MASKED_COST
            * (BernoulliLanes.costOfRest(calm, digits)
                + BernoulliLanes.costOfRest(shocked, digits));
  }

  private boolean leavesSparseRests() {
    return BernoulliLanes.isSparse(rest(calm)) && BernoulliLanes.isSparse(rest(shocked));
  }

  private Probability rest(double p) {
    double rest = BernoulliLanes.rest(p, digits);
    return new Probability(rest, 1 - rest);
  }

  /** Uses up the register of the shock, and returns that of the draw. */
  int emit(int shock, Assembler code) {
    int noShock = code.not(code.share(shock));
    int[] lanesByDigits = {Assembler.ZEROS, noShock, shock, Assembler.ONES};
    int out = code.cleared();
    for (int place = digits; place > 0; place--) {
      int lanes = lanesByDigits[digit(calm, place) + 2 * digit(shocked, place)];
      code.emit(space -> space.bank().mix(space.register(out), space.register(lanes)));
    }
    code.scatterAmong(noShock, rest(calm), out);
    code.scatterAmong(shock, rest(shocked), out);
    code.release(shock, noShock);
    return out;
  }

  private static int digit(double p, int place) {
    return (int) Math.scalb(p, place) & 1;
  }
}
