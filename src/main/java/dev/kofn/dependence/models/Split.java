package dev.kofn.dependence.models;

import dev.kofn.dependence.CommonCauseModel;
import dev.kofn.dependence.Group;
import dev.kofn.dependence.JointLaw;
import dev.kofn.dependence.Key;
import dev.kofn.dependence.Mechanism;
import dev.kofn.model.Probability;

/** How a member's failure probability is divided among the events that can fail it. */
enum Split {
  /** Shares of the hazard, which keeps q exactly. */
  HAZARD,
  /** Shares of the probability, as handbooks do, which lowers q slightly. */
  PROBABILITY;

  static final Key KEY = Key.choice("split", "hazard", "probability");

  static Split of(Group group) {
    return group.choiceOf(KEY).equals("hazard") ? HAZARD : PROBABILITY;
  }

  /** The probability of an event that has this share of q. */
  Probability event(Probability q, Probability share) {
    if (share.value() == 0) {
      return Probability.ZERO;
    }
    return this == HAZARD ? Probability.ofHazard(share.value() * q.hazard()) : q.and(share);
  }

  /** What is left of q when the share of a smaller or equal {@code least} is taken out. */
  Probability rest(Probability q, Probability least, Probability share) {
    if (q.equals(least)) {
      return event(q, share.not());
    }
    return this == HAZARD
        ? Probability.ofHazard(
            Math.max(0, q.hazard() - least.hazard()) + share.complement() * least.hazard())
        : new Probability(
            q.minus(least) + share.complement() * least.value(),
            q.complement() + share.value() * least.value());
  }

  /** Common events that have this share of q. */
  CommonCauseModel.CommonEvents taking(
      double share, Probability q, Mechanism mechanism, JointLaw law) {
    return new CommonCauseModel.CommonEvents(
        mechanism,
        law,
        this == HAZARD && share > 0 ? share * q.hazard() : 0,
        this == HAZARD ? 0 : share * q.value());
  }

  String describe(Group group) {
    if (group.flag(CommonCauseModel.EXTRA.name())) {
      return "That comes on top of each one's own failures.";
    }
    if (group.isOverTime()) {
      return "This acts over time: each keeps its total failure rate, and is repaired by itself.";
    }
    return this == HAZARD
        ? "Each keeps its own failure probability (split: hazard)."
        : "Each one's failure probability falls slightly (split: probability).";
  }
}
