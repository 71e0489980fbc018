package dev.kofn.report.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import org.jspecify.annotations.Nullable;
import org.knowm.xchart.style.markers.Marker;

/** How a series is drawn: as a line, as markers, as both, or as a filled outline. */
record Style(Color colour, @Nullable BasicStroke line, @Nullable Marker marker, boolean filled) {
  static Style line(Color colour, BasicStroke line) {
    return new Style(colour, line, null, false);
  }

  static Style dots(Color colour, Marker marker) {
    return new Style(colour, null, marker, false);
  }

  /** A pale fill of the same colour, for bands and bars. */
  Style tint() {
    return new Style(colour, null, null, true);
  }

  Style barAndDots() {
    return new Style(colour, null, marker, true);
  }

  Color fill() {
    return new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), 64);
  }

  Style lineOnly() {
    return new Style(colour, line, null, false);
  }

  Style dotsOnly() {
    return new Style(colour, null, marker, false);
  }
}
