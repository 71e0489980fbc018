package dev.kofn.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;

class RehearsalTest {
  /** A launch hides the rehearsal's faults, so only this test would show one. */
  @Test
  void runsThroughToItsResults() throws IOException {
    StringWriter out = new StringWriter();
    Rehearsal.play(out);
    assertThat(
            new ObjectMapper().readTree(out.toString()).at("/results/0/exact/p_success").asDouble())
        .isCloseTo(0.512 + 3 * 0.64 * 0.2, within(1e-15));
  }
}
