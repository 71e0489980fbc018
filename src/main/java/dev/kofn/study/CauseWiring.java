package dev.kofn.study;

import static java.util.stream.Collectors.joining;

import dev.kofn.dependence.Mechanism;
import dev.kofn.exact.budget.UnsolvedException;
import dev.kofn.model.Probability;
import dev.kofn.structure.Case;
import dev.kofn.structure.Circuit;
import dev.kofn.structure.DependentGroup;
import dev.kofn.structure.EventLogic;
import dev.kofn.structure.Separated;
import dev.kofn.support.Stop;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Writes a group's causes of failure out as basic events, named for what they do. Only cut sets and
 * importance read them; the exact probability comes from the group's law.
 */
final class CauseWiring implements Mechanism.Wiring {
  /** The cause of a whole group that is larger than this does not name every member. */
  private static final int MOST_NAMED = 6;

  private final List<String> members;

  /** Whether the members' own failures are events of another group, or of none. */
  private final boolean onTop;

  private final List<Cause> causes = new ArrayList<>();
  private final List<List<int[]>> waysToFail;

  /** An event and the members that it bears on. */
  private static final class Cause {
    final Probability chance;
    final List<Integer> reach = new ArrayList<>();

    /** Whether it is the first of several events that must all happen, as a shock is. */
    boolean leads;

    /** Whether it is a later one of them, as a member's yielding to a shock is. */
    boolean follows;

    Cause(Probability chance) {
      this.chance = chance;
    }

    boolean isCommon() {
      return leads || reach.size() > 1;
    }
  }

  private CauseWiring(List<String> members, boolean onTop) {
    this.onTop = onTop;
    this.members = members;
    this.waysToFail = Stream.<List<int[]>>generate(ArrayList::new).limit(members.size()).toList();
  }

  /**
   * The case as logic over independent events.
   *
   * @throws UnsolvedException if a model does not act through events
   */
  static EventLogic eventLogic(Case subject) {
    Separated separated = Separated.of(subject);
    Circuit.Builder builder = new Circuit.Builder();
    int[] numbers = separated.circuit().unnumbered();
    List<EventLogic.Event> events = new ArrayList<>();
    BitSet drawn = new BitSet();
    for (int number = 0; number < subject.groups().size(); number++) {
      DependentGroup group = subject.groups().get(number);
      if (!(group.mechanism() instanceof Mechanism.Events mechanism)) {
        throw new UnsolvedException("this model does not fail parts through separate events");
      }
      CauseWiring wiring =
          new CauseWiring(
              Arrays.stream(group.members()).mapToObj(leaf -> name(subject, leaf)).toList(),
              group.onTop());
      mechanism.declare().accept(wiring);
      int[] standIns = wiring.build(builder, events);
      for (int member = 0; member < standIns.length; member++) {
        int leaf = separated.groups().get(number).members()[member];
        numbers[leaf] = standIns[member];
        drawn.set(leaf);
      }
    }
    builder.copy(separated.circuit(), numbers);
    Arrays.stream(subject.layout().leaves())
        .filter(leaf -> !drawn.get(separated.own()[leaf]))
        .forEach(
            leaf ->
                events.add(
                    new EventLogic.Event(numbers[separated.own()[leaf]], name(subject, leaf))));
    return new EventLogic(builder.build(numbers[separated.circuit().root()]), events);
  }

  private static String name(Case subject, int leaf) {
    return subject.layout().instance(leaf).toString();
  }

  @Override
  public int event(Probability chance) {
    causes.add(new Cause(chance));
    return causes.size() - 1;
  }

  @Override
  public void fails(int member, int... events) {
    Stop.check();
    waysToFail.get(member).add(events.clone());
    for (int i = 0; i < events.length; i++) {
      Cause cause = causes.get(events[i]);
      if (cause.reach.isEmpty() || cause.reach.get(cause.reach.size() - 1) != member) {
        cause.reach.add(member);
      }
      cause.leads |= i == 0 && events.length > 1;
      cause.follows |= i > 0;
    }
  }

  /** Adds the events, and returns the node that stands for each member. */
  private int[] build(Circuit.Builder builder, List<EventLogic.Event> events) {
    int[] leaves = new int[causes.size()];
    Map<String, Integer> uses = new HashMap<>();
    for (int i = 0; i < leaves.length; i++) {
      Stop.check(i);
      Cause cause = causes.get(i);
      // A shock that never comes is in no cut set, and one that always kills needs no companion.
      if (cause.reach.isEmpty()
          || (cause.chance.value() == 0 && (onTop || cause.isCommon() || cause.follows))) {
        leaves[i] = builder.all();
      } else if (cause.follows && !cause.isCommon() && cause.chance.complement() == 0) {
        leaves[i] = builder.any();
      } else {
        leaves[i] = builder.leaf(cause.chance.not());
        String name = name(cause);
        int use = uses.merge(name, 1, Integer::sum);
        events.add(new EventLogic.Event(leaves[i], use == 1 ? name : name + " (" + use + ")"));
      }
    }
    return waysToFail.stream()
        .mapToInt(
            ways ->
                builder.all(
                    ways.stream()
                        .mapToInt(way -> builder.any(Circuit.renumber(way, leaves)))
                        .toArray()))
        .toArray();
  }

  private String name(Cause cause) {
    String first = members.get(cause.reach.get(0));
    if (!cause.isCommon()) {
      return cause.follows ? first + " yields to the common cause" : first;
    }
    return "common cause of "
        + (cause.reach.size() == members.size() && members.size() > MOST_NAMED
            ? first + " and " + (members.size() - 1) + " others"
            : cause.reach.stream().map(members::get).collect(joining(" + ")));
  }
}
