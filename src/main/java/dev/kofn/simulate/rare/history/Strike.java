package dev.kofn.simulate.rare.history;

import dev.kofn.simulate.rare.Unsuited;
import dev.kofn.structure.Timeline;
import java.util.ArrayList;
import java.util.List;

/**
 * One outcome of the common events: so many members of each kind are hit, chosen uniformly.
 *
 * @param hits in the order in which the members were written
 * @param uncertain whether the random factor multiplies the rate
 */
record Strike(List<Hit> hits, double rate, boolean uncertain) {
  /** Each is weighed at every step of a history. */
  private static final int MOST_OUTCOMES = 1100;

  record Hit(int kind, int count) {}

  /** The outcomes of an event whose members are all those of these kinds. */
  static List<Strike> of(Timeline.CommonEvent event, List<Hit> exposed) {
    int members = event.members().length;
    double[] byTotal = Binomial.chances(event.size(), event.fails());
    List<Strike> strikes = new ArrayList<>();
    for (int total = 1; total <= event.size(); total++) {
      if (byTotal[total] > 0) {
        double ofEachSet =
            StrictMath.log(event.rate() * byTotal[total]) - Binomial.logChoose(members, total);
        new Spread(exposed, event.factor() >= 0, strikes)
            .from(0, total, members, ofEachSet, List.of());
      }
    }
    return strikes;
  }

  /** Lists the ways to spread a number of hits over the kinds. */
  private record Spread(List<Hit> exposed, boolean uncertain, List<Strike> found) {
    void from(int next, int hitsLeft, int membersLeft, double logRate, List<Hit> hits) {
      if (found.size() > MOST_OUTCOMES || exposed.size() > MOST_OUTCOMES) {
        throw new Unsuited("a common event that can fail more than 1,100 unlike sets of parts");
      }
      if (hitsLeft == 0) {
        found.add(new Strike(hits, StrictMath.exp(logRate), uncertain));
        return;
      }
      Hit all = exposed.get(next);
      int others = membersLeft - all.count();
      for (int count = Math.max(0, hitsLeft - others);
          count <= Math.min(hitsLeft, all.count());
          count++) {
        List<Hit> more = new ArrayList<>(hits);
        if (count > 0) {
          more.add(new Hit(all.kind(), count));
        }
        from(
            next + 1,
            hitsLeft - count,
            others,
            logRate + Binomial.logChoose(all.count(), count),
            more);
      }
    }
  }
}
