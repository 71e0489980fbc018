package dev.kofn.study;

import dev.kofn.model.Block;
import dev.kofn.model.Relation;
import dev.kofn.model.Scenario;
import dev.kofn.result.Slip;
import dev.kofn.result.Subject.Threshold;
import java.util.ArrayList;
import java.util.List;

/** The other thresholds that people take a scenario's top block to have. */
final class Misreadings {
  private Misreadings() {}

  /** A threshold, and the slip that leads to it. */
  record Misreading(Slip slip, Threshold threshold) {}

  /** Those that leave something to chance. A slip may lead to several, the likeliest first. */
  static List<Misreading> of(Scenario scenario) {
    if (!(top(scenario) instanceof Block.Vote vote)) {
      return List.of();
    }
    int n = (int) vote.size();
    List<Misreading> all = new ArrayList<>();
    if (vote.relation().hasThreshold()) {
      all.addAll(ofRelation(vote.relation(), vote.k(), n));
    } else if (vote.relation() == Relation.ANY_OF) {
      all.add(new Misreading(Slip.EXACTLY, working(Relation.EXACTLY, 1, n)));
    }
    all.add(new Misreading(Slip.SERIES, working(Relation.ALL_OF, 0, n)));
    all.add(new Misreading(Slip.PARALLEL, working(Relation.ANY_OF, 0, n)));
    Threshold right = working(vote.relation(), vote.k(), n);
    return all.stream()
        .filter(each -> !each.threshold().equals(right) && isUncertain(each.threshold(), n))
        .toList();
  }

  private static List<Misreading> ofRelation(Relation relation, int k, int n) {
    List<Misreading> all = new ArrayList<>();
    all.add(new Misreading(Slip.EXACTLY, working(Relation.EXACTLY, k, n)));
    all.add(new Misreading(Slip.MORE_THAN, working(Relation.MORE_THAN, k, n)));
    all.add(new Misreading(Slip.AT_LEAST, working(Relation.AT_LEAST, k, n)));
    all.add(new Misreading(Slip.AT_MOST, working(Relation.AT_MOST, k, n)));
    all.add(new Misreading(Slip.FEWER_THAN, working(Relation.FEWER_THAN, k, n)));
    if (relation == Relation.FAILS_WHEN) {
      all.add(new Misreading(Slip.FAILS_WHEN, working(Relation.AT_LEAST, k, n)));
      // It is taken to fail only when more than k have failed.
      all.add(new Misreading(Slip.MORE_THAN, working(Relation.FAILS_WHEN, k + 1, n)));
    } else {
      Threshold right = working(relation, k, n);
      all.add(new Misreading(Slip.FAILS_WHEN, working(Relation.FAILS_WHEN, k, n)));
      all.add(new Misreading(Slip.FAILS_WHEN, new Threshold(n - right.most(), n - right.fewest())));
    }
    return all;
  }

  private static Threshold working(Relation relation, int k, int n) {
    return new Threshold(relation.fewestWorking(k, n), relation.mostWorking(k, n));
  }

  private static boolean isUncertain(Threshold threshold, int n) {
    return threshold.fewest() <= threshold.most() && threshold.most() - threshold.fewest() < n;
  }

  /** The system, or the block that it names. */
  static Block top(Scenario scenario) {
    Block block = scenario.system();
    while (true) {
      Block named =
          block instanceof Block.Named use
              ? scenario.blocks().get(use.name())
              : block instanceof Block.Copies copy ? scenario.blocks().get(copy.name()) : null;
      if (named == null) {
        return block;
      }
      block = named;
    }
  }
}
