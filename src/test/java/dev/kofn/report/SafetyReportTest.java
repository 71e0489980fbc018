package dev.kofn.report;

import static dev.kofn.Fixtures.assertClose;
import static dev.kofn.Fixtures.kofn;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.kofn.Fixtures;
import dev.kofn.Kofn;
import dev.kofn.result.CurvePoint;
import dev.kofn.result.Moment;
import dev.kofn.result.Result;
import dev.kofn.result.Verdict;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is said and drawn of a PFDavg, and of a what-if. */
class SafetyReportTest {
  private static final String PAIR =
      "--at-least 1 --of 2 --failure-rate 2.5e-6/h --test-interval 1y --time 10y --measure"
          + " average_availability";

  @TempDir Path folder;

  private static String prose(Fixtures.Run run) {
    return run.out().replaceAll("\\s+", " ");
  }

  @ParameterizedTest
  @CsvSource({
    "0.1, 0",
    "0.0999, 1",
    "0.01, 1",
    "0.001, 2",
    "0.000999, 3",
    "1e-4, 3",
    "1e-5, 4",
    "1e-9, 4"
  })
  void aBandHoldsItsLowerLimit(String pfd, int sil) {
    String scenario =
        "measure: average_availability\nsystem: x\nparts: {x: {unavailability: " + pfd + "}}";
    assertThat(Kofn.create().exact(Kofn.parse(scenario)).first().sil()).isEqualTo(sil);
  }

  @Test
  void otherMeasuresAndWideIntervalsHaveNoBand() throws IOException {
    assertThat(Kofn.create().exact(Kofn.parse(Fixtures.DISPLAYS)).first().sil()).isNull();
    assertThat(
            prose(kofn("run --no-exact --method direct --trials 100 " + PAIR + " --out", folder)))
        .contains("does not settle its SIL band");
  }

  @Test
  void textPageAndChartNameTheFigureAndItsBand() throws IOException {
    String text =
        prose(kofn("run --trials 1000 --method direct --beta 0.1 " + PAIR + " --out", folder));
    assertThat(text)
        .contains(
            "PFDavg (the average",
            "band of SIL 3",
            "band of SIL 2",
            "82.7 minutes of downtime a year.")
        .doesNotContain("average_", "reliability");
    assertThat(Files.readString(folder.resolve("report.html")))
        .contains("band of SIL 2", "the PFDavg is 0.00122 (SIL 2)");
    assertThat(kofn("exact --format csv " + PAIR).out()).contains(",sil");
  }

  /** The curve's points disagree by chance in one seed of 10,000. */
  @Test
  void theSawToothFollowsTheAgeSinceTheLastTest() {
    Result result =
        Kofn.create()
            .trials(5000)
            .run(
                Kofn.parse(
                    "measure: average_availability\n"
                        + "time: 20\n"
                        + "system: x\n"
                        + "parts: {x: {mttf: 2, test_interval: 1}}"))
            .first();
    DoubleUnaryOperator down = time -> -Math.expm1(-(time - Math.ceil(time) + 1) / 2);
    assertThat(result.sawTooth()).extracting(CurvePoint::time).contains(1.0, 7.0, 20.0).isSorted();
    result
        .sawTooth()
        .forEach(point -> assertClose(point.pFailure(), down.applyAsDouble(point.time()), 1e-7));
    result
        .curve()
        .forEach(moment -> assertClose(moment.exact(), down.applyAsDouble(moment.time())));
    assertThat(result.curve()).hasSize(20).extracting(Moment::verdict).containsOnly(Verdict.AGREES);
  }

  @Test
  void aWhatIfIsNotCalledDependence() {
    String change = "model: change, parts: x, to: {reliability: 0.99}";
    assertThat(
            prose(
                kofn(
                    "exact",
                    Fixtures.write(folder, "a.yaml", Fixtures.with(Fixtures.DISPLAYS, change)))))
        .contains("times as likely as without the change");
    assertThat(
            prose(
                kofn(
                    "exact",
                    Fixtures.write(
                        folder,
                        "b.yaml",
                        Fixtures.with(
                            Fixtures.DISPLAYS, change, "model: beta, parts: x, beta: 0.1")))))
        .contains("as with the parts unchanged and independent")
        .doesNotContain("each part fails as often as before");
  }

  @Test
  void anAverageIsNotExportedButAMomentIs() {
    assertThat(kofn("export " + PAIR).err())
        .contains("asks for an average", "--measure availability");
    String tree = kofn("export " + PAIR.replace("average_", "").replace("10y", "9.5y")).out();
    assertClose(
        Kofn.create()
            .exact(Kofn.load(Fixtures.write(folder, "t.xml", tree)))
            .first()
            .exact()
            .pFailure(),
        Math.pow(Math.expm1(-2.5e-6 * 4380), 2));
  }

  @ParameterizedTest
  @CsvSource({
    "Proof test interval (months), 12",
    "T1 [h], 8760",
    "TI, 1 year",
    "Test interval (years), 1"
  })
  void anFmedaGivesItsPfdAvg(String heading, String interval) throws IOException {
    Path table =
        Fixtures.write(
            folder,
            "t.csv",
            "part,λDU (FIT),λDD (FIT),MTTR (h),Diagnostic test interval (s),"
                + heading
                + ",qty\nvalve,2500,9000,8,5,"
                + interval
                + ",2\n");
    JsonNode result =
        kofn("exact --at-least 1 --time 10y --measure average_availability --format json", table)
            .json();
    assertClose(result.at("/results/0/exact/p_failure").asDouble(), 1.57455944566e-4, 1e-7);
  }
}
