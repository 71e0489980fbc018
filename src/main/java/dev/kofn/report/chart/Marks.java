package dev.kofn.report.chart;

import dev.kofn.result.Interval;
import dev.kofn.result.Result;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What several charts draw or say alike. */
final class Marks {
  /** More cases than this cannot be told apart on one pair of axes. */
  private static final int MOST_CASES = 4;

  private Marks() {}

  /** The first case and the harshest of the others, in their own order. */
  static List<Result> harshest(List<Result> all) {
    List<Result> kept =
        Stream.concat(
                all.stream().limit(1),
                all.stream()
                    .skip(1)
                    .sorted(Comparator.comparingDouble(ComparisonCharts::ratio).reversed()))
            .limit(MOST_CASES)
            .toList();
    return all.stream().filter(kept::contains).toList();
  }

  /** What the legend calls the bound that is left when no trial failed. */
  static String noneSeen(Axis figures) {
    return "no failure seen: " + (figures.mirrored() ? "lower" : "upper") + " bound";
  }

  static void band(Panel panel, Style style, List<Double> xs, List<Interval> intervals) {
    Panel.Series band = panel.add(style.tint());
    IntStream.range(0, xs.size()).forEach(i -> band.point(xs.get(i), intervals.get(i).high()));
    IntStream.range(0, xs.size())
        .map(i -> xs.size() - 1 - i)
        .forEach(i -> band.point(xs.get(i), intervals.get(i).low()));
  }

  static String shown(List<?> shown, List<?> all) {
    return shown.size() < all.size()
        ? " Only " + shown.size() + " of the " + all.size() + " are shown."
        : "";
  }

  /** Draws one of several sets of bars side by side, and returns how far it is shifted. */
  static double bars(Panel panel, Style style, List<Double> heights, int index, int sets) {
    double width = 0.8 / sets;
    double offset = width * (index + 0.5) - 0.4;
    Panel.Series outline = panel.add(style.tint());
    Panel.Series tops = panel.add(Style.line(style.colour(), Theme.SOLID));
    for (int k = Math.max(0, (int) Math.ceil(panel.x.from()));
        k < heights.size() && k <= panel.x.to();
        k++) {
      double left = k + offset - 0.46 * width;
      double right = k + offset + 0.46 * width;
      outline
          .point(left, 0)
          .point(left, heights.get(k))
          .point(right, heights.get(k))
          .point(right, 0);
      if (heights.get(k) > Math.max(0, panel.y.from())) {
        tops.segment(left, heights.get(k), right, heights.get(k));
      }
    }
    return offset;
  }
}
