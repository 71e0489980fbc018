package dev.kofn.read;

import static dev.kofn.Fixtures.assertClose;
import static dev.kofn.Fixtures.kofn;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kofn.Fixtures;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Open-PSA as other tools write it, and as engineers keep it. */
class PlantModelsTest {
  private static final String EVENT_TREE =
      """
      <define-initiating-event name='LOOP' event-tree='grid'/>
      <define-event-tree name='grid'>
        <define-functional-event name='feed'/><define-sequence name='damage'/>
        <initial-state><fork functional-event='feed'><path state='failure'>
          <collect-formula><gate name='top'/></collect-formula><sequence name='damage'/>
        </path></fork></initial-state>
      </define-event-tree>
      """;

  @TempDir Path folder;

  private static double failure(Fixtures.Run run) throws IOException {
    return run.json().at("/results/0/exact/p_failure").asDouble();
  }

  @Test
  void xftasDialectIsRead() throws IOException {
    String gates =
        Trees.gate("or", "exponential(1e-5, t)").replace("system-mission-time", "mission-time");
    Path file =
        Fixtures.write(folder, "x.xml", "<!DOCTYPE open-psa><open-psa>" + gates + "</open-psa>");
    assertClose(failure(kofn("exact --format json", file)), -Math.expm1(-0.0876));
  }

  @Test
  void anEventTreeIsSkippedWithAWarning() throws IOException {
    String unused =
        "<define-basic-event name='x'><test-initiating-event name='LOOP'/></define-basic-event>";
    Fixtures.Run run =
        kofn(
            "exact --format json",
            Trees.write(folder, EVENT_TREE + Trees.gate("and", "0.1", "0.2") + unused));
    assertClose(failure(run), 0.02);
    assertThat(run.err())
        .contains("warning:", "t.xml:2: event trees", "'LOOP', 'grid'")
        .hasLineCount(1);
  }

  @Test
  void aTreeThatTestsAnEventTreeIsRefused() {
    String gates =
        Trees.gate("or", "ite(1, 0.1, 0.2)")
            .replace("<float value='1'/>", "<test-functional-event name='feed' state='failure'/>");
    assertThat(kofn("exact", Trees.write(folder, gates + EVENT_TREE)).err())
        .contains("t.xml:3:", "depend on an event tree");
  }

  @Test
  void aUnitOtherThanHoursIsWarnedOfAndNotConverted() throws IOException {
    String model =
        Trees.gate("or", "exponential(mul($rate, 1e-9), t)")
            + "<define-parameter name='rate' unit='%s'><int value='120'/></define-parameter>";
    Fixtures.Run run = kofn("exact --format json", Trees.write(folder, model.formatted("fit")));
    assertClose(failure(run), -Math.expm1(-120e-9 * 8760));
    assertThat(run.err()).contains("t.xml:4: the unit 'fit' of 'rate' is not converted");
    assertThat(kofn("exact", Trees.write(folder, model.formatted("hours-1"))).err()).isEmpty();
  }

  @Test
  void anEventListedTwiceIsWarnedOf() throws IOException {
    String gates =
        Trees.gate("and", "0.1", "0.2").replace("<event name='e1'/>", "<event name='e0'/>");
    Fixtures.Run run = kofn("exact --format json", Trees.write(folder, gates));
    assertClose(failure(run), 0.1);
    assertThat(run.err()).contains("t.xml:2: a gate lists an event twice ('e0')");
  }

  @Test
  void anIncludesAddressIsUnescaped() throws IOException {
    Fixtures.write(
        folder,
        "site data+100%.xml",
        "<opsa-mef>" + Trees.gate("and", "0.1", "0.2") + "</opsa-mef>");
    Path file =
        Trees.write(
            folder,
            "<xi:include xmlns:xi='http://www.w3.org/2001/XInclude'"
                + " href='site%20data+100%25.xml'><xi:fallback/></xi:include>");
    assertClose(failure(kofn("exact --format json", file)), 0.02);
  }
}
