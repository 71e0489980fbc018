package dev.kofn.simulate.rare.history;

import dev.kofn.simulate.Logic;
import dev.kofn.structure.Circuit;
import dev.kofn.support.Stop;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Guesses how likely a history is to end in failure, from its counts and the time left. The guess
 * depends on nothing else, so it does not matter which thread makes it first.
 */
final class Guide {
  /** The times left at which it guesses double from this share of the shortest outage. */
  private static final double FINEST_SHARE = 0.125;

  private static final int MOST_TIMES = 40;

  /** About 40 MB. When so many are known they are forgotten, and guessed again as needed. */
  private static final int MOST_KNOWN = 200_000;

  /** The last stretch before a moment of judgement is so many of the longest outage. */
  private static final double LAST_OUTAGES = 8;

  private static final double MOST_LAST_TRIES = 64;

  private final Rules rules;
  private final Circuit circuit;
  private final boolean mustLast;
  private final Paces paces;
  private final double[] times;
  private final double lastStretch;
  private final double lastTries;
  private final Map<Long, Outlook> known = new ConcurrentHashMap<>();
  private final AtomicLong cost = new AtomicLong();

  /** Whether the subsystem is down with these counts, and the guess at each of the times. */
  private record Outlook(boolean fails, double[] importance) {}

  Guide(Rules rules, boolean mustLast, double horizon) {
    this.rules = rules;
    this.circuit = rules.subsystem.circuit();
    this.mustLast = mustLast;
    this.paces = new Paces(rules, horizon);
    double finest = FINEST_SHARE * Math.min(horizon, paces.shortestOutage());
    int doublings = Math.max(0, Math.min(MOST_TIMES, Math.getExponent(horizon / finest) + 1));
    this.times = new double[doublings + 2];
    for (int i = 1; i < times.length; i++) {
      times[i] = Math.scalb(horizon, i + 1 - times.length);
    }
    this.lastStretch = LAST_OUTAGES * paces.longestOutage();
    double failuresBefore = mustLast ? 0 : paces.failureRate() * Math.max(0, horizon - lastStretch);
    this.lastTries = Math.max(1, Math.min(MOST_LAST_TRIES, failuresBefore));
  }

  /**
   * How many tries a history deserves with so much time left. If only its last moment counts, a
   * long way there is worth several endings.
   */
  double tries(double left) {
    return left < lastStretch ? lastTries : 1;
  }

  boolean fails(Census census) {
    return outlook(census).fails();
  }

  /** Whether a history has failed before its end. */
  boolean isLost(Census census) {
    return mustLast && fails(census);
  }

  double importance(Census census, double left) {
    double[] values = outlook(census).importance();
    int below = indexBelow(left);
    double span = times[below + 1] - times[below];
    double along = span > 0 ? Math.min(1, (left - times[below]) / span) : 0;
    return values[below] * (1 - along) + values[below + 1] * along;
  }

  /**
   * When a history is to be weighed again although nothing has happened. If only its last moment
   * counts, failures matter more and more as that nears.
   */
  double nextLook(double now, double end) {
    if (mustLast) {
      return end;
    }
    int below = indexBelow(end - now);
    while (below > 0 && end - times[below] <= now) {
      below--;
    }
    return end - times[below];
  }

  private int indexBelow(double left) {
    int below = times.length - 2;
    while (below > 0 && times[below] >= left) {
      below--;
    }
    return below;
  }

  /** Rough nanoseconds spent on guesses. They are repeatable as long as one thread asks. */
  long cost() {
    return cost.get();
  }

  /** Whether it is down when every part that can fail has failed. */
  boolean canFail() {
    Census worst = new Census(rules.twins);
    for (int kind = 0; kind < rules.kinds.length; kind++) {
      worst.change(kind, paces.canFail(kind) ? rules.kinds[kind].size() : 0, 0);
    }
    return isDown(worst);
  }

  private Outlook outlook(Census census) {
    Outlook outlook = known.get(census.hash());
    if (outlook == null) {
      outlook = guess(census.sorted());
      if (known.size() >= MOST_KNOWN) {
        known.clear();
      }
      known.put(census.hash(), outlook);
    }
    return outlook;
  }

  /** For a subsystem that must last, the expected number of failures; else its unavailability. */
  private Outlook guess(Census census) {
    Stop.check();
    boolean fails = isDown(census);
    double[] values = new double[times.length];
    if (fails && mustLast) {
      Arrays.fill(values, 1);
      cost.addAndGet(circuit.size());
      return new Outlook(true, values);
    }
    Forecast forecast = new Forecast(rules, circuit, paces, census);
    double earlierFrequency = 0;
    for (int i = 0; i < times.length; i++) {
      forecast.lookAhead(times[i]);
      double value =
          mustLast && i > 0
              ? values[i - 1]
                  + (times[i] - times[i - 1]) * mean(earlierFrequency, forecast.frequency())
              : forecast.down();
      values[i] = value < 1 ? value : 1;
      earlierFrequency = forecast.frequency();
    }
    cost.addAndGet(forecast.cost());
    return new Outlook(fails, values);
  }

  /** The mean of a curve between two values: near the logarithmic mean, as it is exponential. */
  private static double mean(double one, double other) {
    return (one + other + 4 * Math.sqrt(one) * Math.sqrt(other)) / 6;
  }

  private boolean isDown(Census census) {
    boolean[] works = new boolean[circuit.size()];
    for (int kind = 0; kind < rules.kinds.length; kind++) {
      int first = rules.kinds[kind].first();
      Arrays.fill(works, first + census.down(kind), first + rules.kinds[kind].size(), true);
    }
    Logic logic = new Logic(circuit);
    for (int id = rules.leaves; id < works.length; id++) {
      works[id] = logic.gateWorks(id, works);
    }
    return !works[circuit.root()];
  }
}
