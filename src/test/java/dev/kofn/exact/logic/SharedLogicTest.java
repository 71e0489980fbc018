package dev.kofn.exact.logic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.kofn.exact.budget.Budget;
import dev.kofn.model.Probability;
import dev.kofn.structure.Circuit;
import dev.kofn.structure.Node;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Diagrams and bounds on random logic with many shared gates, against the sum over all states. */
class SharedLogicTest {
  private static final int LEAVES = 8;
  private static final int CIRCUITS = 300;

  /** Mostly series and parallel gates; unless it is coherent, also negations and bands. */
  private static Circuit circuit(int seed, boolean coherent) {
    Random random = new Random(seed);
    Circuit.Builder builder = new Circuit.Builder();
    int last = 0;
    for (int leaf = 0; leaf < LEAVES; leaf++) {
      double failure =
          random.nextInt(20) == 0 ? random.nextInt(2) : Math.pow(random.nextDouble(), 2);
      last = builder.leaf(Probability.of(failure).not());
    }
    for (int gate = 0; gate < 30; gate++) {
      int before = last;
      int n = random.nextInt(25) == 0 ? 0 : 2 + random.nextInt(3);
      int[] inputs =
          IntStream.generate(
                  () ->
                      random.nextBoolean()
                          ? random.nextInt(LEAVES)
                          : before - random.nextInt(LEAVES))
              .limit(n)
              .toArray();
      int k = random.nextInt(n + 1);
      last =
          switch (random.nextInt(coherent ? 5 : 7)) {
            case 0, 1 -> builder.all(inputs);
            case 2, 3 -> builder.any(inputs);
            case 4 -> builder.add(new Node.Count(k, n, inputs));
            case 5 -> builder.not(before);
            default -> builder.add(new Node.Count(k, k + random.nextInt(n - k + 1), inputs));
          };
    }
    return builder.build(builder.add(new Node.Count(2, 3, new int[] {last, last - 1, last - 2})));
  }

  private static double failureOverAllStates(Circuit circuit) {
    double failure = 0;
    for (int state = 0; state < 1 << LEAVES; state++) {
      boolean[] works = new boolean[circuit.size()];
      double chance = 1;
      for (int leaf = 0; leaf < LEAVES; leaf++) {
        works[leaf] = (state >> leaf & 1) == 1;
        chance *= works[leaf] ? circuit.works(leaf).value() : circuit.works(leaf).complement();
      }
      failure += StructureFunction.of(circuit, works) ? 0 : chance;
    }
    return failure;
  }

  private static Netlist netlist(Circuit circuit) {
    return Factoring.of(Netlist.of(circuit, circuit.root(), id -> id < LEAVES));
  }

  private static Probability[] leaves(Circuit circuit) {
    return IntStream.range(0, LEAVES).mapToObj(circuit::works).toArray(Probability[]::new);
  }

  private static void forAll(ObjDoubleConsumer<Circuit> check) {
    for (int seed = 0; seed < 2 * CIRCUITS; seed++) {
      Circuit circuit = circuit(seed, seed < CIRCUITS);
      check.accept(circuit, failureOverAllStates(circuit));
    }
  }

  @Test
  void everyOrderGivesTheSameProbabilityWhenBuiltInInstalments() {
    forAll(
        (circuit, failure) -> {
          Netlist netlist = netlist(circuit);
          List<int[]> orders = new ArrayList<>();
          Stream.of(VariableOrder.values()).forEach(way -> orders.add(way.of(netlist)));
          orders.add(ForceOrder.of(netlist, orders.get(0)));
          for (int[] order : orders) {
            DiagramBuilder builder = new DiagramBuilder(netlist, order, new Budget());
            Modules.Rule rule =
                LongStream.iterate(1, steps -> 2 * steps)
                    .mapToObj(builder::advanceTo)
                    .flatMap(Optional::stream)
                    .findFirst()
                    .orElseThrow();
            Probability[] inputs =
                Arrays.stream(rule.inputs()).mapToObj(circuit::works).toArray(Probability[]::new);
            assertThat(rule.formula().works(inputs, new int[0]).complement())
                .isCloseTo(failure, within(1e-12));
          }
        });
  }

  @Test
  void trimmedDiagramsBoundTheProbabilityFromBothSides() {
    List<Double> gaps = new ArrayList<>();
    forAll(
        (circuit, failure) -> {
          Netlist netlist = netlist(circuit);
          for (int edges : new int[] {1, 3, 6}) {
            TrimmedDiagrams diagrams =
                new TrimmedDiagrams(netlist, leaves(circuit), edges, new Budget());
            double low = diagrams.leastChance(netlist.root() ^ 1).value();
            double high = diagrams.leastChance(netlist.root()).complement();
            assertThat(failure).isBetween(low - 1e-12, high + 1e-12);
            gaps.add(high - low);
          }
        });
    assertThat(gaps).filteredOn(gap -> gap > 1e-3).hasSizeGreaterThan(CIRCUITS);
  }

  @Test
  void aSplitIntoCasesNeverFallsBelowTheProbability() {
    List<Double> gains = new ArrayList<>();
    forAll(
        (circuit, failure) -> {
          Ceiling ceiling = new Ceiling(netlist(circuit), leaves(circuit));
          double[] bounds =
              IntStream.of(0, 1, 4, 300).mapToDouble(n -> CaseSplit.bound(ceiling, n, 0)).toArray();
          assertThat(Arrays.stream(bounds)).allMatch(bound -> bound >= failure - 1e-12);
          gains.add(bounds[0] - bounds[3]);
        });
    assertThat(gains).filteredOn(gain -> gain > 1e-3).hasSizeGreaterThan(CIRCUITS / 2);
  }

  @Test
  void anEnclosureHoldsTheProbabilityClosely() {
    forAll(
        (circuit, failure) -> {
          Enclosure bounds = Enclosure.of(circuit).orElseThrow();
          assertThat(Math.min(1, failure)).isBetween(bounds.low(), bounds.high());
          assertThat(bounds.high() - bounds.low()).isLessThan(1e-3);
        });
  }
}
