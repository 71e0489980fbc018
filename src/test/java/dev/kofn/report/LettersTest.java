package dev.kofn.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kofn.Fixtures;
import dev.kofn.Kofn;
import dev.kofn.model.Scenario;
import dev.kofn.support.Spelling;
import java.nio.file.Path;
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
  void aLongNameIsCutBetweenLetters() {
    assertThat(Spelling.quote("a" + "\uD83D\uDE81".repeat(100)))
        .isEqualTo("'a" + "\uD83D\uDE81".repeat(79) + "...'");
  }
}
