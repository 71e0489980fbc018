package dev.kofn.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kofn.Fixtures;
import dev.kofn.Kofn;
import dev.kofn.model.Scenario;
import dev.kofn.support.Spelling;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LettersTest {
  @TempDir Path folder;

  private static Scenario named(String name) {
    return Kofn.parse(Fixtures.HELICOPTERS).toBuilder().name(name).build();
  }

  @Test
  void anyNameGivesWellFormedCharts() throws Exception {
    Kofn.report(Kofn.create().exact(named("a \uD83D\uDE81 \uFFFE \uD800 <b>")), folder);
    assertThat(
            DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(folder.resolve("a-b-contrast.svg").toFile())
                .getDocumentElement()
                .getTextContent())
        .contains("a \uD83D\uDE81 \uFFFD \uFFFD <b>");
  }

  @Test
  void aLetterThatNoFontHasIsAWarning() throws IOException {
    // Unicode assigns nothing in plane 5.
    Path file = Fixtures.write(folder, "s.yaml", "name: a\uD900\uDC00\n" + Fixtures.HELICOPTERS);
    Fixtures.Run run = Fixtures.kofn("exact --strict --format json", file, "--out", folder);
    assertThat(run.status()).isEqualTo(2);
    assertThat(List.of(run.out(), run.err(), Files.readString(folder.resolve("report.html"))))
        .allMatch(text -> text.contains("no font here has some letters"));
  }

  @Test
  void aLongNameIsCutBetweenLetters() {
    assertThat(Spelling.quote("a" + "\uD83D\uDE81".repeat(100)))
        .isEqualTo("'a" + "\uD83D\uDE81".repeat(79) + "...'");
  }
}
