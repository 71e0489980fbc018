package dev.kofn.report.chart;

import static java.util.Objects.requireNonNullElse;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.lines.SeriesLines;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** A pair of axes and the series on them, which XChart plots. */
final class Panel {
  private static final int ROOM_FOR_A_MARKER = 20;

  final Axis x;
  final Axis y;
  private final List<Series> series = new ArrayList<>();

  Panel(Axis x, Axis y) {
    this.x = x;
    this.y = y;
  }

  /** Starts a series, which is drawn over the earlier ones. */
  Series add(Style style) {
    series.add(new Series(style));
    return series.get(series.size() - 1);
  }

  void vertical(Style style, double at) {
    add(style).segment(at, y.from(), at, y.to());
  }

  void horizontal(Style style, double at) {
    add(style).segment(x.from(), at, x.to(), at);
  }

  /**
   * Plots with XChart's own axes off. It would draw their text as outlines and read users' names as
   * TeX, and its log axis cannot hold an interval that reaches 0.
   */
  void plot(Graphics2D canvas, int width, int height) {
    XYChart chart = new XYChart(width, height);
    XYStyler styler = chart.getStyler();
    styler
        .setAxisTicksVisible(false)
        .setAxisTitlesVisible(false)
        .setPlotGridLinesVisible(false)
        .setPlotMargin(0);
    styler.setXAxisMin(0.0).setXAxisMax(1.0).setYAxisMin(0.0).setYAxisMax(1.0);
    styler
        .setLegendVisible(false)
        .setChartTitleVisible(false)
        .setChartPadding(0)
        .setPlotContentSize(1)
        .setPlotBorderVisible(false);
    styler
        .setChartBackgroundColor(Color.WHITE)
        .setPlotBackgroundColor(Color.WHITE)
        .setMarkerSize(series.stream().anyMatch(each -> each.isCrowded(width)) ? 6 : 10);
    Series grid = new Series(Style.line(Theme.GRID, new BasicStroke(1)));
    x.ticks().forEach(tick -> grid.segment(tick.at(), y.from(), tick.at(), y.to()));
    y.ticks().forEach(tick -> grid.segment(x.from(), tick.at(), x.to(), tick.at()));
    Stream.concat(Stream.of(grid), series.stream()).forEach(each -> each.addTo(chart));
    if (!chart.getSeriesCollection().isEmpty()) {
      chart.paint(canvas, width, height);
    }
  }

  /** Points in the units of the axes. */
  final class Series {
    private final Style style;
    private final List<Double> xs = new ArrayList<>();
    private final List<Double> ys = new ArrayList<>();

    private Series(Style style) {
      this.style = style;
    }

    Series point(double atX, double atY) {
      xs.add(x.fraction(atX));
      ys.add(y.fraction(atY));
      return this;
    }

    /** Adds a stroke that is not joined to the next. */
    Series segment(double x0, double y0, double x1, double y1) {
      return point(x0, y0).point(x1, y1).point(x1, Double.NaN);
    }

    private boolean isCrowded(int width) {
      return style.marker() != null && xs.size() * ROOM_FOR_A_MARKER > width && !y.isRows();
    }

    private void addTo(XYChart chart) {
      if (xs.isEmpty()) {
        return;
      }
      XYSeries drawn = chart.addSeries("series " + chart.getSeriesCollection().size(), xs, ys);
      drawn.setXYSeriesRenderStyle(
          style.filled()
              ? XYSeries.XYSeriesRenderStyle.PolygonArea
              : XYSeries.XYSeriesRenderStyle.Line);
      drawn
          .setMarker(requireNonNullElse(style.marker(), SeriesMarkers.NONE))
          .setMarkerColor(style.colour());
      drawn
          .setLineStyle(requireNonNullElse(style.line(), SeriesLines.NONE))
          .setLineColor(style.colour())
          .setFillColor(style.fill());
    }
  }
}
