package dev.kofn.exact.groups;

import dev.kofn.dependence.JointLaw;
import dev.kofn.dependence.JointLaw.Condition;
import dev.kofn.exact.budget.UnsolvedException;
import dev.kofn.model.Probability;
import dev.kofn.structure.Circuit;
import dev.kofn.structure.Node;
import dev.kofn.support.Stop;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.combinatorics.BinomialCoefficientDouble;
import org.apache.commons.statistics.distribution.HypergeometricDistribution;

/** Rewrites laws that are given by their counts as laws that conditioning or a diagram can sum. */
final class CountedGroups {
  /** The logic for members that several gates read grows with the square of their number. */
  private static final int MOST_READ_APART = 200;

  private final Circuit circuit;
  private final int[] readers;

  /** For each node that is read just once, and by a counting gate, that gate; else -1. */
  private final int[] soleCounter;

  private final Node[] nodes;

  private CountedGroups(Circuit circuit) {
    this.circuit = circuit;
    this.readers = circuit.readers();
    this.soleCounter = circuit.unnumbered();
    this.nodes = IntStream.range(0, circuit.size()).mapToObj(circuit::node).toArray(Node[]::new);
    for (int id = 0; id < nodes.length; id++) {
      if (readers[id] > 0 && nodes[id] instanceof Node.Count gate) {
        for (int input : gate.inputs()) {
          soleCounter[input] = readers[input] == 1 ? id : -1;
        }
      }
    }
  }

  /** A circuit with the same answer, and no such law. */
  static DependentCircuit rewritten(Circuit circuit, List<GroupLaw> groups) {
    if (groups.stream().noneMatch(group -> group.law() instanceof JointLaw.Counted)) {
      return new DependentCircuit(circuit, groups);
    }
    return new CountedGroups(circuit).rewrite(groups);
  }

  private DependentCircuit rewrite(List<GroupLaw> groups) {
    List<GroupLaw> rewritten =
        groups.stream()
            .map(
                group ->
                    group.law() instanceof JointLaw.Counted law
                        ? rewrite(group.members(), law)
                        : group)
            .toList();
    Circuit.Builder builder = new Circuit.Builder();
    Arrays.stream(nodes).forEach(builder::add);
    return new DependentCircuit(builder.build(circuit.root()), rewritten);
  }

  private GroupLaw rewrite(int[] members, JointLaw.Counted law) {
    int[] read = Arrays.stream(members).filter(member -> readers[member] > 0).toArray();
    double[] masses = among(read.length, law.masses());
    if (Arrays.stream(read)
        .allMatch(
            member -> soleCounter[member] >= 0 && soleCounter[member] == soleCounter[read[0]])) {
      return failingInOrder(read, masses);
    }
    if (read.length > MOST_READ_APART) {
      throw new UnsolvedException(
          "over "
              + MOST_READ_APART
              + " members of a group with given counts are spread over several blocks");
    }
    return new GroupLaw(
        read,
        new JointLaw.Exchangeable(
            IntStream.rangeClosed(0, read.length)
                .mapToObj(j -> masses[j] / BinomialCoefficientDouble.value(read.length, j))
                .toList()));
  }

  /**
   * A gate that only counts cannot tell which members have failed, so let it be the first ones. A
   * condition sees nothing of a member but its q, so that is set to mark the least count that fails
   * it.
   */
  private GroupLaw failingInOrder(int[] members, double[] masses) {
    List<Condition> conditions = new ArrayList<>();
    int marked = 0;
    for (int count = 0; count < masses.length; count++) {
      if (masses[count] > 0) {
        Probability mark = Probability.ofOdds(count, masses.length);
        for (; marked < count; marked++) {
          nodes[members[marked]] = new Node.Leaf(mark.not());
        }
        conditions.add(
            new Condition(
                masses[count],
                q -> q.value() <= mark.value() ? Probability.ONE : Probability.ZERO));
      }
    }
    for (; marked < members.length; marked++) {
      nodes[members[marked]] =
          new Node.Leaf(Probability.ofOdds(masses.length, masses.length).not());
    }
    return new GroupLaw(members, new JointLaw.Mixture(conditions));
  }

  /** The law of the failures among some of the members, which is hypergeometric given all. */
  private static double[] among(int some, List<Double> masses) {
    int members = masses.size() - 1;
    if (some == members) {
      return masses.stream().mapToDouble(mass -> mass).toArray();
    }
    double[] among = new double[some + 1];
    for (int failed = 0; failed <= members; failed++) {
      Stop.check(failed);
      if (masses.get(failed) > 0) {
        HypergeometricDistribution given = HypergeometricDistribution.of(members, failed, some);
        for (int j = given.getSupportLowerBound(); j <= given.getSupportUpperBound(); j++) {
          among[j] += masses.get(failed) * given.probability(j);
        }
      }
    }
    return among;
  }

  /** For each j up to {@code most}, the probability that j given members all fail. */
  static double[] moments(JointLaw.Counted law, int most) {
    int members = law.masses().size() - 1;
    double[] moments = new double[most + 1];
    for (int failed = 0; failed <= members; failed++) {
      double all = law.masses().get(failed);
      for (int j = 0; j <= Math.min(most, failed); j++) {
        moments[j] += all;
        all *= (double) (failed - j) / Math.max(1, members - j);
      }
    }
    return moments;
  }
}
