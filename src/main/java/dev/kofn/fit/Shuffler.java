package dev.kofn.fit;

import dev.kofn.model.Observations;
import dev.kofn.support.Stop;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.LongToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Deals the observed failures out again at random, as independence would have it. Where the table
 * names its parts, each keeps its own number of failures. The cost hardly grows with the missions.
 */
final class Shuffler {
  private static final double NEGLIGIBLE = 1e-17;

  private final Observations data;
  private final Map<Integer, Long> missionsBySize;
  private final List<Long> failuresByPart;
  private final UniformRandomProvider random;
  private long work;

  Shuffler(Observations data, UniformRandomProvider random) {
    this.data = data;
    this.missionsBySize = data.missionsBySize();
    this.failuresByPart = List.copyOf(data.failuresByPart().values());
    this.random = random;
  }

  /** The arithmetic steps taken so far. */
  long work() {
    return work;
  }

  /** One new table. */
  List<Observations.Outcome> shuffle() {
    List<Observations.Outcome> table = new ArrayList<>();
    long failuresLeft = data.failures();
    long exposuresLeft = data.exposures();
    for (Map.Entry<Integer, Long> size : missionsBySize.entrySet()) {
      Stop.check();
      long missions = size.getValue();
      long[] byFailed = new long[size.getKey() + 1];
      byFailed[0] = missions;
      // A few large missions are quicker to deal one by one than part by part.
      boolean byMission = failuresByPart.isEmpty() && missions < size.getKey();
      for (int mission = 0; byMission && mission < missions; mission++) {
        Stop.check(mission);
        long failures = hypergeometric(exposuresLeft, size.getKey(), failuresLeft);
        failuresLeft -= failures;
        exposuresLeft -= size.getKey();
        byFailed[0]--;
        byFailed[(int) failures]++;
      }
      for (int part = 0; !byMission && part < size.getKey(); part++) {
        Stop.check();
        long failures =
            failuresByPart.isEmpty()
                ? hypergeometric(exposuresLeft, missions, failuresLeft)
                : failuresByPart.get(part);
        failuresLeft -= failures;
        exposuresLeft -= missions;
        deal(failures, byFailed, part, missions);
      }
      IntStream.range(0, byFailed.length)
          .filter(failed -> byFailed[failed] > 0)
          .forEach(
              failed ->
                  table.add(new Observations.Outcome(failed, size.getKey(), byFailed[failed])));
    }
    return table;
  }

  /** Moves that many missions, chosen at random, up by one failure. */
  private void deal(long failures, long[] byFailed, int highest, long missions) {
    for (int failed = highest; failures > 0; failed--) {
      long moved = byFailed[failed] == 0 ? 0 : hypergeometric(missions, byFailed[failed], failures);
      missions -= byFailed[failed];
      failures -= moved;
      byFailed[failed] -= moved;
      byFailed[failed + 1] += moved;
      work++;
    }
  }

  /** How many of those drawn are marked. The library's distribution takes only 32-bit counts. */
  private long hypergeometric(long all, long marked, long drawn) {
    LongToDoubleFunction nextOverThis =
        x ->
            (double) (marked - x)
                * (double) (drawn - x)
                / ((x + 1.0) * (all - marked - drawn + x + 1.0));
    long least = Math.max(0, drawn + marked - all);
    long most = Math.min(marked, drawn);
    long low =
        Math.max(least, Math.min(most, (long) ((drawn + 1.0) * (marked + 1.0) / (all + 2.0))));
    double lowMass = 1;
    while (low > least && lowMass > NEGLIGIBLE) {
      lowMass /= nextOverThis.applyAsDouble(--low);
    }
    double total = lowMass;
    long high = low;
    for (double mass = lowMass; high < most && mass > NEGLIGIBLE * total; total += mass) {
      mass *= nextOverThis.applyAsDouble(high++);
    }
    work += 10 + 2 * (high - low);
    double left = random.nextDouble() * total - lowMass;
    for (double mass = lowMass; left >= 0 && low < high; left -= mass) {
      mass *= nextOverThis.applyAsDouble(low++);
    }
    return low;
  }
}
