package dev.kofn.cli;

import static dev.kofn.Fixtures.kofn;
import static dev.kofn.Fixtures.stoppingAfter;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kofn.Fixtures;
import dev.kofn.Kofn;
import dev.kofn.model.Scenario;
import dev.kofn.report.Json;
import dev.kofn.result.Results;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NothingLostTest {
  private static String unbroken;

  @TempDir Path folder;

  @BeforeAll
  static void runUnbroken() {
    unbroken =
        kofn("run --format json --trials 1000001 scenarios/triplex.yaml"
                + " scenarios/cooling-tree.xml scenarios/load-sharing-pumps.yaml")
            .out();
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 200_000, 1_300_000, 2_500_000, 3_600_000})
  void aStoppedRunResumesToTheBytesOfAnUnbrokenOne(long stopAfter) throws IOException {
    Scenario[] scenarios =
        Kofn.loadAll(
                Path.of("scenarios/triplex.yaml"),
                Path.of("scenarios/cooling-tree.xml"),
                Path.of("scenarios/load-sharing-pumps.yaml"))
            .toArray(Scenario[]::new);
    Results partial =
        Kofn.create().trials(1_000_001).progress(stoppingAfter(stopAfter)).run(scenarios);
    assertThat(partial.partial()).isTrue();
    Kofn.report(partial, folder);
    assertThat(Kofn.loadResults(folder.resolve("results.json"))).isEqualTo(partial);
    assertThat(folder.resolve("report.html")).content(StandardCharsets.UTF_8).contains("PARTIAL");
    assertThat(kofn("run --format json --resume", folder.resolve("results.json")).out())
        .isEqualTo(unbroken)
        .contains("\"partial\": false");
  }

  @Test
  void aSweepResumesToo() {
    Scenario scenario = Kofn.parse(Fixtures.HELICOPTERS);
    List<String> range = List.of("beta=0:0.2:3");
    Results partial =
        Kofn.create().trials(500_000).progress(stoppingAfter(1_200_000)).sweep(range, scenario);
    assertThat(Kofn.create().resume(partial))
        .isEqualTo(Kofn.create().trials(500_000).sweep(range, scenario))
        .isNotEqualTo(partial);
  }

  @Test
  void resumingWithOtherScenariosOrOptionsIsRefused() {
    Path stored =
        Fixtures.write(
            folder, "r.json", kofn("run scenarios/tmr.yaml --trials 1e4 --format json").out());
    assertThat(kofn("run scenarios/tmr.yaml --trials 1e4 --format json --resume", stored).status())
        .isZero();
    assertThat(kofn("run scenarios/gyros.yaml --format json --resume", stored).err())
        .contains("not those of the stored results");
    assertThat(kofn("run --seed 2 --format json --resume", stored).err()).contains("--seed 1");
  }

  @Test
  void aResumedRunFinishesWhereItWasStoredAndKeepsItsWarnings() throws IOException {
    Results partial =
        Kofn.create().trials(500_000).progress(stoppingAfter(1)).run(Kofn.parse(Fixtures.DISPLAYS));
    Path stored = folder.resolve("results.json");
    try (Writer out = Files.newBufferedWriter(stored)) {
      Json.write(partial.withWarnings(List.of("a column was ignored")), out);
    }
    assertThat(kofn("run --format csv --resume", stored).err()).contains("a column was ignored");
    assertThat(Kofn.loadResults(stored).partial()).isFalse();
    assertThat(Kofn.loadResults(stored).warnings()).containsExactly("a column was ignored");
    assertThat(folder.resolve("report.html")).exists();
  }

  @Test
  void checkingAFolderLeavesNothingBehind() {
    assertThat(kofn("run missing.yaml --out", folder.resolve("a/b")).status()).isEqualTo(2);
    assertThat(folder).isEmptyDirectory();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "run scenarios/tmr.yaml --trials 1e15",
        "exact scenarios/tmr.yaml",
        "solve scenarios/displays.yaml --for beta",
        "fit scenarios/tables/missions.csv",
        "coefficients 3"
      })
  void anUnusableFolderIsFoundBeforeTheRun(String command) {
    Fixtures.write(folder, "coefficients.csv", "mine");
    Path mine = Fixtures.write(folder, "report.html", "mine");
    for (Path out :
        List.of(folder, mine.resolve("inside"), folder.resolve("a/" + "b".repeat(300)))) {
      Fixtures.Run run = kofn(command, "--out", out);
      assertThat(run.status()).isEqualTo(3);
      assertThat(run.out()).isEmpty();
      assertThat(run.err()).contains("cannot be written").hasLineCount(1);
    }
  }
}
