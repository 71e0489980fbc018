package dev.kofn.exact;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.kofn.Fixtures;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Past a budget there is no exact value, the verdict says so, and the simulation is still right.
 */
class ExhaustedBudgetTest {
  @TempDir Path folder;

  private static String listOf(int size, IntFunction<String> item) {
    return IntStream.range(0, size).mapToObj(item).collect(joining(", "));
  }

  /** False alarms: 1 in 2 million. */
  @Test
  @Tag("slow")
  void aChainWithTooManyStatesLeavesTheSimulationUnchecked() throws IOException {
    // Eighteen unlike parts have 262,144 states. With an exponent of 0 they stay independent.
    String scenario =
        Fixtures.with(
            "measure: availability\nparts: {%s}\nsystem: {all_of: [%s]}\n"
                .formatted(
                    listOf(18, i -> "p%d: {mttf: %d, mttr: 1}".formatted(i, 18 + i)),
                    listOf(18, i -> "p" + i)),
            "model: load_sharing, exponent: 0, parts: [" + listOf(18, i -> "p" + i) + "]");
    JsonNode result =
        Fixtures.kofn("run --trials 1e4 --format json", Fixtures.write(folder, "a.yaml", scenario))
            .json()
            .at("/results/1");
    assertUnchecked(result, "too many states");
    // The availabilities telescope: 18/19 * 19/20 * ... * 35/36.
    assertThat(result.at("/simulated/p_failure").asDouble()).isBetween(0.475, 0.525);
  }

  @Test
  @Tag("slow")
  void aDiagramThatOutgrowsTheHeapLeavesTheSimulationUnchecked()
      throws IOException, InterruptedException {
    // Random triples of shared parts have no good order of variables.
    Random random = new Random(1);
    IntFunction<String> triple =
        unused ->
            random
                .ints(0, 150)
                .distinct()
                .limit(3)
                .mapToObj(i -> "p" + i)
                .collect(joining(", ", "{any_of: [", "]}"));
    Fixtures.write(
        folder,
        "a.yaml",
        "parts: {%s}\nsystem: {all_of: [%s]}\n"
            .formatted(listOf(150, i -> "p" + i + ": 0.9"), listOf(600, triple)));
    JsonNode result =
        Fixtures.launch(
                folder,
                Map.of(),
                Fixtures.java("-Xmx32m", "run a.yaml --trials 1e5 --format json".split(" ")))
            .json()
            .at("/results/0");
    assertUnchecked(result, "more memory");
    // Esary and Proschan's bound, 1 - 0.999^600 = 0.451, is close when cut sets seldom overlap.
    assertThat(result.at("/simulated/p_failure").asDouble()).isBetween(0.3, 0.46);
  }

  private static void assertUnchecked(JsonNode result, String reason) {
    assertThat(result.get("verdict").asText()).isEqualTo("unchecked");
    assertThat(result.get("exact").isNull()).isTrue();
    assertThat(result.get("notes").toString()).contains(reason);
  }
}
