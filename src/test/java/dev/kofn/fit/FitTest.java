package dev.kofn.fit;

import static dev.kofn.Fixtures.assertClose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.kofn.Fixtures;
import dev.kofn.Kofn;
import dev.kofn.model.Observations;
import dev.kofn.model.OneMeans;
import dev.kofn.result.Fit;
import dev.kofn.simulate.Streams;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FitTest {
  @TempDir Path folder;

  @Test
  void theReferenceMissionsGiveTheReferenceFit() {
    Fit fit =
        Kofn.create().fit(Kofn.loadObservations(Path.of("scenarios/tables/missions.csv"), null));
    Map<String, Fit.Model> models =
        fit.models().stream().collect(Collectors.toMap(Fit.Model::model, model -> model));
    assertThat(fit.independence().verdict()).isEqualTo(Fit.Outcome.REJECTED);
    assertThat(fit.independence().pValue()).isLessThan(1e-20);
    assertThat(fit.models())
        .hasSize(5)
        .isSortedAccordingTo(Comparator.comparingDouble(Fit.Model::aic));
    assertClose(models.get("independent").pFailure(), 0.0645);
    assertClose(models.get("independent").logLikelihood(), -706.0893, 1e-7);
    assertClose(models.get("uncertain").logLikelihood(), -629.3786, 1e-7);
    assertClose(models.get("uncertain").pFailure(), 0.06521, 1e-4);
    assertClose(models.get("uncertain").parameters().get("evidence"), 3.433, 2e-4);
    // Where the binomial log-likelihood of 258 in 4,000 has fallen by 1.9207.
    assertClose(models.get("independent").intervals().get("p_failure").low(), 0.0571656, 1e-4);
    Fit.Model best = fit.models().get(0);
    String pasted =
        "parts: {part: {unreliability: %s}}\nsystem: {any_of: 4 x part}\ncontrasts: {c: %s}"
            .formatted(best.pFailure(), best.contrast());
    assertClose(1000 * Fixtures.failure(pasted), best.expected().get(4), 2e-3);
  }

  /** At most 5% of 400 should be rejected; more than 36 would happen once in 2,000. */
  @ParameterizedTest
  @CsvSource({
    "8, 0.3 0.3 0.3, false",
    "200, 0.01 0.01 0.01 0.01, false",
    "60, 0.2 0.2 0.2 0.2, false",
    "60, 0.02 0.3 0.8, true"
  })
  void theTestHoldsItsLevelOnSmallSparseAndUnequalTables(
      int missions, String rates, boolean byPart) {
    double[] q = Stream.of(rates.split(" ")).mapToDouble(Double::parseDouble).toArray();
    UniformRandomProvider random = Streams.of(1, rates).block(0);
    int rejected = 0;
    for (int table = 0; table < 400; table++) {
      long[] byFailed = new long[q.length + 1];
      Map<String, Long> parts = new TreeMap<>();
      for (int mission = 0; mission < missions; mission++) {
        int failed = 0;
        for (int part = 0; part < q.length; part++) {
          int one = random.nextDouble() < q[part] ? 1 : 0;
          parts.merge("p" + part, (long) one, Long::sum);
          failed += one;
        }
        byFailed[failed]++;
      }
      Observations data =
          new Observations(
              "t", Observations.ofCounts("t", byFailed).outcomes(), byPart ? parts : Map.of());
      rejected +=
          new IndependenceTest(data).run(0.05, 399, random).verdict() == Fit.Outcome.REJECTED
              ? 1
              : 0;
    }
    assertThat(rejected).isLessThanOrEqualTo(36);
  }

  @Test
  void thePValueIsThatOfCountingArrangements() {
    // Both failures fall in one of ten pairs in 10 of C(20, 2) ways. The bound is five sigma.
    double pValue =
        new IndependenceTest(Observations.ofCounts("t", 9, 0, 1))
            .run(0.05, 99_999, Streams.of(1).block(0))
            .pValue();
    assertThat(pValue).isCloseTo(2 * 10 / 190.0, within(0.0071));
  }

  @ParameterizedTest
  @CsvSource({"5, 1, 0", "40, 0, 0", "0, 0, 3"})
  void fewDataAreCalledThat(long none, long one, long both) {
    assertThat(
            Kofn.create().fit(Observations.ofCounts("t", none, one, both)).independence().verdict())
        .isEqualTo(Fit.Outcome.INCONCLUSIVE);
  }

  @Test
  void aColumnForEachPartIsReadAndZeroAndOneNeedAMeaning() {
    Observations words =
        Kofn.loadObservations(
            Fixtures.write(
                folder, "m.csv", "Flight log\n\nMission;A;B\n1;OK;fail\n2;up;up\n3;Down;failed\n"),
            null);
    assertThat(words.failuresByPart()).isEqualTo(Map.of("A", 1L, "B", 2L));
    Path digits = Fixtures.write(folder, "m.csv", "A,B\n1,0\n1,1\n0,0\n");
    assertThat(Kofn.loadObservations(digits, OneMeans.WORKING)).isEqualTo(words);
    assertThatThrownBy(() -> Kofn.loadObservations(digits, null))
        .hasMessageContaining("m.csv:2")
        .hasMessageContaining("--one-means");
  }
}
