package dev.kofn.read.table;

import static dev.kofn.Fixtures.assertClose;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.kofn.Fixtures;
import dev.kofn.Kofn;
import dev.kofn.model.Relation;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables as engineers keep them. The expected values are closed forms, written beside them. */
class HeadingsTest {
  @TempDir Path folder;

  private Path table(String text) {
    return Fixtures.write(folder, "t.csv", text.replace('~', '\n'));
  }

  private JsonNode exact(String options, String text) throws IOException {
    return Fixtures.kofn("exact --format json " + options, table(text)).json();
  }

  private static double failure(JsonNode report) {
    return report.at("/results/0/exact/p_failure").asDouble();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Failure rate (/h)~a,2e-6",
        "FailureRate_per_hour~a,2×10⁻⁶",
        "FIT~a,2000",
        "FPMH~a,2",
        "λ (×10⁻⁶ h⁻¹)~a,2",
        "Failure rate [x1e-6/h]~a,2",
        "Failure rate (per million hours)~a,2",
        "Failures per 10^6 hours~a,2",
        "Failure rate (f/Mh)~a,2",
        "Failure rate (%/1000 h)~a,0.2",
        "FIT (failures per 1e9 h)~a,2000",
        "Failure rate (1/a)~a,0.01752",
        "AFR~a,1.752%",
        "AFR (%)~a,1.752",
        "Annualized failure rate~a,0.01752",
        "MTBF (h)~a,500 000",
        "MTBF @ 40°C (khrs)~a,500",
        "MTTF (years)~a,500000 h",
        "MTBF,Unit~a,500000,hours",
        "Failure rate~,[1e-6/h]~a,2",
        "MTBF (h),FPMH~a,500000,2"
      })
  void everySpellingOfTwoFailuresInAMillionHoursIsThat(String text) throws IOException {
    JsonNode report = exact("--at-least 1 --time 1y", "part," + text);
    assertClose(failure(report), -Math.expm1(-2e-6 * 8760));
    assertThat(report.get("warnings")).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"R(1000)", "Reliability per 1000 cycles", "Reliability (10000 h)"})
  void aMissionInAHeadingIsNoFactor(String heading) throws IOException {
    assertClose(failure(exact("--at-least 1", "part," + heading + "~a,0.9")), 0.1);
  }

  @Test
  void lifeAndRepairMayHaveDifferentUnits() throws IOException {
    assertClose(
        failure(
            exact("--at-least 1 --measure availability", "part,MTTF (years),MTTR (hours)~a,10,24")),
        24.0 / (87_600 + 24));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Qty (pcs)",
        "No. of units",
        "# of units",
        "Units",
        "Drive count",
        "Qty.",
        "Anzahl",
        "Number installed"
      })
  void quantitiesCount(String heading) throws IOException {
    assertClose(
        failure(exact("--at-least 2", "Part," + heading + ",Reliability~Pump,2,0.9~Valve,1,0.8")),
        1 - 0.954);
  }

  /** Each is a series system over a year, so its failure is 1 - exp(-hazard). */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Prediction,PSU~Rev,1~~Item,Description,Qty,λp (FPMH),Total λ (FPMH)~1,Capacitor,4,0.012,0.048~2,MOSFET,2,0.35,0.7~,Total,,,0.748~Note: at 40 C | 0.00655248 | 'Total λ (FPMH)' is ignored
          Tag,λSD (FIT),λDD (FIT),λDU (FIT),Proof test (months),MTTR (h)~PT-1,84,258,32,12,8 | 0.00028032 | no PFDavg
          Model,Size,Drive Count,Drive Days,AFR~A,4TB,"1,200","326,504",0.45%~B,8TB,8,700,1.85%~Totals,,"1,208",,0.46% | 5.548 | taken for a summary
          Teil;Anzahl;MTBF [Std];Tastgrad~Pumpe;2;10.000;0,5~Ventil;1;1.250.000;1 | 1.759008 | 'Tastgrad' is ignored
          Part,Failure rate (/h)~A,1e-5~B,2e-6~Total failure rate,1.2e-5 | 0.10512 | taken for a summary
          Part,MTBF (years)~A,10~B,40~System,8 | 0.125 | taken for a summary
          Part,FIT,Units per rack~A,1000,2 | 0.00876 | 'Units per rack' is ignored
          Part,FIT,Qty,Spares~A,1000,2,1~B,500,0,0 | 0.01752 | quantity of 0
          Part,Weibull shape,Characteristic life (years),Duty cycle~Seal,2,4,0.5 | 0.0625 | 'Duty cycle' is ignored
          """)
  void workingSheetsAreReadAndWhatIsLeftOutIsSaid(String text, double hazard, String warning)
      throws IOException {
    JsonNode report = exact("--fails-when 1 --time 1y", text);
    assertClose(failure(report), -Math.expm1(-hazard));
    assertThat(report.get("warnings").toString()).contains(warning);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          part;MTBF (h)~a;10.000~b;25.000 | 2 | could be 10000 or 10
          part,AFR~a,1.4 | 2 | could be a percentage
          part,Failure rate x 10^6~a,2 | 1 | is not clear
          part,Failure rate (per 24 h)~a,2 | 1 | is not clear
          part,MTBF (h),MTTR (m)~a,1000,3 | 1 | no unit that kofn knows
          part,MTBF (h),MTTR~a,1000,12:00 | 2 | hours and minutes, or minutes and seconds
          part,MTBF (h),AFR~a,2500000,1.2% | 1 | they differ
          part,Unit,MTBF~a,years,10 | 1 | to the right of their figures
          part,Failure rate (per 5 million hours)~a,2 | 1 | is not clear
          part,Unavailability (min/year)~a,0.5 | 1 | is not clear
          part,Qty,Total FIT~a,2,100 | 1 | for one part or for all
          part,reliability~a,0.9~b,0.8~System,0.98 | 4 | looks like a summary
          Rev,1~a,0.9~b,0.8 | 1 | a title or a part
          sep="~a,0.9 | 1 | quotation mark
          """)
  void whatCouldMeanTwoThingsIsRefused(String text, int line, String cause) {
    Fixtures.Run run = Fixtures.kofn("exact --at-least 1 --time 1y", table(text));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("t.csv:" + line + ":", cause);
  }

  @Test
  void theColumnsAreListedAndHarmlessOnesGetNoWarning() {
    var scenario =
        Kofn.loadTable(
            table("No.,Part,Qty,Availability (%),Cost,Notes~1,System controller,2,99.5,120,new"),
            Relation.AT_LEAST,
            1);
    assertThat(scenario.sourceNotes())
        .containsExactly(
            "Columns used: 'Part' as name, 'Qty' as quantity, 'Availability (%)' as availability in"
                + " %. Ignored: 'No.', 'Cost', 'Notes'.");
    assertThat(scenario.warnings()).isEmpty();
  }

  @Test
  void aTitleAndATotalAreNoMissions() throws IOException {
    JsonNode fit =
        Fixtures.kofn(
                "fit --format json",
                table("Rev,1~flight,failed,of~A1,0,4~A2,1,4~A3,2,4~Total,3,12"))
            .json();
    assertThat(fit.get("missions").asInt()).isEqualTo(3);
    assertThat(fit.get("warnings").toString()).contains("t.csv:6:", "summary");
  }

  @Test
  void aTablePastTheLimitIsRefusedUnparsed() {
    // Parsing would stop at the open quote.
    assertThat(Fixtures.kofn("exact --at-least 1", table("\"" + "a,1\n".repeat(2_000_001))).err())
        .contains("more than the limit of 2,000,000 rows");
  }
}
