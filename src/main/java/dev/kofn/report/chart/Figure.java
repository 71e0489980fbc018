package dev.kofn.report.chart;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A chart: a title that states the finding, panels side by side on one y axis, and a legend. */
public final class Figure {
  final List<Panel> panels;
  final Map<String, Style> legend = new LinkedHashMap<>();
  private final String kind;
  private final String title;
  private final String subtitle;

  Figure(String kind, String title, String subtitle, Panel... panels) {
    this.kind = kind;
    this.title = title;
    this.subtitle = subtitle;
    this.panels = List.of(panels);
  }

  /** Explains a style in the legend, and returns it. */
  Style key(String meaning, Style style) {
    legend.putIfAbsent(meaning, style);
    return style;
  }

  /** A word for the file name, such as {@code contrast}. */
  public String kind() {
    return kind;
  }

  /** The finding. */
  public String title() {
    return title;
  }

  /** What is drawn. */
  public String subtitle() {
    return subtitle;
  }
}
