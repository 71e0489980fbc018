package dev.kofn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kofn.model.Scenario;
import dev.kofn.result.Fit;
import dev.kofn.result.Results;
import dev.kofn.result.Working;
import java.io.IOException;
import java.lang.reflect.RecordComponent;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InMemoryTest {
  private static final Scenario GYROS = Kofn.load(Path.of("scenarios/gyros.yaml"));
  private static final Fit FIT =
      Kofn.create().fit(Kofn.loadObservations(Path.of("scenarios/tables/missions.csv"), null));

  @TempDir Path folder;

  private void assertSameAsFiles(Report report) {
    assertThat(folder.resolve("report.html"))
        .content(StandardCharsets.UTF_8)
        .isEqualTo(report.page());
    assertThat(folder.resolve("results.json"))
        .content(StandardCharsets.UTF_8)
        .isEqualTo(report.json());
    assertThat(folder.resolve("results.csv"))
        .content(StandardCharsets.UTF_8)
        .isEqualTo(report.csv());
    assertThat(report.charts()).isNotEmpty();
    for (Chart chart : report.charts()) {
      assertThat(folder.resolve(chart.name() + ".svg"))
          .content(StandardCharsets.UTF_8)
          .isEqualTo(chart.svg());
      assertThat(folder.resolve(chart.name() + ".png")).hasBinaryContent(chart.png());
    }
  }

  @Test
  void aReportInMemoryIsThatOfTheFolderAndTheTerminal() throws IOException {
    Results results = Kofn.create().exact(GYROS);
    Kofn.report(results, folder);
    assertSameAsFiles(Report.of(results));
    assertThat(Report.of(results).text())
        .isEqualTo(Fixtures.kofn("exact scenarios/gyros.yaml").out());
  }

  @Test
  void aFitHasAReportToo() throws IOException {
    Fit warned = FIT.withMoreWarnings(List.of("mind the gap"));
    Kofn.report(warned, folder);
    assertSameAsFiles(Report.of(warned));
    assertThat(Report.of(warned).json()).contains("\"warnings\": [ \"mind the gap\" ]");
  }

  @Test
  void exportGivesWhatTheCommandPrints() {
    assertThat(Kofn.create().export(GYROS, "bad sensor lot"))
        .contains("<opsa-mef>")
        .isEqualTo(Fixtures.kofn("export scenarios/gyros.yaml --case", "bad sensor lot").out());
  }

  @Test
  void nothingInAResultCanBeChanged() throws ReflectiveOperationException, IOException {
    Kofn kofn = Kofn.create().trials(1000).method(dev.kofn.result.Method.DIRECT);
    Scenario timed = Kofn.parse(Fixtures.kOfN(2, 3, "{mttf: 9}") + "time: 1\ntarget: 0.9");
    Results sweep = kofn.sweep(List.of("time=1:2:2"), timed);
    List<Object> all =
        List.of(
            FIT,
            Kofn.coefficients(3),
            sweep,
            Kofn.loadResults(Files.writeString(folder.resolve("r.json"), Report.of(sweep).json())),
            kofn.solve("time", timed),
            kofn.coverage(2, timed),
            kofn.trace(1).show(Working.values()).run(Kofn.parse(Fixtures.GYROS), GYROS, timed));
    assertFrozen(all, "results");
  }

  private static void assertFrozen(Object value, String where) throws ReflectiveOperationException {
    if (value instanceof List<?> list) {
      assertThatThrownBy(() -> list.add(null), where)
          .isInstanceOf(UnsupportedOperationException.class);
      assertThatThrownBy(() -> list.set(0, null), where)
          .isInstanceOf(UnsupportedOperationException.class);
      for (Object item : list) {
        assertFrozen(item, where);
      }
    } else if (value instanceof Map<?, ?> map) {
      assertThatThrownBy(map::clear, where).isInstanceOf(UnsupportedOperationException.class);
      assertFrozen(List.copyOf(map.values()), where);
    } else if (value instanceof Record) {
      for (RecordComponent part : value.getClass().getRecordComponents()) {
        assertFrozen(part.getAccessor().invoke(value), where + "." + part.getName());
      }
    } else if (value != null) {
      assertThat(value)
          .as(where)
          .isInstanceOfAny(String.class, Number.class, Boolean.class, Enum.class);
    }
  }
}
