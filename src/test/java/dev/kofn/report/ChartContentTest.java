package dev.kofn.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.kofn.Chart;
import dev.kofn.Fixtures;
import dev.kofn.Kofn;
import dev.kofn.Report;
import dev.kofn.result.Result;
import dev.kofn.result.Results;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;

/** Reads the charts as a person would: each mark against the labels of its axis. */
class ChartContentTest {
  private static final double[] EXACT = {0.79691776, 1 - 0.183201075621};

  @TempDir static Path folder;
  private static Results results;

  @BeforeAll
  static void draw() throws IOException {
    String scenario = Fixtures.with(Fixtures.HELICOPTERS, "model: beta, parts: x, beta: 0.1");
    results = Kofn.create().trials(100_000).run(Kofn.parse("name: a\n" + scenario));
    Kofn.report(results, folder);
  }

  @Test
  void theContrastPutsEachValueAndIntervalWhereItsAxisSays() throws Exception {
    Svg chart = Svg.of("a-contrast.svg");
    assertThat(chart.texts()).contains("independent", "c", "Reliability");
    assertThat(chart.texts().get(0)).contains("0.902 times as likely");
    DoubleUnaryOperator x = chart.horizontalScale("0.8", "0.81");
    for (int row = 0; row < EXACT.length; row++) {
      Result result = results.results().get(row);
      double exact = x.applyAsDouble(EXACT[row]);
      double point = x.applyAsDouble(1 - result.simulated().pFailure());
      double low = x.applyAsDouble(1 - result.simulated().interval().high());
      double high = x.applyAsDouble(1 - result.simulated().interval().low());
      double y = chart.at(chart.text(row == 0 ? "independent" : "c"), "y");
      assertThat(chart.all("circle"))
          .anyMatch(dot -> chart.isAt(dot, "cx", point) && Math.abs(chart.at(dot, "cy") - y) < 15);
      assertThat(chart.all("line"))
          .anyMatch(tick -> chart.isAt(tick, "x1", exact) && chart.isAt(tick, "x2", exact))
          .anyMatch(bar -> chart.isAt(bar, "x1", high) && chart.isAt(bar, "x2", low));
    }
  }

  @Test
  void theDistributionPlotsTheCountsOnALogScale() throws Exception {
    Svg chart = Svg.of("a-distribution.svg");
    assertThat(chart.texts()).contains("Members working, of 8", "threshold: works with 6 to 8");
    double tenth = chart.at(chart.text("0.1"), "y");
    double decade = chart.at(chart.text("0.01"), "y") - tenth;
    DoubleUnaryOperator x = chart.horizontalScale("0", "8");
    for (int working = 3; working <= 8; working++) {
      double share = results.first().histogram().counts().get(working) / 100_000.0;
      // The first case is the leftmost of the marks about its label.
      double left = x.applyAsDouble(working - 0.5);
      Element dot =
          chart.all("circle").stream()
              .filter(mark -> chart.at(mark, "cx") > left)
              .filter(mark -> chart.at(mark, "cy") < chart.at(chart.text("8"), "y"))
              .min(Comparator.comparingDouble(mark -> chart.at(mark, "cx")))
              .orElseThrow();
      // A label's baseline lies some five pixels below its tick.
      assertThat(chart.at(dot, "cy") + 5)
          .isCloseTo(tenth - decade * Math.log10(share / 0.1), within(1.5));
    }
  }

  @Test
  void theConvergenceNamesItsAxesAndCases() throws Exception {
    assertThat(Svg.of("a-convergence.svg").texts())
        .contains("Trials (log scale)", "1e5", "Reliability", "independent", "c");
  }

  @Test
  void onAPhoneAChartSaysTheSameAtItsOwnSize() throws Exception {
    for (Chart chart : Report.of(results).charts()) {
      Files.writeString(folder.resolve("narrow.svg"), chart.narrowSvg());
      Svg narrow = Svg.of("narrow.svg");
      assertThat(narrow.document().getDocumentElement().getAttribute("width")).isEqualTo("380");
      assertThat(String.join(" ", narrow.texts())).contains(chart.title(), chart.description());
      assertThat(narrow.all("text"))
          .filteredOn(text -> text.getAttribute("text-anchor").equals("start"))
          .allMatch(text -> narrow.at(text, "x") >= 0 && narrow.at(text, "x") < 380);
    }
  }

  private record Svg(Document document) {
    static Svg of(String name) throws Exception {
      return new Svg(
          DocumentBuilderFactory.newDefaultInstance()
              .newDocumentBuilder()
              .parse(folder.resolve(name).toFile()));
    }

    List<Element> all(String tag) {
      NodeList nodes = document.getElementsByTagName(tag);
      return IntStream.range(0, nodes.getLength()).mapToObj(i -> (Element) nodes.item(i)).toList();
    }

    List<String> texts() {
      return all("text").stream().map(Element::getTextContent).toList();
    }

    Element text(String text) {
      assertThat(texts()).contains(text);
      return all("text").get(texts().indexOf(text));
    }

    /** From a value to its pixel, by two labels of the axis. */
    DoubleUnaryOperator horizontalScale(String one, String other) {
      double from = Double.parseDouble(one);
      double origin = at(text(one), "x");
      double slope = (at(text(other), "x") - origin) / (Double.parseDouble(other) - from);
      return value -> origin + slope * (value - from);
    }

    boolean isAt(Element element, String coordinate, double pixel) {
      return Math.abs(at(element, coordinate) - pixel) < 0.5;
    }

    /** A coordinate on the page, after the translations of the groups around the element. */
    double at(Element element, String coordinate) {
      double pixel = Double.parseDouble(element.getAttribute(coordinate));
      for (Node node = element; node instanceof Element group; node = node.getParentNode()) {
        String[] words = group.getAttribute("transform").split("[(,)]");
        if (words[0].equals("translate")) {
          pixel += Double.parseDouble(words[coordinate.contains("x") ? 1 : 2]);
        }
      }
      return pixel;
    }
  }
}
