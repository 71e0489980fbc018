package dev.kofn.read.table;

import static dev.kofn.Fixtures.assertClose;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.kofn.Fixtures;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkbookTest {
  /** Styles 1 to 4: h:mm, a date, a number in days, and struck through. */
  private static final String STYLES =
      """
      <styleSheet><numFmts><numFmt numFmtId="164" formatCode='0.0 "days"'/></numFmts>
      <fonts><font/><font><strike/></font></fonts>
      <cellXfs><xf numFmtId="0"/><xf numFmtId="20"/><xf numFmtId="14"/><xf numFmtId="164"/><xf fontId="1"/></cellXfs>
      </styleSheet>\
      """;

  private static final String HEADER =
      "<row>" + text("Part") + text("MTBF (h)") + text("MTTR") + text("Checked") + "</row>";
  private static final String PUMP = text("pump") + "<c><v>1000</v></c>";

  @TempDir Path folder;

  private static String text(String text) {
    return "<c t='inlineStr'><is><t>" + text + "</t></is></c>";
  }

  private Fixtures.Run run(String calculation, String columns, String rows) throws IOException {
    Map<String, String> files =
        Map.of(
            "_rels/.rels",
            "<Relationships><Relationship Type='x/officeDocument'"
                + " Target='xl/book.xml'/></Relationships>",
            "xl/_rels/book.xml.rels",
            "<Relationships><Relationship Id='a' Type='x/worksheet'"
                + " Target='/xl/a.xml'/><Relationship Type='x/styles'"
                + " Target='styles.xml'/></Relationships>",
            "xl/book.xml",
            "<workbook xmlns:r='r'><sheets><sheet name='Parts' r:id='a'/></sheets><calcPr "
                + calculation
                + "/></workbook>",
            "xl/styles.xml",
            STYLES,
            "xl/a.xml",
            "<worksheet><cols>"
                + columns
                + "</cols><sheetData>"
                + HEADER
                + rows
                + "</sheetData></worksheet>");
    Path file = folder.resolve("t.xlsx");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      for (Map.Entry<String, String> entry : files.entrySet()) {
        zip.putNextEntry(new ZipEntry(entry.getKey()));
        zip.write(entry.getValue().getBytes(StandardCharsets.UTF_8));
      }
    }
    return Fixtures.kofn("exact --at-least 1 --measure availability --format json", file);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          <c s='1'><v>0.5</v></c>
          <c s='3'><v>0.5</v></c>
          <c><f>3*4</f><v>12</v></c>
          <c><v>12</v></c><c t='d'><v>2024-03-01T00:00:00</v></c>
          <c><v>12</v></c><c t='str'><f>""</f><v></v></c>
          <c><v>12</v></c><c t='e'><v>#N/A</v></c>
          """)
  void aRepairOfTwelveHoursIsThatInAnyForm(String cells) throws IOException {
    String emptyFormulas = "<row><c t='str'><f>\"\"</f><v/></c></row>";
    JsonNode report = run("", "", "<row>" + PUMP + cells + "</row>" + emptyFormulas).json();
    assertClose(report.at("/results/0/exact/p_failure").asDouble(), 12.0 / 1012);
    assertThat(report.get("warnings")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          <c><f>3*4</f><v>0</v></c> | '=3*4' was never calculated
          <c><f>3*4</f><v/></c> | '=3*4' was never calculated
          <c s='2'><v>45352</v></c> | '2024-03-01' under 'MTTR' is a date
          <c t='e'><f>1/0</f><v>#DIV/0!</v></c> | the error '#DIV/0!'
          """)
  void aCellWithNoFigureIsRefused(String cell, String cause) throws IOException {
    Fixtures.Run run = run("fullCalcOnLoad='1'", "", "<row>" + PUMP + cell + "</row>");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("t.xlsx:2:", cause);
  }

  @Test
  void whatTheUserDoesNotSeeCountsWithAWarning() throws IOException {
    JsonNode report =
        run(
                "calcMode='manual'",
                "<col min='3' max='3' hidden='1'/>",
                "<row hidden='1'>" + PUMP + "<c s='4'><f>3*4</f><v>12</v></c></row>")
            .json();
    assertClose(report.at("/results/0/exact/p_failure").asDouble(), 12.0 / 1012);
    assertThat(report.get("warnings").toString())
        .contains("hidden or filtered out", "struck through", "out of date", "column C is hidden");
  }
}
