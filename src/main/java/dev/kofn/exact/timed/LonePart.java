package dev.kofn.exact.timed;

import dev.kofn.exact.markov.MarkovChain;
import dev.kofn.exact.markov.Moment;
import dev.kofn.exact.markov.Subsystem;
import dev.kofn.model.Behaviour;
import dev.kofn.model.Probability;
import dev.kofn.model.ProofTest;

/** A part on which no other bears, in closed form. */
public final class LonePart {
  private LonePart() {}

  /** The course of a leaf that is in no group. */
  static Course of(Subsystem system, int leaf) {
    Probability settled = system.circuit().works(leaf);
    double share = system.timeline().ownShare(leaf);
    return system
        .behaviour(leaf)
        .<Course>match(
            fixed -> moment -> settled,
            life -> moment -> at(life, share, moment),
            varying -> moment -> varying.failure().apply(moment.age()).not());
  }

  /** The course of a system that is one part and must last, so that no repair comes into it. */
  static Course untilFailure(Subsystem system) {
    Behaviour.WithLife life = system.behaviour(0).life().orElseThrow();
    return moment -> unrepaired(life, system.timeline().ownShare(0), moment);
  }

  private static Probability unrepaired(Behaviour.WithLife part, double share, Moment moment) {
    double hazard = share == 0 ? 0 : share * part.lifetime().hazardBy(moment.age());
    return part.failedAtStart().not().and(Probability.ofHazard(hazard).not());
  }

  /** That a part is up at a moment, if its hazard is so many times that of its lifetime. */
  public static Probability at(Behaviour.WithLife part, double share, Moment moment) {
    Probability first = part.failedAtStart().not();
    if (!part.repair().happens()) {
      return unrepaired(part, share, moment);
    }
    // In the long run only the means count, though a factor moves just an exponential one in step.
    if (Double.isInfinite(moment.time())
        && (share == 1 || part.lifetime().constantRate().isPresent())) {
      return Probability.ofOdds(1, share * part.repair().mean() / part.lifetime().mean());
    }
    MarkovChain.requireConstantRates(part);
    double failure = share * part.lifetime().constantRate().orElseThrow();
    double repair = 1 / part.repair().mean();
    if (part.proofTest().isEmpty()) {
      Probability forgotten = Probability.ofHazard((failure + repair) * moment.age());
      return either(forgotten, Probability.ofOdds(repair, failure), first);
    }
    ProofTest test = part.proofTest().get();
    double count = moment.count(test);
    if (count == 0) {
      return unrepaired(part, share, moment);
    }
    Probability atFirstTest = first.and(Probability.ofHazard(failure * test.first()).not());
    Probability atLastTest =
        Passage.of(failure, repair, test.interval()).repeat(atFirstTest, count - 1);
    double since = moment.since(test.time(count - 1), test.interval());
    return Passage.of(failure, repair, since).from(atLastTest);
  }

  private static Probability either(Probability choice, Probability ifSo, Probability ifNot) {
    return Probability.ofOdds(
        choice.value() * ifSo.value() + choice.complement() * ifNot.value(),
        choice.value() * ifSo.complement() + choice.complement() * ifNot.complement());
  }

  /** That a part is up some time after a test, if it was up then and if it was down. */
  private record Passage(Probability ifUp, Probability ifDown) {
    static Passage of(double failure, double repair, double time) {
      Probability lasts = Probability.ofHazard(failure * time).not();
      if (Double.isInfinite(repair * time) || Double.isInfinite(repair)) {
        return new Passage(lasts, lasts);
      }
      double slow = Math.min(failure, repair);
      double gap = Math.abs(failure - repair) * time;
      // The integral over s of exp(-repair s) exp(-failure (time - s)).
      double overlap =
          time * StrictMath.exp(-slow * time) * (gap == 0 ? 1 : -StrictMath.expm1(-gap) / gap);
      // This cancels only where little is repaired, and the other term then outweighs it.
      double failedAgain = Math.max(0, -StrictMath.expm1(-slow * time) - slow * overlap);
      return new Passage(
          lasts,
          Probability.ofOdds(repair * overlap, StrictMath.exp(-repair * time) + failedAgain));
    }

    Probability from(Probability up) {
      return either(up, ifUp, ifDown);
    }

    Probability repeat(Probability up, double times) {
      Probability now = up;
      Passage square = this;
      for (double left = Math.min(times, Double.MAX_VALUE);
          left >= 1;
          left = Math.floor(left / 2)) {
        now = left / 2 == Math.floor(left / 2) ? now : square.from(now);
        square = new Passage(square.from(square.ifUp), square.from(square.ifDown));
      }
      return now;
    }
  }
}
