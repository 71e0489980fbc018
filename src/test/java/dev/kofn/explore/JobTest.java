package dev.kofn.explore;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.kofn.Fixtures;
import dev.kofn.model.Measure;
import dev.kofn.report.words.Wording;
import dev.kofn.result.Form;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(120)
class JobTest {
  private static final long ENDLESS = 1_000_000_000_000_000L;
  private static Explorer explorer;
  private static Client client;

  @BeforeAll
  static void start() throws IOException {
    explorer = Explorer.start(List.of(), 0);
    client = new Client(explorer.address());
  }

  @AfterAll
  static void stop() {
    explorer.close();
  }

  private static Client.Job run(String page, int number, String text, long trials)
      throws IOException, InterruptedException {
    return client.run(Map.of("page", page, "number", number, "text", text, "trials", trials));
  }

  @Test
  void exactValuesComeFirstAndAChangeCancelsTheWorkBeforeIt()
      throws IOException, InterruptedException {
    Client.Job first = run("a", 1, Fixtures.HELICOPTERS, ENDLESS);
    JsonNode exact = first.await("exact").at("/rows/0");
    assertThat(exact.get("exact").asText()).isEqualTo("0.796918");
    assertThat(exact.get("simulated").asText()).isEmpty();
    assertThat(first.await("interval").at("/rows/0/trials").asText()).isEqualTo("1,000 trials");
    assertThat(first.await("progress").get("doing").asText()).startsWith("Simulating");

    Client.Job second = run("a", 3, Fixtures.DISPLAYS, 100);
    first.await("cancelled");
    run("a", 2, Fixtures.HELICOPTERS, ENDLESS).await("cancelled");
    assertThat(second.await("final").at("/rows/0/exact").asText()).isEqualTo("0.9477");
  }

  @Test
  void badTextIsRefusedAtItsLineAndTheLastGoodWorkGoesOn()
      throws IOException, InterruptedException {
    Client.Job good = run("b", 1, Fixtures.HELICOPTERS, 100_000);
    good.await("scenario");
    String bad = Fixtures.with(Fixtures.HELICOPTERS, "model: bta, parts: x");
    JsonNode problem = run("b", 2, bad, 100).await("refused");
    assertThat(problem.get("line").asInt()).isEqualTo(3);
    assertThat(problem.get("reason").asText()).contains("did you mean 'beta'");
    good.await("final");
  }

  @Test
  void theGaugePutsEachFigureAtItsTick() {
    Gauge even = Gauge.covering(new Wording(Form.SUCCESS, Measure.RELIABILITY), List.of(0.2, 0.28));
    assertThat(even.ticks()).contains(new Gauge.Tick(0, "0.5"), new Gauge.Tick(0.6, "0.8"));
    Gauge decades =
        Gauge.covering(new Wording(Form.FAILURE, Measure.RELIABILITY), List.of(3e-6, 4e-5));
    assertThat(decades.ticks()).map(Gauge.Tick::label).containsExactly("0.0001", "1e-5", "1e-6");
    Fixtures.assertClose(decades.place(1e-5), 0.5);
    assertThat(decades.place(0)).isZero();
  }
}
