package dev.kofn.report;

import dev.kofn.report.chart.Figure;
import dev.kofn.report.chart.Fonts;
import dev.kofn.report.chart.Pictures;
import dev.kofn.support.Tasks;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;

/**
 * Draws figures on all cores, and does what it can where there are no fonts.
 *
 * @param stems names a chart's files, given its owner and its kind
 */
record ChartRenderer(BinaryOperator<String> stems, Sink sink, Consumer<String> warnings) {
  /** Takes each chart as it is drawn, on any thread. */
  interface Sink {
    void accept(String stem, Figure figure, byte[] svg) throws IOException;
  }

  /** Draws each owner's figures under the owner's name, and returns them as the page shows them. */
  List<List<Page.Chart>> render(List<String> owners, List<List<Figure>> figures) {
    List<Figure> flat = new ArrayList<>();
    List<String> names = new ArrayList<>();
    for (int owner = 0; owner < owners.size(); owner++) {
      for (Figure figure : figures.get(owner)) {
        flat.add(figure);
        names.add(stems.apply(owners.get(owner), figure.kind()));
      }
    }
    if (!Fonts.available()) {
      warnings.accept(
          "Java cannot draw text here, so the report has no charts; install fontconfig,"
              + " fonts-dejavu-core and libharfbuzz0b");
      return Collections.nCopies(owners.size(), List.of());
    }
    Iterator<Page.Chart> charts =
        Tasks.map(
                Runtime.getRuntime().availableProcessors(),
                flat.size(),
                i -> draw(flat.get(i), names.get(i)))
            .iterator();
    return figures.stream()
        .map(owned -> owned.stream().map(figure -> charts.next()).toList())
        .toList();
  }

  private Page.Chart draw(Figure figure, String stem) {
    try {
      byte[] svg = Pictures.svg(figure);
      sink.accept(stem, figure, svg);
      return new Page.Chart(
          figure.title(),
          figure.subtitle(),
          stem,
          Base64.getEncoder().encodeToString(svg),
          Base64.getEncoder().encodeToString(Pictures.svg(figure.narrow())));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
