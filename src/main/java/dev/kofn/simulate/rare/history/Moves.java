package dev.kofn.simulate.rare.history;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * All that can come next in one history: each move's true probability, and what the guide makes of
 * the state that it leads to. A wrong guess here costs precision and never moves the mean.
 */
final class Moves {
  /** Rough nanoseconds for a step, for each of its moves, and for each ageing cohort. */
  private static final int STEP_COST = 80;

  private static final int MOVE_COST = 25;
  private static final int COHORT_COST = 450;

  private final Rules rules;
  private final Guide guide;
  private final Race race;
  private final Dice dice;
  private final List<Option> options = new ArrayList<>();
  private int count;
  private double until;
  private long cost;

  private static final class Option {
    Move move = Move.CALM;

    /** The kind, strike or band concerned. */
    int subject;

    /** The member that fails, or how many do. */
    int detail;

    double chance;
    double importance;
  }

  Moves(Rules rules, Guide guide, Dice dice) {
    this.rules = rules;
    this.guide = guide;
    this.race = new Race(rules);
    this.dice = dice;
  }

  /** Lists the moves, and returns their mean importance, none counting for less than a floor. */
  double list(Situation at, double floor) {
    count = 0;
    int called = at.spareCalled();
    int tossed = at.census.tossed();
    if (rules.subsystem.factor() != null && at.census.band() == 0) {
      for (int band = 1; band <= Bands.COUNT; band++) {
        add(Move.FACTOR, band, 0, Bands.chance(band));
      }
    } else if (tossed < rules.kinds.length) {
      for (int failed = 0; failed < rules.failedAtStart[tossed].length; failed++) {
        add(Move.TOSS, tossed, failed, rules.failedAtStart[tossed][failed]);
      }
    } else if (called != Kind.NONE) {
      add(Move.SPARE_STARTS, called, 0, rules.spares(called).starts().value());
      add(Move.SPARE_FAILS_TO_START, called, 0, rules.spares(called).starts().complement());
    } else {
      listRace(at);
    }
    cost += STEP_COST + (long) MOVE_COST * count;
    double mean = 0;
    for (int i = 0; i < count; i++) {
      Option option = options.get(i);
      option.importance = importance(at, option, floor);
      mean += option.chance * option.importance;
    }
    return mean;
  }

  private void listRace(Situation at) {
    until = Math.min(at.nextDue(), guide.nextLook(at.now, at.end));
    double total = race.run(at, until, dice, this);
    cost += (long) COHORT_COST * race.cohorts();
    for (int i = 0; i < count; i++) {
      options.get(i).chance = options.get(i).chance / total * race.stirred;
    }
    add(Move.CALM, 0, 0, count == 0 ? 1 : race.calm);
  }

  /** Lists a move unless it cannot happen, and returns its chance. */
  double add(Move move, int subject, int detail, double chance) {
    if (!(chance > 0)) {
      return 0;
    }
    if (count == options.size()) {
      options.add(new Option());
    }
    Option option = options.get(count++);
    option.move = move;
    option.subject = subject;
    option.detail = detail;
    option.chance = chance;
    return chance;
  }

  private double importance(Situation at, Option option, double floor) {
    int kind = option.subject;
    double left = at.end - timeOf(at, option.move);
    double guess =
        switch (option.move) {
          case RUNNING_FAILS -> after(at.census, kind, 1, 0, left);
          case WAITING_FAILS -> after(at.census, kind, 1, -1, left);
          case SPARE_STARTS -> after(at.census, kind, 0, -1, left);
          case REPAIR -> after(at.census, kind, -1, at.wouldWait(kind) ? 1 : 0, left);
          case CALM -> guide.importance(at.censusAt(until), left);
          case FACTOR, TOSS, STRIKE, SPARE_FAILS_TO_START ->
              guide.importance(censusAfter(at, option), left);
        };
    boolean endsWell =
        option.move == Move.CALM && until == at.end && !guide.fails(at.censusAt(until));
    return endsWell ? 0 : Math.max(floor, guess);
  }

  private double after(Census census, int kind, int moreDown, int moreWaiting, double left) {
    census.change(kind, moreDown, moreWaiting);
    double importance = guide.importance(census, left);
    census.change(kind, -moreDown, -moreWaiting);
    return importance;
  }

  private Census censusAfter(Situation at, Option option) {
    Census next = new Census(at.census);
    switch (option.move) {
      case FACTOR -> next.setBand(option.subject);
      case TOSS -> {
        next.change(option.subject, option.detail, 0);
        next.setTossed(rules.nextToToss(option.subject + 1));
      }
      case STRIKE -> {
        for (Strike.Hit hit : rules.subsystem.strikes().get(option.subject).hits()) {
          int failing = Math.min(hit.count(), at.working(hit.kind()));
          next.change(hit.kind(), failing, -Math.min(failing, next.waiting(hit.kind())));
        }
      }
      default -> {
        next.change(option.subject, 1, -1);
        Subsystem.Spares group = rules.spares(option.subject);
        for (int kind : group.stops() ? group.kinds() : List.<Integer>of()) {
          next.change(kind, next.waiting(kind), -next.waiting(kind));
        }
      }
    }
    return next;
  }

  private double timeOf(Situation at, Move move) {
    return switch (move) {
      case FACTOR, TOSS, SPARE_STARTS, SPARE_FAILS_TO_START -> at.now;
      case RUNNING_FAILS, WAITING_FAILS, STRIKE, REPAIR -> race.time;
      case CALM -> until;
    };
  }

  /** The move at a point along the moves' shares of the mean importance. */
  int at(double point) {
    double left = point;
    int last = 0;
    for (int i = 0; i < count && left >= 0; i++) {
      double share = options.get(i).chance * options.get(i).importance;
      last = share > 0 ? i : last;
      left -= share;
    }
    return last;
  }

  double importanceOf(int number) {
    return options.get(number).importance;
  }

  /** Makes a move in the history that was listed, or in a copy. Returns whether that ends it. */
  boolean make(int number, Situation at) {
    Option option = options.get(number);
    int subject = option.subject;
    at.now = timeOf(at, option.move);
    switch (option.move) {
      case FACTOR -> {
        at.census.setBand(subject);
        at.factor =
            Objects.requireNonNull(rules.subsystem.factor())
                .applyAsDouble(Bands.draw(subject, dice));
      }
      case TOSS -> {
        for (int failed = 0; failed < option.detail; failed++) {
          at.fail(subject, 0, false, dice);
        }
        at.census.setTossed(rules.nextToToss(subject + 1));
      }
      case SPARE_STARTS -> at.startSpare(subject);
      case SPARE_FAILS_TO_START -> at.failToStart(subject, dice);
      case RUNNING_FAILS -> at.fail(subject, option.detail, false, dice);
      case WAITING_FAILS -> at.fail(subject, option.detail, true, dice);
      case STRIKE -> at.strike(rules.subsystem.strikes().get(subject), dice);
      case REPAIR -> at.mend(subject, dice);
      case CALM -> at.playDue(dice);
    }
    return option.move == Move.CALM && until == at.end;
  }

  /** Rough nanoseconds so far, which are the same on every machine. */
  long cost() {
    return cost;
  }
}
