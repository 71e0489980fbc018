package dev.kofn.report;

import static dev.kofn.Fixtures.kofn;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.kofn.Fixtures;
import dev.kofn.Kofn;
import dev.kofn.Report;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReportTest {
  private static final String HOSTILE =
      "name: '../<script>document.title=1</script> 泵 $x^2$'\n"
          + "about: <img src=x onerror=alert(1)>\n"
          + "parts: {'<b>x': 0.8}\n"
          + "system: {at_least: 6, of: 8 x <b>x}\n"
          + "contrasts: {'\"><i>': {model: beta, parts: <b>x, beta: 0.1}}";

  @TempDir Path folder;

  private static List<String> names(Path directory) throws IOException {
    try (Stream<Path> files = Files.list(directory)) {
      return files.map(file -> file.getFileName().toString()).sorted().toList();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          run scenarios/gyros.yaml scenarios/bridge.yaml --trials 1e5 | overview.png spacecraft-gyros-contrast.svg spacecraft-gyros-convergence.png spacecraft-gyros-distribution.png
          run --fails-when 4 --of 4 --unreliability 1e-5 --trials 1000 --no-exact | fails-when-4-of-4-contrast.png
          sweep scenarios/tmr.yaml scenarios/single-module.yaml --vary module.reliability=0:1:5 --trials 1e4 | sweep.png sweep.svg
          coverage scenarios/tmr.yaml --trials 1000 --replicates 50 | triple-modular-redundancy-coverage.png
          exact scenarios/one-gyro.yaml --show states,sums,polynomial,importance,distribution | one-gyro-distribution.svg
          solve scenarios/displays.yaml --for beta | results.csv
          fit scenarios/tables/missions.csv | missions-fit.png
          """)
  void storedResultsRedrawTheSameFiles(String command, String expected) throws IOException {
    Path first = folder.resolve("first");
    Path again = folder.resolve("again");
    assertThat(kofn(command + " --out", first).status()).isZero();
    Fixtures.Run redrawn = kofn("report", first.resolve("results.json"), "--out", again);
    assertThat(redrawn.status()).as(redrawn.err()).isZero();
    assertThat(names(first))
        .contains(expected.split(" "))
        .contains("report.html")
        .isEqualTo(names(again));
    for (String name : List.of("report.html", "results.json", "results.csv")) {
      assertThat(again.resolve(name))
          .hasSameTextualContentAs(first.resolve(name), StandardCharsets.UTF_8);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "exact scenarios/bridge.yaml, bridge-network-contrast.svg",
    "fit scenarios/tables/missions.csv, missions-fit.svg"
  })
  void aTitleIsStoredAndCanBeTakenAway(String command, String chart) {
    Path stored = folder.resolve("results.json");
    kofn(command + " --title=Figure<3> --out", folder);
    kofn("report", stored, "--out", folder);
    assertThat(folder.resolve(chart)).content().contains(">Figure&lt;3&gt;</text");
    assertThat(folder.resolve("report.html")).content().contains("<h1>Figure&lt;3&gt;</h1>");
    kofn("report --title=", stored, "--out", folder);
    assertThat(folder.resolve(chart)).content().doesNotContain("Figure");
  }

  @Test
  void thePageLeadsWithTheAnswerAndContentsThatLeadSomewhere() {
    Report report =
        Report.of(Kofn.create().exact(Kofn.load(Path.of("scenarios/helicopters.yaml"))));
    String page = report.page();
    assertThat(page.substring(page.indexOf("<p>")))
        .startsWith("<p>The exact reliability is 0.796918 with independent parts, and 0.718814");
    assertThat(Pattern.compile("href=\"#(.*?)\"").matcher(page).results())
        .hasSizeGreaterThan(4)
        .allMatch(link -> page.contains("id=\"" + link.group(1) + "\""));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          tmr.yaml --vary module.reliability=0.5,0.9 | Reliability of module
          helicopters.yaml --vary helicopter.copies=8,9 | Number of copies of helicopter
          safety-function.yaml --vary channel.test_interval=1y,2y | Test interval of channel (years)
          """)
  void anAxisHasWordsAndUnits(String sweep, String axis) {
    kofn("sweep --trials 100 scenarios/" + sweep + " --out", folder);
    assertThat(folder.resolve("sweep.svg")).content().contains(">" + axis + "</text");
  }

  @Test
  void namesStayInTheFolderAndDoNotOverwriteEachOtherOrTheUsersFiles() throws IOException {
    Path file = Fixtures.write(folder, "a.yaml", HOSTILE);
    Path out = Files.createDirectory(folder.resolve("out"));
    Fixtures.write(out, "notes.txt", "mine");
    for (int run = 0; run < 2; run++) {
      assertThat(kofn("run --trials 1000", file, file, "--out", out).status()).isZero();
    }
    assertThat(names(folder)).containsExactly("a.yaml", "out");
    assertThat(names(out))
        .contains("notes.txt")
        .filteredOn(name -> name.endsWith(".png") && name.contains("contrast"))
        .hasSize(2);
    Path mine = Fixtures.write(folder, "report.html", "mine");
    Fixtures.Run refused = kofn("run --trials 1000", file, "--out", folder);
    assertThat(refused.status()).isEqualTo(3);
    assertThat(refused.err()).contains("kofn did not write it");
    assertThat(mine).hasContent("mine");
  }

  @Test
  void aBrowserShowsUsersTextAsText() throws IOException, InterruptedException {
    assumeTrue(Fixtures.isInstalled("chromium"), "Chromium is not on the PATH");
    kofn(
        "run --trials 1000",
        Fixtures.write(folder, "a.yaml", HOSTILE),
        "--out",
        folder.resolve("out"));
    List<String> command =
        new ArrayList<>(
            List.of(
                "chromium",
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--user-data-dir=" + folder.resolve("profile"),
                "--dump-dom",
                folder.resolve("out/report.html").toUri().toString()));
    if (System.getProperty("user.name").equals("root")) {
      command.add(1, "--no-sandbox");
    }
    String dom = Fixtures.launch(folder, Map.of(), command).out();
    assertThat(dom)
        .contains(
            "<h1>../&lt;script&gt;document.title=1&lt;/script&gt; 泵",
            "The simulation agrees",
            "<img alt=\"")
        .doesNotContain("<script", "<img src=", "<b><b>", "src=\"http");
  }

  @Test
  void withNoFontsTheWholeReportStillComesOut() throws IOException, InterruptedException {
    assumeTrue(System.getProperty("os.name").equals("Linux"), "only Linux can be without fonts");
    Path noFonts = Fixtures.write(folder, "fonts.conf", "<fontconfig></fontconfig>");
    Fixtures.Run run =
        Fixtures.launch(
            folder,
            Map.of("FONTCONFIG_FILE", noFonts.toString()),
            Fixtures.java(
                "-Duser.home=" + folder,
                "run",
                Path.of("scenarios/helicopters.yaml").toAbsolutePath().toString(),
                "--trials",
                "1e4"));
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.out()).contains("0.796918");
    assertThat(folder.resolve("reports/latest/rescue-helicopters-contrast.png")).isNotEmptyFile();
    assertThat(folder.resolve("reports/latest/report.html"))
        .content(StandardCharsets.UTF_8)
        .contains("0.796918");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "[1]",
        "{\"format\": 1",
        "{\"format\": 2, \"command\": \"run\"}",
        "{\"format\": 1, \"command\": \"run\"}"
      })
  void aFileThatHoldsNoResultsIsRefused(String text) {
    assertThat(kofn("report --format json", Fixtures.write(folder, "r.json", text)).status())
        .isEqualTo(2);
  }

  /** These files stand for what users have stored. They are never regenerated. */
  @ParameterizedTest
  @ValueSource(strings = {"format-1-run.json", "format-1-sweep.json", "format-1-fit.json"})
  void resultsOfEveryReleasedFormatOpenWhole(String name) throws IOException {
    Path file = Path.of("src/test/resources", name);
    assertHolds(
        kofn("report --format json", file, "--out", folder).json(),
        new ObjectMapper().readTree(file.toFile()));
  }

  private static void assertHolds(JsonNode now, JsonNode stored) {
    if (stored.isValueNode()) {
      assertThat(now).isEqualTo(stored);
    }
    stored.properties().forEach(field -> assertHolds(now.path(field.getKey()), field.getValue()));
    IntStream.range(0, stored.isArray() ? stored.size() : 0)
        .forEach(i -> assertHolds(now.path(i), stored.get(i)));
  }
}
