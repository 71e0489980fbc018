package dev.kofn.report.chart;

import dev.kofn.model.Contrast;
import dev.kofn.report.words.FitWords;
import dev.kofn.report.words.Verdicts;
import dev.kofn.result.Fit;
import dev.kofn.support.Decimals;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Observed missions against fitted models. */
public final class FitChart {
  private FitChart() {}

  /** Observed against expected counts, for the best model and for independence. */
  public static Figure of(Fit fit) {
    FitWords words = new FitWords(fit);
    List<Fit.Model> models =
        fit.models().stream()
            .filter(
                model ->
                    model.equals(fit.models().get(0)) || model.model().equals(Contrast.INDEPENDENT))
            .toList();
    int[] counts = IntStream.range(0, fit.observed().size()).filter(words::matters).toArray();
    DoubleStream heights =
        DoubleStream.concat(
            fit.observed().stream().mapToDouble(count -> count),
            models.stream()
                .flatMap(model -> model.expected().stream())
                .mapToDouble(count -> Math.max(0.01, count)));
    Panel panel =
        new Panel(
            Axis.counting("Parts that failed in a mission", counts[0], counts[counts.length - 1]),
            Axis.covering("Missions", DoubleStream.concat(DoubleStream.of(0), heights)));
    Figure figure =
        new Figure(
            "fit",
            fit.name() + ": " + Verdicts.lower(words.headline()),
            Decimals.grouped(fit.missions())
                + " missions. The best model by AIC is "
                + fit.models().get(0).model()
                + ".",
            panel);
    Marks.bars(
        panel,
        figure.key("observed", Style.line(Theme.MUTED, Theme.SOLID).tint()),
        fit.observed().stream().map(Long::doubleValue).toList(),
        0,
        1);
    for (int i = 0; i < models.size(); i++) {
      List<Double> expected = models.get(i).expected();
      Panel.Series line =
          panel.add(figure.key("expected: " + models.get(i).model(), Theme.series(i)));
      Arrays.stream(counts)
          .filter(failed -> expected.get(failed) >= panel.y.from())
          .forEach(failed -> line.point(failed, expected.get(failed)));
    }
    return figure;
  }
}
