package dev.kofn.exact.markov;

import dev.kofn.exact.numeric.CountLaw;
import dev.kofn.structure.Timeline;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.HypergeometricDistribution;

/**
 * What one common event can do to a state. It strikes a uniformly random set, so the numbers that
 * it strikes in the classes are multivariate hypergeometric.
 */
final class Strike {
  private final Timeline.CommonEvent event;
  private final Upkeep upkeep;
  private final int[] reached;
  private final Map<Integer, CountLaw> failing = new HashMap<>();

  Strike(Timeline.CommonEvent event, List<SymmetryClass> classes, Upkeep upkeep) {
    this.event = event;
    this.upkeep = upkeep;
    BitSet members = new BitSet();
    Arrays.stream(event.members()).forEach(members::set);
    this.reached =
        IntStream.range(0, classes.size())
            .filter(i -> members.get(classes.get(i).leaves()[0]))
            .toArray();
  }

  /** The states that follow, with their rates. Spares are called once all its failures are in. */
  void from(LumpedState state, ObjDoubleConsumer<LumpedState> out) {
    spread(state, 0, event.members().length, event.size(), event.rate(), out);
  }

  /** Deals out the blows that are left. Each class is two cells: its running parts, its spares. */
  private void spread(
      LumpedState state,
      int cell,
      int members,
      int blows,
      double rate,
      ObjDoubleConsumer<LumpedState> out) {
    if (blows == 0 || cell == 2 * reached.length) {
      upkeep.callSpares(state, rate, out);
      return;
    }
    int i = reached[cell / 2];
    boolean spares = cell % 2 == 1;
    int exposed = spares ? state.waiting()[i] : upkeep.running(state, i);
    int fewest = Math.max(0, blows - (members - exposed));
    int most = Math.min(blows, exposed);
    for (int struck = fewest; struck <= most; struck++) {
      double chance =
          fewest == most
              ? 1
              : HypergeometricDistribution.of(members, exposed, blows).probability(struck);
      CountLaw law = failing.computeIfAbsent(struck, n -> CountLaw.binomial(n, event.fails()));
      for (int failed = 0; failed <= struck; failed++) {
        double share = rate * chance * law.mass(failed, failed);
        if (share > 0) {
          LumpedState next =
              failed == 0 ? state : upkeep.failed(state, i, failed, spares ? failed : 0);
          spread(next, cell + 1, members - exposed, blows - struck, share, out);
        }
      }
    }
  }
}
