package dev.kofn.exact;

import static dev.kofn.Fixtures.assertClose;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kofn.Fixtures;
import dev.kofn.Kofn;
import dev.kofn.model.Measure;
import dev.kofn.model.Scenario;
import dev.kofn.result.Result;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Averages over an Open-PSA formula that jumps, by hand. */
class FormulaJumpsTest {
  @TempDir Path folder;

  /** Half the unavailability of a part that is tested once in each mean life. */
  private Result averageOfSawTooth(double period, double time) {
    Path file =
        Fixtures.write(
            folder,
            "tree.xml",
            """
            <opsa-mef><define-fault-tree name="tree">
              <define-gate name="top"><or><basic-event name="e"/></or></define-gate>
              <define-basic-event name="e"><mul><float value="0.5"/><periodic-test>
                <float value="%1$s"/><float value="%2$s"/><float value="%2$s"/><system-mission-time/>
              </periodic-test></mul></define-basic-event>
            </define-fault-tree></opsa-mef>
            """
                .formatted(1 / period, period));
    Scenario averaged =
        Kofn.load(file).toBuilder().measure(Measure.AVERAGE_AVAILABILITY).time(time).build();
    return Kofn.create().exact(averaged).first();
  }

  /** A whole period holds 1/e, and half of one exp(-1/2) - 1/2, of time down. */
  @Test
  void eachStretchBetweenJumpsIsIntegratedAlone() {
    assertClose(
        averageOfSawTooth(100, 350).exact().pFailure(),
        0.5 * (3 / Math.E + Math.exp(-0.5) - 0.5) / 3.5,
        1e-8);
  }

  @Test
  void tooManyJumpsLeaveNoExactValue() {
    Result result = averageOfSawTooth(1, 5001.5);
    assertThat(result.exact()).isNull();
    assertThat(result.notes()).anyMatch(note -> note.contains("jumps too often"));
  }
}
