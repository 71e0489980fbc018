package dev.kofn.structure;

import dev.kofn.dependence.Dynamics;
import dev.kofn.model.Behaviour;
import dev.kofn.model.Part;
import dev.kofn.model.Probability;
import dev.kofn.support.Decimals;
import dev.kofn.support.Spelling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Takes what models declare of their groups, and refuses what has no defined meaning. */
final class TimelineBuilder {
  /** Shares that sum to 1 may miss it by this much through rounding. */
  private static final double ROUNDING = 1e-12;

  private final Layout layout;
  private final List<Timeline.Load> loads = new ArrayList<>();
  private final List<Timeline.Spares> spares = new ArrayList<>();
  private final List<Timeline.RepairQueue> queues = new ArrayList<>();

  /** A part may queue for repair and also bear a load or be a spare, but not both of those. */
  private final BitSet paced = new BitSet();

  private final BitSet queued = new BitSet();
  private final Set<String> warnings = new LinkedHashSet<>();
  private final List<Timeline.RandomFactor> factors = new ArrayList<>();
  private final Map<Integer, Integer> factorOf = new HashMap<>();
  private final Map<Integer, Double> ownShares = new HashMap<>();

  /** An event learns its factor only when every model has had its say. */
  private final List<Supplier<Timeline.CommonEvent>> commonEvents = new ArrayList<>();

  TimelineBuilder(Layout layout) {
    this.layout = layout;
  }

  Set<String> warnings() {
    return warnings;
  }

  Timeline build() {
    Timeline plain = Timeline.of(layout.scenario());
    return new Timeline(
        plain.question(),
        plain.end(),
        loads,
        spares,
        queues,
        commonEvents.stream().map(Supplier::get).toList(),
        factors,
        ownShares);
  }

  /** What a model may do to one group. */
  Dynamics of(Grouping grouping, int[] members) {
    return new GroupDynamics(grouping, members);
  }

  private final class GroupDynamics implements Dynamics {
    private final Grouping grouping;
    private final int[] members;

    GroupDynamics(Grouping grouping, int[] members) {
      this.grouping = grouping;
      this.members = members;
    }

    @Override
    public void scaleHazard(IntToDoubleFunction byWorking) {
      needLives();
      grouping.claim(paced, members);
      double[] multipliers =
          IntStream.rangeClosed(0, members.length)
              .mapToDouble(working -> working == 0 ? 0 : byWorking.applyAsDouble(working))
              .toArray();
      require(
          Arrays.stream(multipliers).allMatch(factor -> factor >= 0 && Double.isFinite(factor)),
          "scales a hazard by a factor that is negative or not finite");
      loads.add(new Timeline.Load(members, multipliers));
    }

    @Override
    public void keepSpares(int running, double dormancy, Probability starts, boolean stops) {
      needLives();
      for (int leaf : members) {
        Behaviour.WithLife life = life(leaf);
        require(
            life.proofTest().isEmpty() && life.failedAtStart().value() == 0,
            "must know at once which members have failed, so it has no meaning with test_interval"
                + " or failed_at_start; let all members run");
      }
      grouping.claim(paced, members);
      require(
          running >= 1 && running <= members.length,
          "must run from 1 to " + members.length + " members");
      require(dormancy >= 0 && dormancy <= 1, "must age its spares at a speed from 0 to 1");
      List<String> called =
          Arrays.stream(members).mapToObj(leaf -> layout.part(leaf).name()).distinct().toList();
      if (!called.equals(
          grouping.dependence().parts().stream().filter(called::contains).distinct().toList())) {
        warnings.add(
            "Spares run in the order in which the system lists them, which starts with "
                + Spelling.quote(called.get(0))
                + ", and not in that of 'parts'.");
      }
      spares.add(new Timeline.Spares(members, running, dormancy, starts, stops));
    }

    @Override
    public void strike(int size, double rate, Probability fails, boolean extra) {
      needLives();
      require(
          size >= 1 && size <= members.length,
          "must strike from 1 to " + members.length + " members");
      require(rate >= 0 && Double.isFinite(rate), "needs a rate of 0 or more");
      double onEach = rate * fails.value() * size / members.length;
      if (onEach == 0) {
        return;
      }
      if (!extra) {
        List<Double> rates = grouping.groupOverTime(members).failureRates();
        IntStream.range(0, members.length)
            .forEach(member -> takeOut(members[member], onEach / rates.get(member)));
      }
      commonEvents.add(
          () -> new Timeline.CommonEvent(members, size, rate, fails, extra ? -1 : sharedFactor()));
    }

    private void takeOut(int leaf, double share) {
      double left = ownShares.getOrDefault(leaf, 1.0) - share;
      if (left < -ROUNDING) {
        throw grouping
            .group(members)
            .invalid(
                "leaves "
                    + Spelling.quote(layout.instance(leaf).toString())
                    + " a negative rate of its own: common events would take "
                    + Decimals.significant(100 * (1 - left), 4)
                    + "% of its failures; make them rarer, or add 'extra: true'");
      }
      ownShares.put(leaf, left < ROUNDING ? 0 : left);
    }

    /** Events that are part of the members' hazard grow with it. */
    private int sharedFactor() {
      int[] distinct =
          Arrays.stream(members).map(leaf -> factorOf.getOrDefault(leaf, -1)).distinct().toArray();
      require(
          distinct.length == 1,
          "takes its events from hazards that have different random factors; put all its members"
              + " under one, or add 'extra: true'");
      return distinct[0];
    }

    @Override
    public void drawHazardFactor(DoubleUnaryOperator ofNormal) {
      needLives();
      for (int leaf : members) {
        require(
            factorOf.put(leaf, factors.size()) == null,
            "gives a second random factor to a part; use one");
      }
      factors.add(new Timeline.RandomFactor(members, ofNormal));
    }

    private Behaviour.WithLife life(int leaf) {
      return layout.part(leaf).behaviour().life().orElseThrow();
    }

    @Override
    public void limitRepairs(int repairers) {
      need("an mttr", life -> life.repair().happens() && life.repair().mean() > 0);
      grouping.claim(queued, members);
      require(repairers >= 1, "needs 1 or more repairers");
      queues.add(new Timeline.RepairQueue(members, repairers));
    }

    private void needLives() {
      need("a lifetime where the order of events matters", life -> true);
    }

    private void need(String what, Predicate<Behaviour.WithLife> test) {
      for (int leaf : members) {
        Part part = layout.part(leaf);
        if (part.behaviour().life().filter(test).isEmpty()) {
          throw grouping
              .group(members)
              .invalid(
                  "needs parts with "
                      + what
                      + ", and "
                      + Spelling.quote(part.name())
                      + " has none");
        }
      }
    }

    private void require(boolean holds, String otherwise) {
      if (!holds) {
        throw grouping.group(members).invalid(otherwise);
      }
    }
  }
}
