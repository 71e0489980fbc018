package dev.kofn.report;

import static dev.kofn.Fixtures.kofn;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kofn.Fixtures;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReadingTest {
  @TempDir Path folder;

  private Fixtures.Run exact(String scenario) {
    return kofn("exact", Fixtures.write(folder, "s.yaml", scenario));
  }

  @Test
  void aSingleBlockIsOneLineWithItsFiguresAsTyped() {
    assertThat(exact("time: 1y\n" + Fixtures.kOfN(17, 20, "{afr: 0.4%, mttr: 6.5d}")).prose())
        .contains(
            "Read as 20 parts, over 1 year: needs at least 17 of 20: 20 x x (failure_rate:"
                + " 0.4%/year, mttr: 6.5 days)");
  }

  @Test
  void aBareNumberShowsTheUnitThatItTook() {
    assertThat(exact("time: 5 d\n" + Fixtures.kOfN(1, 1, "{mttf: 1000}")).prose())
        .contains("mttf: 1000 days");
  }

  @Test
  void nestedBlocksAreATree() {
    assertThat(exact(Fixtures.GYROS).out())
        .contains(
            """
              Read as 8 parts:
                needs at least 2 of 4
                  4 x gyro: each needs any 1 of 2
                    2 x x (reliability: 0.5255)
            """);
  }

  @Test
  void aLongListIsCutShortAndNamesItsExtremes() {
    String parts =
        IntStream.range(10, 90).mapToObj(i -> "p" + i + ": 0." + i).collect(joining(", "));
    String members = IntStream.range(10, 90).mapToObj(i -> "p" + i).collect(joining(", "));
    assertThat(exact("parts: {" + parts + "}\nsystem: {any_of: [" + members + "]}").prose())
        .contains(
            "Read as 80 parts",
            "70 more",
            "best part is p89 (reliability: 0.89), and the worst is p10")
        .doesNotContain("p50");
  }
}
