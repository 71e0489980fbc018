package dev.kofn.exact;

import static dev.kofn.Fixtures.assertClose;
import static dev.kofn.Fixtures.kOfN;
import static dev.kofn.Fixtures.with;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.kofn.BruteForce;
import dev.kofn.Fixtures;
import dev.kofn.Kofn;
import dev.kofn.RandomScenarios;
import dev.kofn.model.Scenario;
import dev.kofn.result.CutSet;
import dev.kofn.result.CutSets;
import dev.kofn.result.ImportanceRow;
import dev.kofn.result.Result;
import dev.kofn.result.Working;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CutSetsTest {
  private static final String TRIPLEX = kOfN(2, 3, "0.9");

  private static Result solve(Scenario scenario, int wanted) {
    return Fixtures.last(
        Kofn.create().show(Working.CUTSETS, Working.IMPORTANCE).cutsets(wanted).exact(scenario));
  }

  private static Result solve(String scenario) {
    return solve(Kofn.parse(scenario), 100);
  }

  private static IntStream members(int set) {
    return IntStream.range(0, Integer.SIZE).filter(part -> (set >> part & 1) == 1);
  }

  @Property(tries = 400, seed = "13")
  void theyAreWhatBruteForceFinds(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 12) int wanted) {
    Scenario scenario = RandomScenarios.of(seed);
    BruteForce states = new BruteForce(scenario);
    List<Integer> cuts =
        IntStream.range(0, 1 << states.parts().size())
            .filter(set -> !states.works(~set))
            .boxed()
            .toList();
    Set<Integer> failing = new HashSet<>(cuts);
    boolean coherent =
        !failing.contains(0)
            && cuts.stream()
                .allMatch(
                    cut ->
                        IntStream.range(0, states.parts().size())
                            .allMatch(part -> failing.contains(cut | 1 << part)));
    Result result = solve(scenario, wanted);
    CutSets found = result.workings().cutsets();
    if (!coherent) {
      assertThat(found).isNull();
      assertThat(result.notes()).anyMatch(note -> note.startsWith("The cut sets cannot be shown"));
      return;
    }
    List<String> names = result.workings().importance().stream().map(ImportanceRow::part).toList();
    List<CutSet> minimal =
        cuts.stream()
            .filter(cut -> members(cut).allMatch(part -> !failing.contains(cut & ~(1 << part))))
            .map(
                cut ->
                    new CutSet(
                        members(cut).mapToObj(names::get).toList(),
                        members(cut)
                            .mapToDouble(part -> 1 - states.reliability(part))
                            .reduce(1, (a, b) -> a * b)))
            .sorted(Comparator.comparingDouble(set -> -set.probability()))
            .toList();
    assertThat(found.count()).isEqualTo(minimal.size());
    for (int i = 0; i < found.byOrder().size(); i++) {
      int order = i + 1;
      assertThat(found.byOrder().get(i))
          .isEqualTo(minimal.stream().filter(set -> set.parts().size() == order).count());
    }
    assertThat(found.singlePoints())
        .containsExactlyInAnyOrderElementsOf(
            minimal.stream()
                .filter(set -> set.parts().size() == 1)
                .map(set -> set.parts().get(0))
                .toList());
    assertThat(found.rows()).hasSize(Math.min(wanted, minimal.size())).doesNotHaveDuplicates();
    for (int rank = 0; rank < found.rows().size(); rank++) {
      assertThat(minimal).extracting(CutSet::parts).contains(found.rows().get(rank).parts());
      assertClose(found.rows().get(rank).probability(), minimal.get(rank).probability());
    }
  }

  /** The counts are SCRAM 0.16.2's. */
  @ParameterizedTest
  @CsvSource({
    "chinese, 392, 0 12 0 24 188 168",
    "baobab1, 46188, 0 1 1 70 400 2212 14748 8460 10624 6600 3072",
    "baobab2, 4805,",
    "das9201, 14217,",
    "das9204, 16704,",
    "ftr10, 305,",
    "isp9601, 276785,",
    "isp9605, 5630,"
  })
  @Tag("slow")
  void industrialTreesHaveTheirKnownCounts(String tree, int count, String byOrder) {
    Path file = Path.of("../shared/data/aralia", tree + ".xml");
    assumeTrue(Files.exists(file), "needs ../shared");
    CutSets found =
        Kofn.create().show(Working.CUTSETS).exact(Kofn.load(file)).first().workings().cutsets();
    assertThat(found.count()).isEqualTo(count);
    if (byOrder != null) {
      assertThat(found.byOrder()).map(BigInteger::toString).containsExactly(byOrder.split(" "));
    }
  }

  @Test
  void aLargeVoteIsCountedWithoutListing() {
    CutSets found = solve(kOfN(900, 1000, "0.9")).workings().cutsets();
    assertThat(found.count())
        .isEqualTo(factorial(1000).divide(factorial(101)).divide(factorial(899)));
    assertThat(found.byOrder()).hasSize(101).endsWith(found.count());
    assertThat(found.rows()).hasSize(100).doesNotHaveDuplicates();
    assertClose(found.rows().get(99).probability(), 1e-101);
  }

  @Test
  @Tag("slow")
  void aSearchOutOfBudgetSaysWhatItLeftOut() {
    Result result =
        Kofn.create()
            .show(Working.CUTSETS)
            .cutsets(2000)
            .exact(Kofn.parse(kOfN(2, 5000, "0.9")))
            .first();
    assertThat(result.workings().cutsets().count()).isEqualTo(5000);
    assertThat(result.workings().cutsets().rows().size()).isBetween(100, 1999);
    assertThat(result.notes()).anyMatch(note -> note.contains("left out the rest"));
  }

  private static BigInteger factorial(int n) {
    return IntStream.rangeClosed(1, n)
        .mapToObj(BigInteger::valueOf)
        .reduce(BigInteger.ONE, BigInteger::multiply);
  }

  @Test
  void aCommonCauseIsASinglePointOfFailure() {
    CutSets found = solve(with(TRIPLEX, "parts: x, model: beta, beta: 0.1")).workings().cutsets();
    assertThat(found.byOrder()).map(BigInteger::intValue).containsExactly(1, 3);
    assertThat(found.singlePoints()).containsExactly("common cause of x[1] + x[2] + x[3]");
  }

  @Test
  void aShockIsASinglePointOnlyIfItAlwaysKills() {
    String shock = "parts: x, model: shock, chance: 0.01, fails: ";
    assertThat(solve(with(TRIPLEX, shock + 1)).workings().cutsets().byOrder())
        .map(BigInteger::intValue)
        .containsExactly(1, 3);
    // Each of 3 pairs fails by two own failures, or by the shock in 3 ways.
    assertThat(solve(with(TRIPLEX, shock + 0.5)).workings().cutsets().byOrder())
        .map(BigInteger::intValue)
        .containsExactly(0, 3, 9);
  }

  /** The event that fails all three makes failure certain, so its achievement worth is 1 / F. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "beta, beta: 0.1",
        "mgl, factors: [0.1, 0.3]",
        "alpha, factors: [0.9, 0.07, 0.03]",
        "shock, chance: 0.01, fails: 1"
      })
  void importanceUnderAModelAgreesWithItsLaw(String model) {
    Result result = solve(with(TRIPLEX, "parts: x, model: " + model));
    assertThat(result.workings().importance())
        .filteredOn(row -> row.part().equals("common cause of x[1] + x[2] + x[3]"))
        .singleElement()
        .satisfies(row -> assertClose(row.raw(), 1 / result.exact().pFailure()));
  }

  @Test
  void aModelWithoutEventsGetsANote() {
    Result result = solve(with(TRIPLEX, "parts: x, model: correlated, correlation: 0.1"));
    assertThat(result.workings().cutsets()).isNull();
    assertThat(result.notes()).anyMatch(note -> note.contains("separate events"));
  }

  @Test
  void everyFormatShowsThem(@TempDir Path folder) {
    Path file =
        Fixtures.write(
            folder, "s.yaml", "parts: {a: 0.99, b: 0.8}\nsystem: {all_of: [a, {any_of: 2 x b}]}\n");
    assertThat(Fixtures.kofn("exact --cutsets 1", file).out())
        .contains("Single point of failure: a.", "b[1], b[2]", "Left out: 1");
    assertThat(Fixtures.kofn("exact --show cutsets --format csv", file).out())
        .contains("cutsets,b[1]; b[2],2,0.04,false", "cutsets,a,1,0.01,true");
    assertThat(Fixtures.kofn("exact --show cutsets --format json", file).out())
        .containsIgnoringWhitespaces("\"cutsets\": {\"count\": 2, \"by_order\": [1, 1]");
  }
}
