package dev.kofn.stress;

import static dev.kofn.Fixtures.assertClose;
import static dev.kofn.Fixtures.assertFits;
import static dev.kofn.Fixtures.kofn;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kofn.Fixtures;
import dev.kofn.Kofn;
import dev.kofn.RandomScenarios;
import dev.kofn.exact.ClosedForms;
import dev.kofn.model.Dependence;
import dev.kofn.model.Scenario;
import dev.kofn.result.Result;
import dev.kofn.result.Stress;
import dev.kofn.result.TargetStatus;
import dev.kofn.result.Verdict;
import dev.kofn.stress.bounds.Bounds;
import dev.kofn.stress.bounds.FailureRange;
import dev.kofn.structure.Layout;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Expected values are from the reference tables: SciPy, and mpmath at 60 digits. */
class StressTest {
  private static final String TRIPLEX = Fixtures.kOfN(2, 3, "0.999") + "target: 0.99999\n";

  @TempDir Path folder;

  private static Stress stress(String scenario) {
    return Kofn.create().trials(1_000_000).stress(Kofn.parse(scenario)).first().stress();
  }

  private static void assertModels(Stress.Group group, double... keysAndFailures) {
    assertThat(group.models())
        .extracting(Stress.Model::model)
        .containsExactly("beta", "correlated", "uncertain");
    for (int i = 0; i < 3; i++) {
      assertClose(
          group.models().get(i).parameters().values().iterator().next(),
          keysAndFailures[2 * i],
          1e-7);
      assertClose(group.models().get(i).pFailure(), keysAndFailures[2 * i + 1], 1e-7);
    }
  }

  @Test
  void theTriplexLeansHardOnIndependence() {
    Stress stress = stress(TRIPLEX);
    assertThat(stress.bounds())
        .containsExactly(
            new Stress.Bound(Stress.Assumption.NOTHING, 0, 0.0015, true, TargetStatus.UNDECIDED),
            new Stress.Bound(Stress.Assumption.PAIRS, 1e-6, 3e-6, true, TargetStatus.MET));
    Stress.Group group = stress.groups().get(0);
    assertClose(group.doublesAtBeta(), 0.00301453821223, 1e-8);
    assertClose(group.targetLostAtBeta(), 0.00704055486812, 1e-8);
    assertModels(group, 0.100045035, 1.0251838e-4, 0.611639895, 2.4731917e-4, 9, 2.65843982e-4);
  }

  @Test
  void noCommonCauseDoublesTheHelicoptersFailures() {
    Stress.Group group = stress(Fixtures.HELICOPTERS).groups().get(0);
    assertThat(group.doublesAtBeta()).isNull();
    assertModels(group, 0.110657971, 0.181287789, 0.190918550, 0.240924371, 9, 0.243377696);
    assertThat(
            kofn("stress --trials 1000 scenarios/helicopters.yaml --format text --out", folder)
                .prose())
        .contains("dependence helps under beta, though not under every model");
  }

  @Test
  void theTextSaysItPlainly() {
    assertThat(kofn("stress scenarios/triplex.yaml --trials 1e6 --out", folder).prose())
        .contains(
            "fails 3 times in a million",
            "up to 1,500 times",
            "from 1 to 3 times in a million, so the target is safe",
            "failures always come two at a time",
            "in 0.3% of the failures",
            "0.7% loses the target",
            "a factor of 2.6");
    assertThat(folder.resolve("triplex-flight-computer-stress.svg"))
        .content()
        .contains("Nothing assumed", "Independent pairs", "correlated model", "target");
    assertThat(kofn("report", folder.resolve("results.json"), "--out", folder).prose())
        .contains("up to 1,500 times");
  }

  /** False alarms: about 1 in 2 million. */
  @Test
  void theWorstCaseIsAContrastThatAttainsTheBound() {
    Stress.WorstCase worst = stress(TRIPLEX).worstCase();
    assertFits(worst.simulated(), 0.0015);
    assertThat(worst.verdict()).isEqualTo(Verdict.AGREES);
    assertClose(Fixtures.failure(TRIPLEX + "contrasts: {c: " + worst.contrast() + "}"), 0.0015);
  }

  @Test
  void groupsAreRankedAndSinglePartsAreGroupedByGateAndFigure() {
    String scenario =
        "parts: {a: 0.99, b: 0.99, c: 0.5, fan: 0.5, pump: 0.999}\n"
            + "system: {all_of: [{any_of: [a, b, c]}, {any_of: 12 x fan}, {any_of: 2 x pump}]}";
    assertThat(stress(scenario).groups())
        .extracting(Stress.Group::parts)
        .containsExactly(List.of("fan"), List.of("a", "b"), List.of("pump"));
  }

  @Test
  void aNamedGroupMayBeUnequal() {
    Stress stress =
        Kofn.create().stress(0.1, List.of("a", "d"), Kofn.parse(Fixtures.UNEQUAL)).first().stress();
    assertThat(stress.groups())
        .singleElement()
        .satisfies(
            group ->
                assertThat(group.models())
                    .extracting(Stress.Model::model)
                    .containsExactly("beta", "correlated"));
    assertThatThrownBy(
            () -> Kofn.create().stress(0.1, List.of("a", "e"), Kofn.parse(Fixtures.UNEQUAL)))
        .hasMessageContaining("no part 'e'");
  }

  @Test
  void aTinyFigureKeepsItsDigits() {
    // F = 3 q^2 = 3e-24, to which the common cause adds beta q.
    assertClose(
        stress(Fixtures.kOfN(2, 3, "{unreliability: 1e-12}")).groups().get(0).doublesAtBeta(),
        3e-12,
        1e-7);
  }

  @Test
  void whereOrderMattersThereAreNoBounds() {
    Result result =
        Kofn.create()
            .stress(Kofn.parse("time: 500\n" + Fixtures.kOfN(2, 3, "{mttf: 1000, mttr: 50}")))
            .first();
    assertThat(result.stress().bounds()).isEmpty();
    assertThat(result.notes()).anyMatch(note -> note.contains("order of events"));
    assertThat(result.stress().groups())
        .singleElement()
        .satisfies(group -> assertClose(group.models().get(0).pFailure(), 0.132149260538, 1e-7));
  }

  @Test
  void aRunGivesTheRangeInOneSentence() {
    assertThat(
            kofn("run --at-least 6 --of 8 --reliability 0.8 --trials 1000 --out", folder).prose())
        .contains("leave the reliability anywhere from 0.466 to 1; 'kofn stress' says more");
  }

  @Property(tries = 120, seed = "13")
  void everyModelThatKeepsEachFigureLiesWithinTheBounds(@ForAll long seed) {
    Scenario plain = RandomScenarios.of(seed);
    Layout layout = ClosedForms.layout(plain);
    Random random = new Random(seed);
    Map.Entry<String, List<Integer>> most =
        Collections.max(
            layout.leavesByPart().entrySet(),
            Comparator.comparingInt(kind -> kind.getValue().size()));
    String kind = most.getKey();
    String[] all = layout.leavesByPart().keySet().toArray(String[]::new);
    double q = layout.circuit().works(most.getValue().get(0)).complement();
    Scenario.Builder varied =
        plain.toBuilder()
            .contrast("beta", Dependence.of("beta", all).with("beta", random.nextDouble()))
            .contrast(
                "correlated",
                Dependence.of("correlated", all).with("correlation", random.nextDouble()))
            .contrast(
                "shock",
                Dependence.of("shock", kind).with("chance", q).with("fails", random.nextDouble()))
            .contrast(
                "uncertain",
                Dependence.of("uncertain", kind).with("evidence", 0.1 + random.nextDouble()));
    if (most.getValue().size() > 1 && most.getValue().size() <= 8) {
      varied
          .contrast("mgl", Dependence.of("mgl", kind).with("factors", random.nextDouble()))
          .contrast("alpha", Dependence.of("alpha", kind).with("factors", 0.4, 0.6));
    }
    Bounds bounds = new Bounds(layout.circuit());
    List<Result> results = Kofn.create().exact(varied.build()).results();
    results.forEach(result -> assertWithin(result, bounds.assumingNothing()));
    if (layout.leaves().length <= 7) {
      assertWithin(results.get(0), bounds.assumingPairs().orElseThrow());
    }
  }

  private static void assertWithin(Result result, FailureRange range) {
    assertThat(result.exact().pFailure())
        .as(result.caseName())
        .isBetween(range.low().value() - 1e-9, range.high().value() + 1e-9);
  }
}
