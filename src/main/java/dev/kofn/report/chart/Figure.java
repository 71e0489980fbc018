package dev.kofn.report.chart;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A chart: a title that states the finding, panels side by side on one y axis, and a legend. */
public final class Figure {
  final List<Panel> panels;
  final Map<String, Style> legend;
  final boolean narrow;
  private final String kind;
  private final String title;
  private final String subtitle;

  Figure(String kind, String title, String subtitle, Panel... panels) {
    this(kind, title, subtitle, List.of(panels), new LinkedHashMap<>(), false);
  }

  private Figure(
      String kind,
      String title,
      String subtitle,
      List<Panel> panels,
      Map<String, Style> legend,
      boolean narrow) {
    this.kind = kind;
    this.title = title;
    this.subtitle = subtitle;
    this.panels = panels;
    this.legend = legend;
    this.narrow = narrow;
  }

  /** The same chart laid out for a phone, with its panels one above another. */
  public Figure narrow() {
    return new Figure(kind, title, subtitle, panels, legend, true);
  }

  /** The same chart under the user's title, if there is one. The finding then comes second. */
  public Figure titled(@Nullable String chosen) {
    String finding = title.endsWith(".") ? title : title + ".";
    return chosen == null
        ? this
        : new Figure(kind, chosen, finding + " " + subtitle, panels, legend, narrow);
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
