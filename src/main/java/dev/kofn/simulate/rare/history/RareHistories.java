package dev.kofn.simulate.rare.history;

import dev.kofn.simulate.Streams;
import dev.kofn.simulate.rare.Replicator;
import dev.kofn.simulate.rare.Unsuited;
import dev.kofn.stats.Sample;
import dev.kofn.structure.Layout;
import dev.kofn.structure.Question;
import dev.kofn.structure.Timeline;
import dev.kofn.support.Stop;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Estimates a tiny probability of failure where the order of events matters. The subsystems of a
 * series are played apart, and copies of one are played once.
 */
public final class RareHistories implements Replicator {
  /** Each has a guide and a pilot of its own. */
  private static final int MOST_SUBSYSTEMS = 2000;

  /** Guesses recurse over the nodes, and every state costs a pass through them. */
  private static final int MOST_NODES = 2000;

  private static final int PILOT_ROUNDS = 2000;

  /** A pilot that cannot afford so many shows that a run would take minutes. */
  private static final int FEWEST_PILOT_ROUNDS = 60;

  /** In rough nanoseconds: where a pilot ends if it has enough, and where it gives up. */
  private static final double PILOT_COST = 1e8;

  private static final double MOST_PILOT_COST = 1.5e9;

  /** A replicate should vary by about a tenth of its mean, and so be nearly normal. */
  private static final double ROUNDS_PER_VARIANCE = 100;

  private static final int FEWEST_ROUNDS = 8;

  /** In rough nanoseconds: far more than starting a stream takes, and little of a second. */
  private static final double LEAST_REPLICATE_COST = 3e5;

  private static final double MOST_REPLICATE_COST = 3e7;

  /** What adds a share of the total is played in this many times that share of the rounds. */
  private static final double OVERSAMPLING = 8;

  /** The moments over which the guide's first guess is averaged. */
  private static final int FIRST_GUESSES = 64;

  /** With more failures expected among copies, the terms of inclusion and exclusion cancel. */
  private static final double MOST_FAILED_COPIES = 8;

  private static final double SMALLEST_TARGET = 1e-290;

  /** The standard deviation of a count whose mean is four. */
  private static final double UNSEEN_ROUNDS = 2;

  private final boolean averaged;
  private final double end;
  private final List<Member> members = new ArrayList<>();
  private final double guessedTotal;
  private int rounds;
  private double roundCost;

  /** A subsystem, how often the series holds it, and the guide's guess at its failure. */
  private record Member(Rules rules, Guide guide, int copies, double guess) {}

  private RareHistories(Layout layout, Timeline timeline, double end, Dice dice) {
    this.averaged = timeline.question() == Question.WORKS_ON_AVERAGE;
    this.end = end;
    Map<Subsystem, Integer> series = Series.of(layout, timeline);
    if (series.size() > MOST_SUBSYSTEMS) {
      throw new Unsuited("a series of more than 2,000 unlike blocks over time");
    }
    series.forEach((subsystem, copies) -> enlist(subsystem, copies, timeline.question(), dice));
    this.guessedTotal = members.stream().mapToDouble(each -> each.copies() * each.guess()).sum();
  }

  /**
   * Plans for histories that are judged at a time, or up to it.
   *
   * @throws Unsuited if the method cannot be trusted with them, or would take too long
   */
  public static RareHistories plan(Layout layout, Timeline timeline, double end, Streams streams) {
    if (!layout.circuit().isMonotone()) {
      throw new Unsuited("histories of logic in which a failure can help");
    }
    if (!Double.isFinite(end)) {
      throw new Unsuited("histories without an end");
    }

    Dice dice = new Dice(streams.branch("plan").block(0));
    RareHistories plan = new RareHistories(layout, timeline, end, dice);
    plan.sizeReplicates(dice);
    return plan;
  }

  private void enlist(Subsystem subsystem, int copies, Question question, Dice dice) {
    if (subsystem.leaves() + subsystem.gates().size() > MOST_NODES) {
      throw new Unsuited("histories of more than 2,000 parts and blocks that back each other up");
    }
    Rules rules = new Rules(subsystem);
    // Their warm-up would depend on the factor, whose far values are the ones that matter.
    if (question == Question.WORKS_IN_LONG_RUN
        && subsystem.factor() != null
        && (rules.ageing || !subsystem.repairers().isEmpty() || !subsystem.spares().isEmpty())) {
      throw new Unsuited("the long run of a random factor with crews, spares or ageing parts");
    }
    Guide guide = new Guide(rules, question == Question.LASTS, end);
    if (!guide.canFail()) {
      return;
    }
    Moves moves = new Moves(rules, guide, dice);
    Supplier<Double> guesses =
        () ->
            IntStream.range(0, FIRST_GUESSES)
                .mapToDouble(i -> averaged ? end * (i + 0.5) / FIRST_GUESSES : end)
                .map(moment -> moves.list(new Situation(rules, moment), 0))
                .sum();
    double guess = Math.max(SMALLEST_TARGET, withinBudget(guide::cost, guesses) / FIRST_GUESSES);
    if (copies * guess > MOST_FAILED_COPIES) {
      throw new Unsuited("a series of copies of which many fail, which is not rare");
    }
    members.add(new Member(rules, guide, copies, guess));
  }

  /** The work is checked wherever it can be stopped, which is at the same places in every run. */
  private static <T> T withinBudget(LongSupplier cost, Supplier<T> work) {
    return Stop.guarded(
        () -> {
          if (cost.getAsLong() > MOST_PILOT_COST) {
            throw new Unsuited(
                "histories with so many events, or so many unlike ways to fail, that it would be"
                    + " too slow");
          }
        },
        work);
  }

  /** A pilot on one thread finds how much a round varies and costs. */
  private void sizeReplicates(Dice dice) {
    Player player = new Player(dice);
    LongSupplier spent =
        () -> player.cost() + members.stream().mapToLong(each -> each.guide().cost()).sum();
    List<Double> values = new ArrayList<>();
    List<Long> costs = new ArrayList<>();
    while (values.size() < FEWEST_PILOT_ROUNDS
        || (values.size() < PILOT_ROUNDS && costs.get(costs.size() - 1) < PILOT_COST)) {
      values.add(withinBudget(spent, player::round));
      costs.add(spent.getAsLong());
    }
    // The first rounds pay for guesses that the others use again.
    int half = costs.size() / 2;
    roundCost = 1 + (double) (costs.get(costs.size() - 1) - costs.get(half - 1)) / half;
    Sample pilot = Sample.of(values);
    double variance = pilot.mean() > 0 ? pilot.variation() * pilot.variation() : values.size();
    double wanted = Math.max(ROUNDS_PER_VARIANCE * variance, LEAST_REPLICATE_COST / roundCost);
    rounds = (int) Math.max(FEWEST_ROUNDS, Math.min(wanted, MOST_REPLICATE_COST / roundCost));
  }

  @Override
  public double replicate(UniformRandomProvider random) {
    Player player = new Player(new Dice(random));
    double sum = 0;
    for (int round = 0; round < rounds; round++) {
      sum += player.round();
    }
    return sum / rounds;
  }

  @Override
  public long evaluations() {
    return rounds;
  }

  @Override
  public double cost() {
    return rounds * roundCost;
  }

  /** About two seconds of one core for the default trials, as direct histories take. */
  @Override
  public double costPerDirectTrial() {
    return 200;
  }

  /**
   * Under a good guide nearly all rounds give the same value, and the spread lies in a few that are
   * lost or doubled. A run may meet none of those, so it counts as if it had met four more.
   */
  @Override
  public double unseenError(int replicates) {
    return UNSEEN_ROUNDS / ((double) replicates * rounds);
  }

  @Override
  public boolean canFail() {
    return !members.isEmpty();
  }

  /** Plays rounds on one thread. */
  private final class Player {
    private final Dice dice;
    private final List<WeightWindow> windows;

    Player(Dice dice) {
      this.dice = dice;
      this.windows =
          members.stream()
              .map(each -> new WeightWindow(each.rules(), each.guide(), each.guess(), dice))
              .toList();
    }

    /** Given the moment of judgement the subsystems are independent, and so are their estimates. */
    double round() {
      double moment = averaged ? end * dice.uniform() : end;
      double failed = 0;
      for (int i = 0; i < windows.size(); i++) {
        Member member = members.get(i);
        // The guide may be wrong, so that even the least likely gets its turn.
        double share =
            Math.max(1.0 / windows.size(), member.copies() * member.guess() / guessedTotal);
        double turns = Math.min(1, OVERSAMPLING * share);
        if (turns == 1 || dice.uniform() < turns) {
          failed += (1 - failed) * anyCopyFails(member, windows.get(i), moment) / turns;
        }
      }
      return failed;
    }

    /**
     * 1 - (1 - F)^c by inclusion and exclusion, with an independent estimate for each factor F. A
     * term that is small is worked out only now and then, and counts for so much more.
     */
    private double anyCopyFails(Member member, WeightWindow window, double moment) {
      double term = member.copies() * window.family(moment);
      double sum = term;
      for (int failed = 1; failed < member.copies() && term != 0; failed++) {
        double more = (member.copies() - failed) / (failed + 1.0);
        double turns = Math.min(1, OVERSAMPLING * more * member.guess());
        term = dice.uniform() < turns ? -term * more * window.family(moment) / turns : 0;
        sum += term;
      }
      return sum;
    }

    long cost() {
      return windows.stream().mapToLong(WeightWindow::cost).sum();
    }
  }
}
