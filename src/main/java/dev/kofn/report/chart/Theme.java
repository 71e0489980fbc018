package dev.kofn.report.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.util.List;
import org.knowm.xchart.style.markers.Marker;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** One look for all charts. The colours are Okabe and Ito's, and never carry meaning alone. */
final class Theme {
  static final Color INK = new Color(0x1F2328);
  static final Color MUTED = new Color(0x59636E);
  static final Color GRID = new Color(0xE4E7EB);
  static final Color BLUE = new Color(0x0072B2);
  static final Color VERMILION = new Color(0xD55E00);

  static final Font TITLE = new Font(Font.SANS_SERIF, Font.BOLD, 20);
  static final Font NARROW_TITLE = new Font(Font.SANS_SERIF, Font.BOLD, 17);
  static final Font LABEL = new Font(Font.SANS_SERIF, Font.PLAIN, 15);
  static final Font SMALL = new Font(Font.SANS_SERIF, Font.PLAIN, 13);

  static final BasicStroke THIN = stroke(1.2f);
  static final BasicStroke SOLID = stroke(2);
  static final BasicStroke THICK = stroke(3.5f);
  static final BasicStroke DASHED = stroke(1.5f, 7, 4);
  static final BasicStroke DOTTED = stroke(2, 2, 3);

  private static final List<Color> COLOURS =
      List.of(
          BLUE,
          VERMILION,
          new Color(0x009E73),
          new Color(0xCC79A7),
          new Color(0xE69F00),
          new Color(0x56B4E9),
          INK);
  private static final List<BasicStroke> LINES =
      List.of(SOLID, stroke(2, 9, 4), stroke(2, 2, 3), stroke(2, 10, 3, 2, 3), stroke(2, 4, 4));
  private static final List<Marker> MARKERS =
      List.of(
          SeriesMarkers.CIRCLE,
          SeriesMarkers.SQUARE,
          SeriesMarkers.TRIANGLE_UP,
          SeriesMarkers.DIAMOND);

  private Theme() {}

  /** The look of the nth of several series: they differ in colour, dashes and marker. */
  static Style series(int n) {
    return new Style(
        COLOURS.get(n % COLOURS.size()),
        LINES.get(n % LINES.size()),
        MARKERS.get(n % MARKERS.size()),
        false);
  }

  private static BasicStroke stroke(float width, float... dashes) {
    return new BasicStroke(
        width,
        BasicStroke.CAP_BUTT,
        BasicStroke.JOIN_ROUND,
        10,
        dashes.length == 0 ? null : dashes,
        0);
  }
}
