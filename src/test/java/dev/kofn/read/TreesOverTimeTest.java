package dev.kofn.read;

import static dev.kofn.Fixtures.assertClose;
import static dev.kofn.Fixtures.kofn;
import static dev.kofn.Fixtures.stoppingAfter;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import dev.kofn.Fixtures;
import dev.kofn.Kofn;
import dev.kofn.model.Measure;
import dev.kofn.model.Scenario;
import dev.kofn.result.Results;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TreesOverTimeTest {
  private static final String REPAIRED = "GLM(0, 1e-3, 0.1, t)";

  @TempDir Path folder;

  private Path and(String... events) {
    return Trees.write(folder, Trees.gate("and", events));
  }

  private static JsonNode exact(String options, Path file) throws IOException {
    return kofn("exact --format json" + options, file).json().at("/results/0");
  }

  @Test
  void repairedEventsGiveAnAvailabilityOrTheTrueReliability() throws IOException {
    Path file = and(REPAIRED, REPAIRED);
    assertThat(exact("", file).get("measure").asText()).isEqualTo("availability");
    assertClose(exact("", file).at("/exact/p_failure").asDouble(), Math.pow(1.0 / 101, 2));
    assertClose(
        exact(" --measure reliability", file).at("/exact/p_failure").asDouble(), 0.156285, 5e-6);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "mul(0.5, GLM(0.02, 1e-3, 0.1, t)) | is given by GLM",
        "GLM(0, 1e-3, 0.1, 100) | is given by its availability",
        "mul(0.5, periodic-test(2e-6, 4380, 4380, t)) | is given by periodic-test",
        "exponential(1e-5, mod(t, 730)) | is given by mod",
        "Weibull(5000, 2, 100, t) | is given by a formula for one moment"
      })
  void aReliabilityThatDoesNotFollowIsRefused(String event, String cause) {
    Path file = and(REPAIRED, event);
    assertThat(Kofn.load(file).measure()).isEqualTo(Measure.AVAILABILITY);
    Fixtures.Run run = kofn("exact --measure reliability", file);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("t.xml:4: 'e1' " + cause);
  }

  /** Wrapped in a product, an event stays a formula, which is worked out by other code. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "GLM(0.02, 1e-3, 0.01, t)",
        "GLM(0.02, 1e-4, 0, t)",
        "periodic-test(1e-4, 720, 0, t)",
        "periodic-test(1e-4, 720, 120, t)",
        "periodic-test(1e-3, 2e-3, 720, 120, t)",
        "periodic-test(1e-4, 0, 720, 120, t)"
      })
  void aRealPartStandsAsItsFormulaSays(String event) throws IOException {
    for (String time : List.of(" --time 100", " --time 840", " --time 8000")) {
      double formula = exact(time, and("mul(1, " + event + ")")).at("/exact/p_failure").asDouble();
      assertClose(exact(time, and(event)).at("/exact/p_failure").asDouble(), formula);
    }
  }

  @Test
  void aGroupOfTestedPartsKeepsItsMeaningAtOneMoment() throws IOException {
    Path file =
        Trees.write(
            folder,
            Trees.pair("0.1")
                .replace(
                    "<float value='0.01'/>",
                    Trees.expression("periodic-test(1e-4, 4380, 4380, t)")));
    double q = -Math.expm1(-0.438);
    assertClose(
        kofn("exact --format json", file).json().at("/results/1/exact/p_failure").asDouble(),
        0.1 * q + (1 - 0.1 * q) * Math.pow(0.9 * q, 2));
  }

  @Test
  void aPartThatMayStartFailedHasAReliability() throws IOException {
    assertClose(
        exact(" --measure reliability", and("GLM(0.02, 1e-4, 0.1, t)"))
            .at("/exact/p_success")
            .asDouble(),
        0.98 * Math.exp(-0.876));
  }

  /** SCRAM's trapezoids of 0.1 h miss half a step at each test, and it prints six digits. */
  @Test
  void scramFindsTheSameAverage() throws IOException, InterruptedException {
    assumeTrue(Fixtures.isInstalled("scram"), "SCRAM is not on the PATH");
    String gate =
        Trees.gate(
            "and",
            "GLM(0.02, 1e-3, 0.01, t)",
            "periodic-test(1e-4, 720, 360, t)",
            "periodic-test(2e-4, 0.05, 1000, 500, t)");
    Path file = Trees.write(folder, "<define-fault-tree name='t'>" + gate + "</define-fault-tree>");
    Fixtures.Run scram =
        Fixtures.launch(
            folder,
            Map.of(),
            List.of(
                "scram",
                "--bdd",
                "--probability",
                "true",
                "--sil",
                "true",
                "--time-step",
                "0.1",
                "--mission-time",
                "3000",
                file.toString()));
    Matcher answer = Pattern.compile("PFD-avg=\"([^\"]+)\"").matcher(scram.out());
    assertThat(answer.find()).as(scram.err()).isTrue();
    assertClose(
        exact(" --measure average_availability --time 3000", file)
            .at("/exact/p_failure")
            .asDouble(),
        Double.parseDouble(answer.group(1)),
        5e-4);
  }

  @Test
  void aTreeOfConstantsNamesNoTime() {
    assertThat(Kofn.load(and("0.1", "exponential(1e-3, 24)")).time()).isEmpty();
  }

  /** Each survives with probability exp(-87.6), and its opposite fails with that. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "exponential(0.01, t)",
        "exponential(0.01, 8760)",
        "Weibull(100, 1, 0, t)",
        "Weibull(50, 1, 4380, t)",
        "GLM(0, 0.01, 0, t)",
        "GLM(0, 0.02, 0, div(t, 2))",
        "periodic-test(0.02, 4380, 4380, t)",
        "periodic-test(0.01, 0.1, 9000, 9000, t)",
        "sub(1, exp(neg(mul(0.01, t))))",
        "sub(1, pow(sub(1, exponential(0.005, t)), 2))",
        "min(1, mul(1, ite(gt(t, 1), $p, 0)))",
        "mean($p, $p)"
      })
  void bothTailsAreKept(String event) throws IOException {
    String parameter =
        "<define-parameter name='p'>"
            + Trees.expression("exponential(0.01, t)")
            + "</define-parameter>";
    Path file = Trees.write(folder, Trees.gate("or", event) + parameter);
    assertClose(exact("", file).at("/exact/p_success").asDouble(), Math.exp(-87.6));
    Trees.write(folder, Trees.gate("or", "sub(1, " + event + ")") + parameter);
    assertClose(exact("", file).at("/exact/p_failure").asDouble(), Math.exp(-87.6));
  }

  @Test
  void aFormulaStaysInHoursWhateverTheUnitOfTheTime() throws IOException {
    assertClose(
        exact(" --time 9months", and("periodic-test(2e-6, 4380, 4380, t)"))
            .at("/exact/p_failure")
            .asDouble(),
        -Math.expm1(-2e-6 * 2190));
  }

  @Test
  void aCommonCauseFactorFollowsTheTime() throws IOException {
    JsonNode results =
        kofn(
                "sweep --vary time=1000,50000 --trials 1000 --format json",
                Trees.write(folder, Trees.pair("mul(1e-5, t)")))
            .json()
            .get("results");
    assertClose(results.at("/1/exact/p_failure").asDouble(), 1e-4 + (1 - 1e-4) * 0.0099 * 0.0099);
    assertClose(results.at("/3/exact/p_failure").asDouble(), 0.005 + 0.995 * 0.005 * 0.005);
  }

  @Test
  void aSweepOverTimeResumesFromItsResultsAlone() {
    Scenario tree =
        Kofn.load(
            Trees.write(
                folder,
                Trees.pair("mul(1e-5, t)")
                    .replace(
                        "<float value='0.01'/>",
                        Trees.expression("GLM(0.02, 1e-3, div(1, 7), t)"))));
    List<String> range = List.of("time=10:5000:3");
    Kofn kofn = Kofn.create().trials(200_000);
    Results partial = kofn.progress(stoppingAfter(500_000)).sweep(range, tree);
    assertThat(partial.partial()).isTrue();
    assertThat(Kofn.create().resume(partial))
        .isEqualTo(Kofn.create().trials(200_000).sweep(range, tree));
  }

  @Test
  void aTreeNestedDeeperThanYamlMayBeResumes() {
    StringBuilder formula = new StringBuilder("<event name='e1'/>");
    for (int level = 0; level < 300; level++) {
      String connective = level % 2 == 0 ? "or" : "and";
      formula
          .insert(0, "<" + connective + "><event name='e" + level % 3 + "'/>")
          .append("</" + connective + ">");
    }
    Path file =
        Trees.write(
            folder,
            Trees.gate("or", "0.1", "0.2", "0.3").replaceFirst("<or>.*</or>", formula.toString()));
    String unbroken = kofn("run --trials 1e4 --format json", file).out();
    assertThat(unbroken).contains("\"agrees\"");
    assertThat(kofn("run --format json --resume", Fixtures.write(folder, "r.json", unbroken)).out())
        .isEqualTo(unbroken);
  }

  @Test
  void aParameterUsedTwiceIsStoredOnce() {
    StringBuilder model = new StringBuilder(Trees.gate("or", "$p60"));
    for (int i = 0; i <= 60; i++) {
      String value = i == 0 ? "exponential(1e-4, t)" : "mean($p%d, $p%1$d)".formatted(i - 1);
      model.append(
          "<define-parameter name='p%d'>%s</define-parameter>"
              .formatted(i, Trees.expression(value)));
    }
    String text = Kofn.load(Trees.write(folder, model.toString())).toText();
    assertClose(Kofn.create().exact(Kofn.parse(text)).first().exact().pSuccess(), Math.exp(-0.876));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "mul(1e-3, t) | gives the probability 8.76",
        "exponential(-1, t) | an argument of exponential is outside its domain",
        "exponentail(1, t) | did you mean 'exponential'?",
        "GLM(1, t) | takes 4 arguments, but has 2",
        "1e-5 * t | needs a number, t or a call",
        "mul(1e-5, t | lacks a ')'"
      })
  void aBadFormulaIsRefusedWithItsLine(String formula, String cause) {
    Path file =
        Fixtures.write(
            folder, "s.yaml", "time: 8760\nparts:\n  a: {formula: '" + formula + "'}\nsystem: a\n");
    assertThat(kofn("exact", file).err()).contains("s.yaml:3:", cause);
  }
}
