package dev.kofn.read;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kofn.Fixtures;
import dev.kofn.Kofn;
import dev.kofn.model.Relation;
import dev.kofn.model.Scenario;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CodePageTest {
  @TempDir Path folder;

  private Path save(String name, String text, String encoding) throws IOException {
    return Files.write(folder.resolve(name), text.getBytes(encoding));
  }

  @ParameterizedTest
  @CsvSource({
    "windows-1251,Насос,Клапан",
    "GBK,泵,阀门",
    "GBK,黄轨见存,b",
    "Shift_JIS,ポンプ,弁",
    "windows-1252,Düse,Größe"
  })
  void namesSurviveAndTheGuessIsShown(String encoding, String one, String other)
      throws IOException {
    Scenario table =
        Kofn.loadTable(
            save("t.csv", one + ",0.9\n" + other + ",0.8", encoding), Relation.AT_LEAST, 1);
    String yaml =
        "parts: {%1$s: 0.9, %2$s: 0.8}\nsystem: {at_least: 1, of: [%1$s, %2$s]}"
            .formatted(one, other);
    for (Scenario scenario : new Scenario[] {table, Kofn.load(save("s.yaml", yaml, encoding))}) {
      assertThat(scenario.parts()).containsOnlyKeys(one, other);
      assertThat(scenario.warnings())
          .singleElement()
          .asString()
          .contains(":1: the file is not UTF-8", one);
    }
  }

  @Test
  void aNamedEncodingNeedsNoGuess() throws IOException {
    Fixtures.Run run =
        Fixtures.kofn(
            "exact --at-least 1 --strict --encoding windows-1250",
            save("t.csv", "čerpadlo,0.9", "windows-1250"));
    assertThat(run.status()).isZero();
    assertThat(run.out()).contains("čerpadlo");
  }

  @Test
  void anXmlFileThatDeclaresNoEncodingIsToldWhichToDeclare() throws IOException {
    String tree =
        """
        <opsa-mef><define-fault-tree name="t"><define-gate name="top"><basic-event name="Насос"/></define-gate>
        <define-basic-event name="Насос"><float value="0.1"/></define-basic-event></define-fault-tree></opsa-mef>\
        """;
    assertThat(Kofn.load(save("t.xml", tree, "windows-1251")).warnings())
        .singleElement()
        .asString()
        .contains("encoding=\"windows-1251\"");

    Path whole = save("whole.xml", "<opsa-mef><include file=\"t.xml\"/></opsa-mef>", "UTF-8");
    assertThat(Kofn.loadFaultTree("top", 1, whole).warnings())
        .singleElement()
        .asString()
        .contains("t.xml", "encoding=\"windows-1251\"");
  }
}
