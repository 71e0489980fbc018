package dev.kofn.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kofn.Fixtures;
import dev.kofn.Kofn;
import dev.kofn.Report;
import dev.kofn.model.Block;
import dev.kofn.model.Scenario;
import dev.kofn.read.ScenarioReader;
import dev.kofn.read.mef.OpenPsaReader;
import dev.kofn.result.Outline;
import dev.kofn.result.Subject;
import dev.kofn.study.StoredScenarios;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

class DiagramTest {
  @TempDir Path folder;

  private static Scenario read(String text) {
    return ScenarioReader.read(text, "s.yaml", "s");
  }

  private static Element drawn(Scenario scenario) throws Exception {
    byte[] svg = Report.diagram(scenario).getBytes(StandardCharsets.UTF_8);
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new ByteArrayInputStream(svg))
        .getDocumentElement();
  }

  private static List<String> texts(Scenario scenario) throws Exception {
    NodeList texts = drawn(scenario).getElementsByTagName("text");
    return IntStream.range(0, texts.getLength())
        .mapToObj(i -> texts.item(i).getTextContent())
        .toList();
  }

  @Test
  void anyNameStaysText() throws Exception {
    String name = "<script>&\"'%s";
    Scenario.Builder scenario = Scenario.named("s").part(name, 0.9).system(Block.named(name));
    assertThat(texts(scenario.build())).contains(name);
    assertThat(texts(scenario.faultTree(true).build())).contains(name);
    Block network =
        Block.network("<a", "b\uFFFF", new Block.Link("<a", "b\uFFFF", Block.named(name)));
    assertThat(texts(scenario.system(network).build())).contains(name, "<a", "b\uFFFD");
  }

  @Test
  void aNetworkShowsEachPlaceOnce() throws Exception {
    assertThat(texts(read(Files.readString(Path.of("scenarios/bridge.yaml")))))
        .containsOnlyOnce("s", "x", "y", "t", "sx", "sy", "xy", "xt", "yt");
  }

  @Test
  void onlyWhatIsOneThingInSeveralPlacesIsMarked() throws Exception {
    String scenario =
        """
        parts: {pump: 0.9, bus: 0.9, grid: {reliability: 0.9, shared: true}, fan: 0.9}
        blocks: {train: {all_of: [fan, grid]}}
        system: {any_of: [{all_of: [bus, pump]}, {all_of: [bus, 2 x pump]}, 2 x train]}
        """;
    assertThat(texts(read(scenario)).stream().filter(text -> text.endsWith("*")))
        .containsExactly("bus *", "bus *", "grid *");
  }

  @Test
  void groupsWithTheSameMembersShareAnOutline() throws Exception {
    assertThat(texts(read(Files.readString(Path.of("scenarios/helicopters.yaml")))))
        .contains("A", "sandstorm: shock", "shared maintenance: beta")
        .doesNotContain("B");
  }

  @Test
  void aFaultTreeKeepsItsGatesThroughItsText() throws Exception {
    Path file =
        Path.of(
            Fixtures.write(
                    folder,
                    "t.xml",
                    """
                    <opsa-mef><define-fault-tree name="t">
                    <define-gate name="top"><or><gate name="both"/><gate name="vote"/>
                      <xor><event name="a"/><event name="d"/></xor></or></define-gate>
                    <define-gate name="both"><and><event name="a"/><event name="b"/></and></define-gate>
                    <define-gate name="vote"><atleast min="2"><event name="a"/><event name="b"/>
                      <event name="c"/><event name="d"/></atleast></define-gate>
                    <define-basic-event name="a"><float value="0.1"/></define-basic-event>
                    <define-basic-event name="b"><float value="0.1"/></define-basic-event>
                    <define-basic-event name="c"><float value="0.1"/></define-basic-event>
                    <define-basic-event name="d"><float value="0.1"/></define-basic-event>
                    </define-fault-tree></opsa-mef>
                    """)
                .toString());
    Scenario tree = read(OpenPsaReader.read(List.of(file), null, null).toText());
    assertThat(texts(tree)).containsOnlyOnce("OR", "AND", "2/4", "XOR").contains("a *", "c");
    assertThat(Fixtures.kofn("exact", file.toString()).prose())
        .contains(
            "Read as a fault tree of 4 basic events",
            "top: OR of 3",
            "both: AND of 2",
            "vote: at least 2 of 4 occur");
  }

  @Test
  void aTreeFoldsFurtherToFitAPhone() {
    Scenario tree = Kofn.load(Path.of("scenarios/cooling-tree.xml"));
    Matcher width = Pattern.compile("width=\"([0-9]+)\"").matcher(Report.narrowDiagram(tree));
    assertThat(width.find()).isTrue();
    assertThat(Integer.parseInt(width.group(1))).isLessThanOrEqualTo(366);
  }

  @Test
  void resultsOfTheFirstReleaseAreDrawnFromTheirText() {
    String text = "parts: {a: 0.9, b: 0.9}\nsystem: {any_of: [a, b]}";
    Subject old =
        new Subject("t", OpenPsaReader.ABOUT, null, null, null, text, null, null, null, List.of());
    assertThat(StoredScenarios.outline(old)).map(Outline::gate).contains("AND");
  }

  @Test
  void aLargeSystemStaysAReadableSize() throws Exception {
    Scenario.Builder scenario = Scenario.named("s").part("level 0", 0.9);
    for (int level = 1; level <= 8; level++) {
      Block[] members = new Block[30];
      Arrays.fill(members, Block.named("level " + (level - 1)));
      scenario.block(
          "level " + level, level % 2 == 0 ? Block.allOf(members) : Block.anyOf(members));
    }
    scenario.system(Block.named("level 8"));
    for (boolean faultTree : List.of(false, true)) {
      Element svg = drawn(scenario.faultTree(faultTree).build());
      assertThat(Double.parseDouble(svg.getAttribute("width"))).isLessThan(1000);
      assertThat(Double.parseDouble(svg.getAttribute("height"))).isLessThan(1000);
    }
  }
}
