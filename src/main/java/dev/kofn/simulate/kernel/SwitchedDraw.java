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
    double calmCost = BernoulliLanes.costOfRest(calm, digits);
    double shockedCost = BernoulliLanes.costOfRest(shocked, digits);
    return digits
        + Math.min(calmCost, shockedCost)
        + MASKED_COST * Math.abs(calmCost - shockedCost);
  }

  private boolean leavesSparseRests() {
    return BernoulliLanes.isSparse(inEveryLane()) && BernoulliLanes.isSparse(inSomeLanes());
  }

  /** The smaller of the two rests that the digits leave, which needs no mask. */
  private Probability inEveryLane() {
    return probability(Math.min(rest(calm), rest(shocked)));
  }

  /** What the lanes with the larger rest need beyond that. */
  private Probability inSomeLanes() {
    return probability(Math.abs(rest(calm) - rest(shocked)) / inEveryLane().complement());
  }

  private double rest(double p) {
    return BernoulliLanes.rest(p, digits);
  }

  private static Probability probability(double small) {
    return new Probability(small, 1 - small);
  }

  /** Uses up the register of the shock, and returns that of the draw. */
  int emit(int shock, Assembler code) {
    int noShock = code.not(code.share(shock));
    int[] lanesByDigits = {Assembler.ZEROS, noShock, shock, Assembler.ONES};
    int out = code.allocate();
    for (int place = digits; place > 0; place--) {
      int lanes = lanesByDigits[digit(calm, place) + 2 * digit(shocked, place)];
      code.emit(mixing(lanes, out, place == digits));
    }
    code.scatterAmong(rest(calm) > rest(shocked) ? noShock : shock, inSomeLanes(), out);
    code.release(shock, noShock);
    return code.orDraw(out, inEveryLane());
  }

  /** Mixes in one digit, which is 1 in those lanes. The last digit comes first. */
  private static Program.Step mixing(int lanes, int out, boolean first) {
    if (first) {
      return space -> space.bank().fillAmong(space.register(out), space.register(lanes));
    }
    return switch (lanes) {
      case Assembler.ZEROS -> space -> space.bank().and(space.register(out));
      case Assembler.ONES -> space -> space.bank().or(space.register(out));
      default -> space -> space.bank().mix(space.register(out), space.register(lanes));
    };
  }

  private static int digit(double p, int place) {
    return (int) Math.scalb(p, place) & 1;
  }
}
