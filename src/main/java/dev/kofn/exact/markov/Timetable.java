package dev.kofn.exact.markov;

import dev.kofn.exact.budget.UnsolvedException;
import dev.kofn.model.ProofTest;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The rounds of tests up to a horizon, numbered from 0: some that lead in, and then a cycle that
 * repeats. A round holds all the tests that fall at one moment.
 */
public final class Timetable {
  /** Bounds the tests that are listed one by one. */
  private static final int MOST_LISTED = 200_000;

  /** With more rounds, a double no longer places a moment between two of them to seven digits. */
  private static final double MOST_ROUNDS = 2e9;

  /** A cycle is sought among so many multiples of the longest interval. */
  private static final int LONGEST_CYCLE = 1000;

  /** A ratio of intervals that is this close to a whole number misses it only by rounding. */
  private static final double WHOLE = 1e-14;

  private record Round(double time, Set<ProofTest> tests) {}

  private final List<Round> rounds = new ArrayList<>();
  private final double shortest;
  private final double period;
  private final int lead;

  public Timetable(Collection<ProofTest> all, double horizon) {
    List<ProofTest> tests =
        all.stream().distinct().filter(test -> Moment.after(horizon, 0).count(test) > 0).toList();
    shortest = tests.stream().mapToDouble(ProofTest::interval).min().orElse(1);
    double origin = tests.stream().mapToDouble(ProofTest::first).max().orElse(0);
    double common = commonPeriod(tests);
    period = origin + common < horizon ? common : Double.POSITIVE_INFINITY;
    list(
        tests, Double.isFinite(period) ? Moment.before(origin + period) : Moment.after(horizon, 0));
    lead =
        Double.isFinite(period) ? listedBy(origin - Moment.slack(origin, shortest)) : rounds.size();
    if (Double.isFinite(horizon)) {
      count(Moment.before(horizon));
    }
  }

  private static double commonPeriod(List<ProofTest> tests) {
    double longest = tests.stream().mapToDouble(ProofTest::interval).max().orElse(0);
    for (int multiple = 1; multiple <= LONGEST_CYCLE && longest > 0; multiple++) {
      double period = multiple * longest;
      if (tests.stream()
          .mapToDouble(test -> period / test.interval())
          .allMatch(ratio -> Math.abs(ratio - Math.rint(ratio)) <= WHOLE * ratio)) {
        return period;
      }
    }
    return Double.POSITIVE_INFINITY;
  }

  private void list(List<ProofTest> tests, Moment until) {
    if (!(tests.stream().mapToDouble(until::count).sum() <= MOST_LISTED)) {
      throw tooMany();
    }
    List<Round> singly = new ArrayList<>();
    for (ProofTest test : tests) {
      for (int number = 0; number < until.count(test); number++) {
        singly.add(new Round(test.time(number), new HashSet<>(Set.of(test))));
      }
    }
    singly.sort(Comparator.comparingDouble(Round::time));
    for (Round round : singly) {
      Round last = rounds.isEmpty() ? null : rounds.get(rounds.size() - 1);
      if (last != null && round.time() - last.time() <= Moment.slack(round.time(), shortest)) {
        last.tests().addAll(round.tests());
      } else {
        rounds.add(round);
      }
    }
  }

  private static UnsolvedException tooMany() {
    return new UnsolvedException("there are too many proof tests to follow");
  }

  /** The number of rounds before the first cycle. */
  public int lead() {
    return lead;
  }

  /** The number of rounds in a cycle, or 0 if none repeats. */
  public int cycle() {
    return rounds.size() - lead;
  }

  /** The number of rounds that have been made at a moment. */
  public long count(Moment moment) {
    double slack = Moment.slack(moment.time(), shortest);
    double reach = moment.time() + (moment.tested() ? slack : -slack);
    if (cycle() == 0 || reach < time(lead)) {
      return listedBy(reach);
    }
    double cycles = Math.floor((reach - time(lead)) / period);
    if (!(cycles * cycle() <= MOST_ROUNDS)) {
      throw tooMany();
    }
    return Math.round(cycles) * cycle() + Math.max(lead, listedBy(reach - cycles * period));
  }

  private int listedBy(double time) {
    int found =
        Collections.binarySearch(
            rounds, new Round(time, Set.of()), Comparator.comparingDouble(Round::time));
    return found < 0 ? -found - 1 : found + 1;
  }

  /** The time of a round; the start counts as round -1. */
  public double time(long round) {
    if (round < lead) {
      return round < 0 ? 0 : rounds.get((int) round).time();
    }
    long cycles = (round - lead) / cycle();
    return rounds.get(listed(round)).time() + (double) cycles * period;
  }

  /** The time from the round before to this one. */
  public double gapBefore(long round) {
    int listed = listed(round);
    return listed == lead && round > lead
        ? time(lead) + period - time(rounds.size() - 1)
        : time(listed) - time(listed - 1);
  }

  /** The time from the latest round, or the start, to a moment. */
  public double sinceLast(Moment moment) {
    long count = count(moment);
    return count == 0 ? moment.age() : moment.since(time(count - 1), shortest);
  }

  Set<ProofTest> tests(long round) {
    return rounds.get(listed(round)).tests();
  }

  /** The different sets of tests that make a round. */
  List<Set<ProofTest>> kinds() {
    return rounds.stream().map(Round::tests).distinct().toList();
  }

  private int listed(long round) {
    return (int) (round < lead ? round : lead + (round - lead) % cycle());
  }
}
