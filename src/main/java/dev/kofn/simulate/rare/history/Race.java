package dev.kofn.simulate.rare.history;

import dev.kofn.model.Lifetime;
import java.util.ArrayList;
import java.util.List;

/** The random events that may come before anything is due, and when the first of them comes. */
final class Race {
  /** Below it, two terms of a series give 1 - exp(-hazard) to the last digits. */
  private static final double SMALL_HAZARD = 1e-5;

  private final Rules rules;
  private final List<Cohort> cohorts = new ArrayList<>();

  /** The probability that no event comes, and that some does. */
  double calm;

  double stirred;

  /** The time of the first event, drawn given that one comes. */
  double time;

  /** Ageing parts of one kind and age. */
  private record Cohort(
      int kind, int member, Lifetime life, double birth, double pace, double strain) {
    double age(double time) {
      return pace * (time - birth);
    }

    double hazard(double from, double to) {
      return strain * Math.max(0, life.hazardBy(age(to)) - life.hazardBy(age(from)));
    }

    double timeOf(double from, double hazard) {
      return birth + life.ageAt(life.hazardBy(age(from)) + hazard / strain) / pace;
    }
  }

  Race(Rules rules) {
    this.rules = rules;
  }

  /** Lists each event with its rate at the time that is drawn, and returns the sum of those. */
  double run(Situation at, double until, Dice dice, Moves moves) {
    cohorts.clear();
    double steady = listSteady(at, moves);
    double steadyHazard = steady * (until - at.now);
    if (cohorts.isEmpty()) {
      setChances(steadyHazard);
      time = steadyHazard > 0 ? at.now + dice.hazardBelow(steadyHazard) / steady : until;
      time = Math.min(time, until);
      return steady;
    }
    drawAmongAgeing(at.now, until, steady, dice);
    double total = steady;
    for (Cohort cohort : cohorts) {
      double rate =
          cohort.strain() * cohort.pace() * rules.kinds[cohort.kind()].rateAt(cohort.age(time));
      Move move = at.census.waiting(cohort.kind()) > 0 ? Move.WAITING_FAILS : Move.RUNNING_FAILS;
      total += moves.add(move, cohort.kind(), cohort.member(), rate);
    }
    return total;
  }

  private double listSteady(Situation at, Moves moves) {
    double total = 0;
    for (int kind = 0; kind < rules.kinds.length; kind++) {
      total += moves.add(Move.REPAIR, kind, 0, at.mending(kind) * rules.repairRates[kind]);
      int waiting = at.census.waiting(kind);
      double pace = waiting > 0 ? rules.spares(kind).dormant() : 1;
      double strain = at.strain(kind);
      if (!rules.ages[kind]) {
        double rate = strain * rules.failureRates[kind];
        total += moves.add(Move.RUNNING_FAILS, kind, 0, rate * (at.working(kind) - waiting));
        total += moves.add(Move.WAITING_FAILS, kind, 0, rate * pace * waiting);
      } else if (strain * pace > 0) {
        listCohorts(at, kind, pace, strain);
      }
    }
    List<Strike> strikes = rules.subsystem.strikes();
    for (int number = 0; number < strikes.size(); number++) {
      Strike strike = strikes.get(number);
      total +=
          moves.add(Move.STRIKE, number, 0, strike.rate() * (strike.uncertain() ? at.factor : 1));
    }
    return total;
  }

  private void listCohorts(Situation at, int kind, double pace, double strain) {
    int first = 0;
    for (int next = 1; next <= at.working(kind); next++) {
      double birth = at.birth(kind, first);
      if (next == at.working(kind) || at.birth(kind, next) != birth) {
        cohorts.add(
            new Cohort(
                kind, first, rules.kinds[kind].life(), birth, pace, strain * (next - first)));
        first = next;
      }
    }
  }

  /**
   * Lays the hazards end to end under one Poisson process, which is made to have a point. Each
   * stretch's first point is a candidate, and the earliest in time wins.
   */
  private void drawAmongAgeing(double now, double until, double steady, Dice dice) {
    double[] hazards = new double[cohorts.size()];
    double steadyHazard = steady * (until - now);
    double total = steadyHazard;
    for (int i = 0; i < hazards.length; i++) {
      hazards[i] = cohorts.get(i).hazard(now, until);
      total += hazards[i];
    }
    setChances(total);
    time = until;
    if (!(total > 0)) {
      return;
    }
    double point = dice.hazardBelow(total);
    for (int i = 0; i < hazards.length; i++) {
      if (point < hazards[i]) {
        time = Math.min(time, cohorts.get(i).timeOf(now, point));
        point = dice.hazard();
      } else {
        point -= hazards[i];
      }
    }
    time = Math.max(now, point < steadyHazard ? Math.min(time, now + point / steady) : time);
  }

  private void setChances(double hazard) {
    calm = StrictMath.exp(-hazard);
    stirred = hazard < SMALL_HAZARD ? hazard * (1 - hazard / 2) : 1 - calm;
  }

  /** The ageing cohorts in the last race, each of which costs several powers. */
  int cohorts() {
    return cohorts.size();
  }
}
