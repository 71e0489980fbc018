package dev.kofn.cli;

import static dev.kofn.Fixtures.kofn;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kofn.Fixtures;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BadInputTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          parts:~  x: 1.2~system: x | 2 | from 0 to 1, but this is 1.2
          parts:~  x: NaN~system: x | 2 | 'NaN' is not a probability
          parts:~  x: 80~system: x | 2 | write 80%
          parts:~  x: {reliability: 0,8}~system: x | 2 | decimal comma
          parts:~  x: {reliabilty: 0.8}~system: x | 2 | did you mean 'reliability'?
          parts:~  x: 0.8~  x: 0.9~system: x | 3 | repeated
          parts: {x: 0.8}~system: {at_least: 5, of: 4 x x} | 2 | at_least is 5
          parts: {x: 0.8}~system: {at_least: 1.5, of: 4 x x} | 2 | whole number
          parts: {sensor: 0.8}~system: {any_of: 2 x senosr} | 2 | did you mean 'sensor'?
          parts: {x: 0.8}~sytem: x | 2 | did you mean 'system'?
          blocks:~  a: {not: b}~  b: {not: a}~system: a | 3 | cycle: a -> b -> a
          parts: {x: {reliability: 0.8, shared: true}}~system: {any_of: 2 x x} | 2 | is shared
          parts: {x: 0.8}~system: 2 x x | 2 | how many
          parts: {x: 0.8~system: x | 2 | not valid YAML
          parts: {x: 0.8}~system: x~---~system: x | 4 | second document
          parts: {x: 0.8}~system: x~contrasts:~  c: {model: betta, parts: x} | 4 | did you mean 'beta'?
          parts: {x: 0.8}~system: x~contrasts:~  c: {model: beta, parts: x, bta: 0.1} | 4 | did you mean 'beta'?
          parts: {x: 0.8}~system: x~contrasts:~  c: {model: beta, parts: x, beta: 2} | 4 | from 0 to 1
          parts: {x: 0.8}~system: x~contrasts:~  c: {model: shock, parts: x, chance: 0.5, fails: 0.5} | 4 | extra: true
          parts: {x: 0.8}~system: x~contrasts:~  c: [{model: beta, parts: x, beta: 0}, {model: correlated, parts: x, correlation: 0}, {model: correlated, parts: x, correlation: 0}] | 4 | 'x' is in two groups
          parts: {x: 0.8}~blocks: {b: {all_of: 100000 x x}}~system: {all_of: 100000 x b} | 3 | limit of 2,000,000
          """)
  void aBadFileIsRefusedWithItsLineAndCause(String text, int line, String cause) {
    Path file = Fixtures.write(folder, "bad.yaml", text.replace('~', '\n'));
    Fixtures.Run run = kofn("run --format json", file);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err())
        .startsWith("kofn: " + file + ":" + line + ": ")
        .contains(cause)
        .hasLineCount(1);
    assertThat(run.out()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          run | name a scenario file
          run missing.yaml | missing.yaml: no such file
          run --at-least 9 --of 8 --reliability 0.8 | at_least is 9
          run --at-least 6 --of 8 --reliability NaN | not a probability
          run --at-least 6 --exactly 2 --of 8 --reliability 0.8 | only one of
          run scenarios --trials 0 | trials must lie
          run scenarios --trials 1e16 | limit of 1e15
          run scenarios --trials 2.5 | not a whole number
          run scenarios --confidence 1 | confidence must lie
          run scenarios --trails 5 | --trials
          run scenarios/unequal-items.yaml --beta 0.1 | forms no group
          """)
  void misuseIsRefused(String command, String cause) {
    Fixtures.Run run = kofn(command);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(cause).doesNotContain("Exception");
  }
}
