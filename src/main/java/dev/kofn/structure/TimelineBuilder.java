package dev.kofn.structure;

import dev.kofn.dependence.Dynamics;
import dev.kofn.model.Behaviour;
import dev.kofn.model.Part;
import dev.kofn.model.Probability;
import dev.kofn.support.Spelling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Takes what models declare of their groups, and refuses what has no defined meaning. */
final class TimelineBuilder {
  private final Layout layout;
  private final List<Timeline.Load> loads = new ArrayList<>();
  private final List<Timeline.Spares> spares = new ArrayList<>();
  private final List<Timeline.RepairQueue> queues = new ArrayList<>();

  /** A part may queue for repair and also bear a load or be a spare, but not both of those. */
  private final BitSet paced = new BitSet();

  private final BitSet queued = new BitSet();

  TimelineBuilder(Layout layout) {
    this.layout = layout;
  }

  Timeline build() {
    Timeline plain = Timeline.of(layout.scenario());
    return new Timeline(plain.question(), plain.end(), loads, spares, queues);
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
    public void keepSpares(int running, double dormancy, Probability starts) {
      needLives();
      grouping.claim(paced, members);
      require(
          running >= 1 && running <= members.length,
          "must run from 1 to " + members.length + " members");
      require(dormancy >= 0 && dormancy <= 1, "must age its spares at a speed from 0 to 1");
      spares.add(new Timeline.Spares(members, running, dormancy, starts));
    }

    @Override
    public void limitRepairs(int repairers) {
      need("an mttr", life -> life.repair().happens());
      grouping.claim(queued, members);
      require(repairers >= 1, "needs 1 or more repairers");
      queues.add(new Timeline.RepairQueue(members, repairers));
    }

    private void needLives() {
      need("a lifetime", life -> true);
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
