package dev.kofn.vary;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kofn.Fixtures;
import dev.kofn.Kofn;
import dev.kofn.result.Results;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class OwnQuantityTest {
  @Test
  void aSweepTakesAQuantityThatTheCallerSets() {
    Results sweep =
        Kofn.create()
            .trials(100)
            .sweep(
                "legs",
                List.of(BigDecimal.ONE, BigDecimal.TEN),
                legs -> Kofn.parse(Fixtures.kOfN(1, legs.intValue(), "0.5")));
    assertThat(sweep.results())
        .map(result -> result.exact().pFailure())
        .containsExactly(0.5, 1.0 / 1024);
    assertThat(sweep.first().at()).isEqualTo(Map.of("legs", BigDecimal.ONE));
  }
}
