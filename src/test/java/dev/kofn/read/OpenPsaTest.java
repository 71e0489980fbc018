package dev.kofn.read;

import static dev.kofn.Fixtures.assertClose;
import static dev.kofn.Fixtures.kofn;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.kofn.BruteForce;
import dev.kofn.Fixtures;
import dev.kofn.Kofn;
import dev.kofn.RandomScenarios;
import dev.kofn.model.Scenario;
import dev.kofn.result.Result;
import dev.kofn.result.Verdict;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OpenPsaTest {
  private static final Path DATA = Path.of("..", "shared", "data");
  private static final String ABC = "<event name='A'/><event name='B'/><event name='C'/>";

  @TempDir Path folder;

  private static List<CSVRecord> expected(String set) throws IOException {
    assumeTrue(Files.isDirectory(DATA), "the public test models are not in " + DATA);
    return CSVParser.parse(
            DATA.resolve(set).resolve("expected.csv"),
            StandardCharsets.UTF_8,
            CSVFormat.DEFAULT.builder().setHeader().get())
        .getRecords();
  }

  private Path tree(String formula, String expressionOfA) {
    return Fixtures.write(
        folder,
        "t.xml",
        """
        <!DOCTYPE opsa-mef>
        <opsa-mef><define-fault-tree name='t'>
        <define-gate name='top'>%s</define-gate>
        <define-basic-event name='A'>%s</define-basic-event>
        <define-basic-event name='B'><float value='0.2'/></define-basic-event>
        <define-basic-event name='C'><float value='0.3'/></define-basic-event>
        </define-fault-tree></opsa-mef>
        """
            .formatted(formula, expressionOfA));
  }

  private static double failure(Scenario scenario) {
    return Fixtures.last(Kofn.create().exact(scenario)).exact().pFailure();
  }

  @Test
  void everySampleModelGivesScramsAnswer() throws IOException {
    assertThat(expected("mef"))
        .hasSizeGreaterThan(30)
        .allSatisfy(
            row -> {
              Path[] files =
                  Stream.of(row.get("files").split(" "))
                      .map(DATA.resolve("mef")::resolve)
                      .toArray(Path[]::new);
              assertClose(
                  failure(
                      Kofn.loadFaultTree(
                          row.get("top"), Double.parseDouble(row.get("mission_time")), files)),
                  Double.parseDouble(row.get("probability")),
                  1e-5);
            });
  }

  /** False alarms: 1 in 10,000 a tree. */
  @Test
  void theIndustrialTreesGiveScramsAnswerInBothEngines() throws IOException {
    assertThat(expected("aralia"))
        .filteredOn(row -> row.get("source").contains("exact"))
        .hasSize(19)
        .allSatisfy(
            row -> {
              Result result =
                  Kofn.create()
                      .trials(300_000)
                      .run(Kofn.load(DATA.resolve("aralia").resolve(row.get("tree") + ".xml")))
                      .first();
              assertClose(
                  result.exact().pFailure(), Double.parseDouble(row.get("p_failure")), 5e-6);
              assertThat(result.verdict()).as(row.get("tree")).isEqualTo(Verdict.AGREES);
            });
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "<nand>%s</nand> | 0.994",
        "<nor>%s</nor> | 0.504",
        "<iff>%s</iff> | 0.404",
        "<xor>%s</xor> | 0.404",
        "<cardinality min='1' max='2'>%s</cardinality> | 0.49",
        "<imply><event name='A'/><imply><event name='B'/><event name='C'/></imply></imply> | 0.986",
        "<and><constant value='true'/><atleast min='2'>%s</atleast></and> | 0.098"
      })
  void connectives(String formula, double expected) {
    assertClose(failure(Kofn.load(tree(formula.formatted(ABC), "<float value='0.1'/>"))), expected);
  }

  @ParameterizedTest
  @CsvSource({
    "exponential, 0.001 100, 0.0951626",
    "GLM, 0.02 0.001 0.01 100, 0.0673055",
    "Weibull, 1000 2 100 600, 0.221199",
    "periodic-test, 0.001 100 50 300, 0.0487706",
    "periodic-test, 0.001 0.05 100 50 300, 0.0548235",
    "periodic-test, 0.001 0.002 0.05 100 50 0.01 10 1 0.9 0.02 300, 0.0662795",
    "lognormal-deviate, -5 0.5, 0.00763509",
    "div, 1 4 2, 0.125"
  })
  void expressionsGiveScramsValues(String tag, String arguments, double expected) {
    assertClose(
        failure(
            Kofn.load(
                tree(
                    "<event name='A'/>",
                    "<"
                        + tag
                        + ">"
                        + arguments.replaceAll("(\\S+)", "<float value='$1'/>")
                        + "</"
                        + tag
                        + ">"))),
        expected,
        5e-6);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          <gate name='top'/> | <float value='0.1'/> | 3 | cycle: top -> top
          <event name='AA'/> | <float value='0.1'/> | 3 | did you mean 'A'?
          <gate name='A'/> | <float value='0.1'/> | 3 | is defined as a basic-event
          <event name='A'/> | <float value='1.5'/> | 4 | not from 0 to 1
          <event name='A'/> | <extern-function name='f'/> | 4 | <extern-function> is not supported
          <event name='A'/> | <div><int value='1'/><int value='0'/></div> | 4 | no finite value
          <event name='A'/> | &secret; | 4 | secret
          <include file='https://example.invalid/a.xml'/> | <float value='0.1'/> | 3 | only local files
          <include file='t.xml'/> | <float value='0.1'/> | 3 | read twice
          """)
  void aBadModelIsRefusedByName(String formula, String expression, int line, String cause) {
    Fixtures.Run run = kofn("exact", tree(formula, expression));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("t.xml:" + line + ":", cause);
  }

  @Test
  void aChainOfTenThousandGatesIsRunAndReported() throws IOException {
    String gates =
        IntStream.range(0, 10_000)
            .mapToObj(
                i ->
                    "<define-gate name='g%d'><%s><event name='%s'/><event name='%s'/></%2$s></define-gate>\n"
                        .formatted(
                            i,
                            i % 2 == 0 ? "or" : "and",
                            i % 2 == 0 ? "a" : "b",
                            i == 9999 ? "b" : "g" + (i + 1)))
            .collect(joining());
    Path file =
        Fixtures.write(
            folder,
            "chain.xml",
            "<opsa-mef><define-fault-tree name='t'>"
                + gates
                + "<define-basic-event name='a'><float"
                + " value='0.1'/></define-basic-event><define-basic-event name='b'><float"
                + " value='0.2'/></define-basic-event></define-fault-tree></opsa-mef>");
    assertClose(
        kofn("run --trials 1e5 --format json --out", folder.resolve("out"), file)
            .json()
            .at("/results/0/exact/p_failure")
            .asDouble(),
        0.28);
  }

  @Test
  void anExportedSystemReadsBackTheSame() {
    for (long seed = 0; seed < 40; seed++) {
      Scenario scenario = RandomScenarios.of(seed);
      assertClose(failure(Kofn.load(exported(scenario))), new BruteForce(scenario).failure());
    }
  }

  @Test
  void scramReadsAnExportedSystemTheSame() throws IOException, InterruptedException {
    assumeTrue(Fixtures.isInstalled("scram"), "SCRAM is not on the PATH");
    for (long seed = 0; seed < 40; seed++) {
      Scenario scenario = RandomScenarios.of(seed);
      String file = exported(scenario).toString();
      Fixtures.Run scram =
          Fixtures.launch(
              folder,
              Map.of(),
              List.of("scram", "--bdd", "--probability", "true", "--limit-order", "1", file));
      Matcher answer =
          Pattern.compile("<sum-of-products name=\"top\"[^>]*probability=\"([^\"]+)")
              .matcher(scram.out());
      assertThat(answer.find()).as(scram.err()).isTrue();
      assertClose(Double.parseDouble(answer.group(1)), new BruteForce(scenario).failure(), 1e-5);
    }
  }

  private Path exported(Scenario scenario) {
    Path file = Fixtures.write(folder, "s.yaml", scenario.toText());
    return Fixtures.write(folder, "e.xml", kofn("export", file).out());
  }

  @Test
  void anExportedContrastKeepsItsCommonCauses() {
    assertClose(
        failure(
            Kofn.load(
                Fixtures.write(
                    folder,
                    "e.xml",
                    kofn("export scenarios/helicopters.yaml --case sandstorm").out()))),
        0.281185908893);
  }
}
