package dev.kofn.cli;

import static dev.kofn.Fixtures.assertClose;
import static dev.kofn.Fixtures.kofn;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.kofn.Fixtures;
import dev.kofn.dependence.DependenceModel;
import dev.kofn.model.Probability;
import dev.kofn.report.words.Digits;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ServiceLoader;
import javax.imageio.ImageIO;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RunCommandTest {
  @TempDir Path folder;

  /** False alarms: 1 in 10,000, the verdicts' own rate. */
  @Test
  void everyShippedScenarioAgreesAndItsClaimHolds() throws IOException {
    Fixtures.Run run = kofn("run scenarios --trials 1e6 --format json");
    assertThat(run.status()).isZero();
    assertThat(run.json().get("results"))
        .hasSizeGreaterThan(12)
        .allSatisfy(
            result -> {
              assertThat(result.get("verdict").asText())
                  .as("%s, %s", result.get("scenario"), result.get("case"))
                  .isEqualTo("agrees");
              if (result.get("case").asText().equals("independent")
                  && !result.get("claim").isNull()) {
                assertThat(result.get("claim").asText()).isEqualTo("holds");
              }
            });
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--trials 300_001",
        "--precision 2% --trials 3e5",
        "--engine plain --trials 70_000"
      })
  void theBytesDependOnTheSeedAndNotOnTheThreads(String options) {
    String command =
        "run scenarios/gyros.yaml scenarios/little-evidence.yaml scenarios/bridge.yaml"
            + " scenarios/displays-with-repair.yaml --format json "
            + options;
    String one = kofn(command + " --threads 1").out();
    assertThat(kofn(command + " --threads 7").out()).isEqualTo(one).contains("\"failures\"");
    String gyros = "run scenarios/gyros.yaml --format json " + options;
    assertThat(kofn(gyros + " --seed 2").out().replace("\"seed\": 2", "\"seed\": 1"))
        .isNotEqualTo(kofn(gyros).out())
        .contains("\"failures\"");
  }

  @Test
  void theFileLessFormTakesAContrast() throws IOException {
    JsonNode contrast =
        kofn("run --at-least 6 --of 8 --reliability 0.8 --beta 0.1 --format json")
            .json()
            .at("/results/1");
    assertClose(contrast.at("/exact/p_failure").asDouble(), 0.183201075621);
    assertClose(contrast.at("/versus_independent/ratio").asDouble(), 0.183201075621 / 0.20308224);
    assertThat(contrast.at("/versus_independent/verdict").asText()).isEqualTo("differs");
  }

  @Test
  void aWrongClaimExitsWithOne() {
    Fixtures.Run run =
        kofn("exact", Fixtures.write(folder, "wrong.yaml", Fixtures.HELICOPTERS + "claim: 0.81"));
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.prose()).contains("0.81 is WRONG: the exact value is 0.796918");
  }

  @Test
  void textFitsInAHundredColumnsAndComesWithAChart() throws IOException {
    String text =
        Fixtures.with(Fixtures.HELICOPTERS, "model: beta, parts: x, beta: 0.1")
                .replace("{c:", "{" + "a long name ".repeat(12) + ":")
            + "target: 0.8";
    Fixtures.Run run = kofn("run --out", folder, Fixtures.write(folder, "long.yaml", text));
    assertThat(run.out().lines()).allMatch(line -> line.length() <= 100);
    assertThat(run.prose()).contains("0.796918", "agrees", "only 0.902 times as likely");
    assertThat(ImageIO.read(folder.resolve("long-contrast.png").toFile()).getWidth())
        .isEqualTo(1920);
  }

  @Test
  void aNearCertainResultIsNotRoundedToOne() {
    assertThat(kofn("exact --fails-when 4 --of 4 --unreliability 1e-5").prose())
        .contains("Unreliability", "independent 1e-20");
    assertThat(kofn("exact --fails-when 400 --of 400 --unreliability 1e-5").prose())
        .contains("below 1e-300");
    assertThat(Digits.of(Probability.parse("1e-20").not())).isEqualTo("1 - 1e-20");
  }

  @Test
  void csvFlattensTheFieldsAndKeepsNamesAsText() throws IOException {
    Path file = Fixtures.write(folder, "a.yaml", "name: =1+1, or so\n" + Fixtures.HELICOPTERS);
    CSVRecord row =
        CSVParser.parse(
                kofn("run --format csv --trials 1000", file).out(),
                CSVFormat.DEFAULT.builder().setHeader().get())
            .getRecords()
            .get(0);
    assertThat(row.toMap())
        .containsEntry("scenario", "'=1+1, or so")
        .containsEntry("exact_p_failure", "0.20308224")
        .containsEntry("simulated_trials", "1000")
        .containsKey("simulated_interval_low");
  }

  @Test
  void initWritesAScenarioThatPassesAndNeverReplacesAFile() {
    Path file = folder.resolve("mine.yaml");
    assertThat(kofn("init", file).status()).isZero();
    assertThat(kofn("exact", file).status()).isZero();
    assertThat(kofn("init", file).status()).isEqualTo(2);
  }

  @Test
  void theSchemaAndTheCompletionScriptKnowTheKeysAndOptions() throws IOException {
    JsonNode modelKeys = kofn("schema").json().at("/$defs/model/properties");
    assertThat(ServiceLoader.load(DependenceModel.class))
        .isNotEmpty()
        .allSatisfy(model -> assertThat(model.keys()).allMatch(modelKeys::has));
    assertThat(kofn("completion").out()).contains("coverage", "--at-least", "clopper-pearson");
  }
}
