package dev.kofn.exact.workings;

import static java.util.Objects.requireNonNull;

import dev.kofn.exact.ExactEngine;
import dev.kofn.exact.budget.UnsolvedException;
import dev.kofn.exact.logic.Diagram;
import dev.kofn.exact.logic.Modules;
import dev.kofn.exact.numeric.Rounding;
import dev.kofn.model.Probability;
import dev.kofn.result.Sums;
import dev.kofn.structure.Circuit;
import dev.kofn.structure.Node;
import dev.kofn.support.Decimals;
import dev.kofn.support.Stop;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;

/** The inclusion-exclusion route, in exact decimals because its terms cancel badly. */
public final class SymmetricSums {
  /** The sums take a number of long multiplications that grows as the square of this. */
  private static final int MOST_MEMBERS = 1000;

  /** The decimals of the exact product of all members, which set the cost of each step. */
  private static final int MOST_DECIMALS = 30_000;

  private SymmetricSums() {}

  /** The sums of the top block, whose members must be independent of each other. */
  public static Sums of(Circuit circuit) {
    int[] members = circuit.topMembers();
    Node top = circuit.node(circuit.root());
    if (top instanceof Node.Connection || members.length > MOST_MEMBERS) {
      throw new UnsolvedException(
          "they need a top block that counts up to " + MOST_MEMBERS + " members");
    }
    Node.Count gate = top instanceof Node.Count count ? count : new Node.Count(1, 1, members);
    BigDecimal[] sums = sums(reliabilities(circuit.toppedBy(gate), members));
    BigInteger[] weights = Coefficients.between(gate.fewest(), gate.most(), members.length);
    BigDecimal success = BigDecimal.ZERO;
    for (int j = 0; j < sums.length; j++) {
      Stop.check();
      success = success.add(sums[j].multiply(new BigDecimal(weights[j])));
    }
    // The terms reach 3^n, so these digits let a reader redo the sum.
    MathContext shown = new MathContext(members.length / 2 + 30);
    int first = Math.min(gate.fewest(), members.length);
    return new Sums(
        Arrays.stream(sums).skip(1).map(sum -> Decimals.tidy(sum.round(shown))).toList(),
        List.of(weights).subList(first, weights.length),
        first,
        success.doubleValue(),
        BigDecimal.ONE.subtract(success).doubleValue());
  }

  private static List<BigDecimal> reliabilities(Circuit circuit, int[] members) {
    Modules modules = ExactEngine.guarded(() -> new Modules(circuit));
    if (requireNonNull(modules.rule(circuit.root())).formula() instanceof Diagram) {
      throw new UnsolvedException(
          "the top block's members share parts, so their reliabilities do not multiply");
    }
    Probability[] works = modules.evaluate(circuit::works);
    List<BigDecimal> reliabilities =
        Arrays.stream(members)
            .mapToObj(
                member ->
                    (modules.rule(member) == null ? works[member] : Rounding.of(works[member]))
                        .toDecimal())
            .toList();
    if (reliabilities.stream().mapToInt(BigDecimal::scale).sum() > MOST_DECIMALS) {
      throw new UnsolvedException(
          "they would run to over " + Decimals.grouped(MOST_DECIMALS) + " digits");
    }
    return reliabilities;
  }

  private static BigDecimal[] sums(List<BigDecimal> reliabilities) {
    BigDecimal[] sums = new BigDecimal[reliabilities.size() + 1];
    Arrays.fill(sums, BigDecimal.ZERO);
    sums[0] = BigDecimal.ONE;
    for (int i = 0; i < reliabilities.size(); i++) {
      Stop.check();
      for (int j = i + 1; j > 0; j--) {
        sums[j] = sums[j].add(sums[j - 1].multiply(reliabilities.get(i)));
      }
    }
    return sums;
  }
}
