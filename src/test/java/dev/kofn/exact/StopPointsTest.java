package dev.kofn.exact;

import static dev.kofn.Fixtures.kOfN;
import static dev.kofn.Fixtures.with;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kofn.Fixtures;
import dev.kofn.Kofn;
import dev.kofn.exact.logic.Enclosure;
import dev.kofn.exact.logic.Modules;
import dev.kofn.exact.logic.Simplifier;
import dev.kofn.model.Probability;
import dev.kofn.result.Working;
import dev.kofn.structure.Circuit;
import dev.kofn.support.DeepStack;
import dev.kofn.support.Stop;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Every loop that can run long must ask whether the work is still wanted. */
class StopPointsTest {
  private static final String STATIC = kOfN(2, 3, "0.9");
  private static final String SHARED =
      "parts: {a: 0.9, b: 0.9, c: 0.9}\nsystem: {any_of: [{all_of: [a, b]}, {all_of: [a, c]}]}\n";
  private static final String REPAIRED = kOfN(2, 3, "{mttf: 100, mttr: 5}");
  private static final String ONE_CREW = "model: crews, parts: x, crews: 1";

  /** The methods that asked, as Class.method, with a lambda under its enclosing method. */
  private static Set<String> askers(Supplier<?> work) {
    Set<String> askers = ConcurrentHashMap.newKeySet();
    Runnable record =
        () ->
            StackWalker.getInstance()
                .walk(
                    frames ->
                        frames
                            .filter(frame -> frame.getClassName().startsWith("dev.kofn.exact."))
                            .map(
                                frame ->
                                    frame.getClassName().replaceAll(".*\\.|\\$.*", "")
                                        + "."
                                        + frame.getMethodName().replaceAll("lambda\\$|\\$.*", ""))
                            .filter(name -> !name.matches("(StopPointsTest|Effort)\\..*"))
                            .findFirst())
                .ifPresent(askers::add);
    Stop.guarded(record, work);
    return askers;
  }

  private static Set<String> askers(String scenario, Working... workings) {
    return askers(() -> Kofn.create().show(workings).states(5).exact(Kofn.parse(scenario)));
  }

  /** A ring in which two neighbours must not both fail. Cheap loops ask once in 1,024 steps. */
  private static Circuit ring(int size) {
    Circuit.Builder logic = new Circuit.Builder();
    IntStream.range(0, size).forEach(leaf -> logic.leaf(Probability.of(0.99)));
    return logic.build(
        logic.all(IntStream.range(0, size).map(i -> logic.any(i, (i + 1) % size)).toArray()));
  }

  @Test
  void inDiagrams() {
    assertThat(askers(() -> DeepStack.call(() -> new Modules(Simplifier.of(ring(1100)).circuit()))))
        .contains(
            "Simplifier.merged",
            "Simplifier.bundled",
            "Modules.markModules",
            "Netlist.of",
            "Factoring.byCommonestFactor",
            "VariableOrder.enter",
            "DiagramBuilder.<init>",
            "Budget.step",
            "Bdd.grow",
            "Bdd.finish");
    assertThat(askers(() -> Kofn.create().exact(Kofn.load(Path.of("scenarios/bridge.yaml")))))
        .contains("Frontier.<init>");
  }

  @Test
  void inBounds() {
    assertThat(askers(() -> Enclosure.of(ring(6))))
        .contains("Enclosure.trees", "TrimmedDiagrams.<init>");
  }

  @Test
  void inGroups() {
    assertThat(askers(with(STATIC, "model: beta, parts: x, beta: 0.1")))
        .contains("Conditioning.<init>", "Conditioning.term", "Averaging.mean");
    assertThat(askers(with(STATIC, "model: mgl, parts: x, factors: [0.1, 0.3]")))
        .contains("DependentCircuit.unlinked", "LawAsLogic.chain");
    assertThat(askers(with(STATIC, "model: correlated, parts: x, correlation: 0.3")))
        .contains("Quadrature.apply");
    assertThat(
            askers(
                """
                parts: {pump: 0.9, power: {reliability: 0.9, shared: true}}
                blocks: {train: {all_of: [pump, power]}}
                system: {any_of: 32 x train}
                """))
        .contains("DependentCircuit.pivoted");
  }

  @Test
  void inWorkings() {
    assertThat(askers(STATIC, Working.POLYNOMIAL))
        .contains(
            "Coefficients.atLeast",
            "Coefficients.add",
            "Polynomials.of",
            "IntegerPolynomial.times",
            "IntegerPolynomial.of");
    assertThat(askers(SHARED, Working.POLYNOMIAL)).contains("Polynomials.of");
    assertThat(askers(Fixtures.UNEQUAL, Working.SUMS, Working.STATES, Working.DISTRIBUTION))
        .contains(
            "SymmetricSums.of",
            "SymmetricSums.sums",
            "StateTable.listing",
            "StateTable.mostProbable",
            "CountDistribution.rows",
            "CountLaw.plus");
    assertThat(askers(SHARED, Working.IMPORTANCE, Working.CUTSETS))
        .contains(
            "Importance.rows",
            "Importance.inDiagram",
            "MinimalCutSets.ofSystem",
            "MinimalCutSets.mostProbable");
  }

  @Test
  void overTime() {
    assertThat(askers(with(REPAIRED + "measure: availability\n", ONE_CREW)))
        .contains("MarkovChain.<init>", "Stationary.weights");
    assertThat(askers(REPAIRED + "time: 1e6\n"))
        .contains("Transient.jump", "Powers.repeat", "Powers.times");
    assertThat(askers(with(REPAIRED + "time: 1\n", "model: uncertain, parts: x, error_factor: 2")))
        .contains("Mixture.courseGiven");
    String pairs =
        "parts: {x: {mttf: 9, mttr: 1}}\n"
            + "blocks: {pair: {all_of: 2 x x}}\n"
            + "system: {any_of: 2 x pair}\n";
    assertThat(askers(pairs + "time: 1\n")).contains("Twins.find");
    assertThat(askers(with(pairs + "measure: availability\n", ONE_CREW + ", within: pair")))
        .contains("Partition.cut", "Composition.at");
  }
}
