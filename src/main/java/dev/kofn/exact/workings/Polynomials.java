package dev.kofn.exact.workings;

import static dev.kofn.exact.workings.IntegerPolynomial.ONE;
import static dev.kofn.exact.workings.IntegerPolynomial.X;

import dev.kofn.exact.ExactEngine;
import dev.kofn.exact.budget.UnsolvedException;
import dev.kofn.exact.groups.Averaging;
import dev.kofn.exact.logic.Diagram;
import dev.kofn.exact.logic.ModuleFormula;
import dev.kofn.exact.logic.Modules;
import dev.kofn.exact.numeric.Rounding;
import dev.kofn.result.Polynomial;
import dev.kofn.structure.Case;
import dev.kofn.structure.Circuit;
import dev.kofn.structure.Layout;
import dev.kofn.support.Decimals;
import dev.kofn.support.Stop;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** A system of identical parts as a polynomial in their one reliability. */
public final class Polynomials {
  /** The degree. Its coefficients then have hundreds of digits each. */
  private static final int MOST_PARTS = 2000;

  /** Bounds the memory, since every node of a diagram holds a polynomial. */
  private static final long MOST_DIAGRAM_COEFFICIENTS = 30_000_000;

  private Polynomials() {}

  /** Success in powers of R, and failure in powers of q, with their moments under dependence. */
  public static Polynomial of(Case subject) {
    Layout layout = subject.layout();
    if (subject.groups().size() > 1
        || subject.groups().stream()
            .anyMatch(group -> group.members().length < layout.leaves().length)) {
      throw new UnsolvedException(
          "moments replace the powers of q only where one group holds all parts");
    }
    Circuit circuit = layout.circuit();
    int[] leaves = layout.leaves();
    if (Arrays.stream(leaves).mapToObj(circuit::works).distinct().count() > 1) {
      throw new UnsolvedException("the parts are not all equally good");
    }
    if (leaves.length > MOST_PARTS) {
      throw new UnsolvedException("the system has over " + Decimals.grouped(MOST_PARTS) + " parts");
    }
    IntegerPolynomial success =
        ExactEngine.guarded(() -> success(new Modules(circuit), leaves.length));
    List<BigInteger> failure = List.copyOf(ONE.minus(success.of(ONE.minus(X))).coefficients());
    List<Double> moments =
        subject.groups().isEmpty()
            ? null
            : Arrays.stream(
                    Averaging.moments(
                        subject.groups().get(0).law(),
                        circuit.works(leaves[0]).not(),
                        failure.size() - 1))
                .map(Rounding::of)
                .boxed()
                .toList();
    return new Polynomial(failure, List.copyOf(success.coefficients()), moments);
  }

  private static IntegerPolynomial success(Modules modules, int degree) {
    IntegerPolynomial[] ofModule = new IntegerPolynomial[modules.circuit().size()];
    modules
        .all()
        .forEach(
            id -> {
              Modules.Rule rule = modules.rule(id);
              if (rule == null) {
                ofModule[id] = X;
                return;
              }
              List<IntegerPolynomial> inputs =
                  Arrays.stream(rule.inputs()).mapToObj(input -> ofModule[input]).toList();
              ofModule[id] =
                  rule.formula() instanceof Diagram diagram
                      ? of(diagram, inputs, degree)
                      : of((ModuleFormula.Counting) rule.formula(), inputs);
            });
    return ofModule[modules.circuit().root()];
  }

  private static IntegerPolynomial of(ModuleFormula.Counting gate, List<IntegerPolynomial> inputs) {
    int n = inputs.size();
    BigInteger[] weights = Coefficients.between(gate.fewest(), gate.most(), n);
    if (inputs.stream().distinct().count() == 1) {
      // Of n alike inputs, the jth symmetric sum is C(n, j) times their jth power.
      BigInteger ways = BigInteger.ONE;
      for (int j = 0; j <= n; j++) {
        Stop.check();
        weights[j] = weights[j].multiply(ways);
        ways = ways.multiply(BigInteger.valueOf(n - j)).divide(BigInteger.valueOf(j + 1L));
      }
      return new IntegerPolynomial(List.of(weights)).of(inputs.get(0));
    }
    List<IntegerPolynomial> sums = new ArrayList<>(List.of(ONE));
    for (IntegerPolynomial input : inputs) {
      Stop.check();
      sums.add(IntegerPolynomial.constant(BigInteger.ZERO));
      for (int j = sums.size() - 1; j > 0; j--) {
        sums.set(j, sums.get(j).plus(sums.get(j - 1).times(input)));
      }
    }
    return IntStream.rangeClosed(0, n)
        .mapToObj(j -> IntegerPolynomial.constant(weights[j]).times(sums.get(j)))
        .reduce(IntegerPolynomial::plus)
        .orElseThrow();
  }

  private static IntegerPolynomial of(Diagram diagram, List<IntegerPolynomial> inputs, int degree) {
    if ((long) diagram.size() * degree > MOST_DIAGRAM_COEFFICIENTS) {
      throw new UnsolvedException("the decision diagram is too large for exact coefficients");
    }
    List<IntegerPolynomial> nodes = new ArrayList<>(List.of(ONE));
    IntFunction<IntegerPolynomial> edge =
        number -> number % 2 == 0 ? nodes.get(number / 2) : ONE.minus(nodes.get(number / 2));
    for (int node = 1; node < diagram.size(); node++) {
      Stop.check();
      IntegerPolynomial failed = edge.apply(diagram.whenFailed()[node]);
      nodes.add(
          failed.plus(
              inputs
                  .get(diagram.input()[node])
                  .times(edge.apply(diagram.whenWorking()[node]).minus(failed))));
    }
    return edge.apply(diagram.root());
  }
}
