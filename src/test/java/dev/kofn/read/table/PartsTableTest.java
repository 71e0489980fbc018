package dev.kofn.read.table;

import static dev.kofn.Fixtures.assertClose;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.kofn.Fixtures;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PartsTableTest {
  @TempDir Path folder;

  private Fixtures.Run run(String name, String text) {
    return Fixtures.kofn(
        "exact --at-least 2 --format json",
        Fixtures.write(folder, name, text.replace('~', '\n').replace('→', '\t')));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          t.txt | A 0.7~B 0.8~~C   0.75~D→0.9
          t.txt | main pump 1 0,7~B 0,8~C 0,75~D 90 %
          t.txt | # Items~name failure probability~A 0.3~B 0.2~C 0.25~D 0.1
          t.csv | A,0.7~B,0.8~C,3/4~D,90%
          t.csv | Parts of the plant~~Name;Reliability~A;0,7~B;0,8~;~C;0,75~D;0,9
          t.csv | Failure Probability (%),Part,Notes~30,A,"new, untried"~20,B~25,C~10,D
          t.tsv | part→q~泵→0.3~насос→0.2~C→0.25~D→0.1
          """)
  void everyUsualFormGivesTheTextbookAnswer(String name, String text) throws IOException {
    assertClose(run(name, text).json().at("/results/0/exact/p_success").asDouble(), 0.971);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
              t.txt | A 80~B 0.9~C 0.9 | 1 | write 80%
              t.txt | A abc~B 0.9~C 0.9 | 1 | 'abc' is not a probability
              t.txt | A~B 0.9~C 0.9 | 1 | needs a name and a reliability
              t.txt | A 0.9 0.1~B 0.9 0.1 | 1 | two figures
              t.csv | A,0,9~B,0,8 | 1 | with a point
              t.csv | name,reliability~A,0,9~B,0,8 | 2 | decimal comma
              t.csv | Name,Ausfall~A,0.1~B,0.2 | 1 | nor a heading
              t.csv | A,0.9~~A,0.8 | 3 | repeated
          t.csv | A,0.3~B,0.4~Total,0.7 | 3 | looks like a summary
              t.csv | name,reliability %~A,0.9~B,0.8 | 2 | look like fractions
          """)
  void whatCouldBeMisreadIsRefused(String name, String text, int line, String cause) {
    Fixtures.Run run = run(name, text);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(name + ":" + line + ":", cause);
  }

  @Test
  void aWorkbookWithPercentCellsIsReadAndTakesOneBetaGroup() throws IOException {
    JsonNode results =
        Fixtures.kofn("exact src/test/resources/items.xlsx --at-least 2 --beta 0.2 --format json")
            .json();
    assertClose(results.at("/results/0/exact/p_failure").asDouble(), 0.029);
    assertClose(results.at("/results/1/exact/p_failure").asDouble(), 0.0427041155463);
  }
}
