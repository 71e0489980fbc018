package dev.kofn.report.diagram;

import dev.kofn.support.Letters;
import java.util.List;

/** The few SVG elements that a diagram needs. All text is escaped here. */
final class Svg {
  static final String INK = "#1f2328";
  static final String MUTED = "#59636e";
  static final String BLUE = "#0072b2";
  static final String PALE_BLUE = "#eef6fb";
  static final String PALE_AMBER = "#fdf0c8";
  static final String WHITE = "#fff";

  private final StringBuilder markup = new StringBuilder();

  /** A rounded rectangle, with further attributes from {@link #pen}. */
  Svg rect(double x, double y, double width, double height, double radius, String pen) {
    return add(
        "<rect x=\"%s\" y=\"%s\" width=\"%s\" height=\"%s\" rx=\"%s\"%s/>"
            .formatted(number(x), number(y), number(width), number(height), number(radius), pen));
  }

  /** A path whose data is relative to a starting point. */
  Svg path(double x, double y, String data, String pen) {
    return add("<path d=\"M" + number(x) + " " + number(y) + data + "\"" + pen + "/>");
  }

  /** A wire through points, given as x and y in turn. */
  Svg wire(double... points) {
    StringBuilder data = new StringBuilder();
    for (int i = 2; i < points.length; i += 2) {
      data.append('L').append(number(points[i])).append(' ').append(number(points[i + 1]));
    }
    return path(points[0], points[1], data.toString(), pen(INK, 1.5, "none"));
  }

  /** One line of text, with further attributes. */
  Svg text(double x, double baseline, String text, String attributes) {
    return add(
        "<text x=\"%s\" y=\"%s\"%s>%s</text>"
            .formatted(number(x), number(baseline), attributes, escaped(text)));
  }

  Svg place(Shape shape, double x, double y) {
    return add(
        "<g transform=\"translate(%s %s)\">\n%s</g>".formatted(number(x), number(y), shape.svg()));
  }

  /** What a viewer shows when the pointer rests on the shape. */
  Svg tooltip(String text) {
    return add("<title>" + escaped(text) + "</title>");
  }

  Shape shape(double width, double height) {
    return shape(width, height, List.of(height / 2));
  }

  Shape shape(double width, double height, List<Double> ports) {
    return new Shape(width, height, ports, markup.toString());
  }

  private Svg add(String element) {
    markup.append(element).append('\n');
    return this;
  }

  static String pen(String stroke, double width, String fill) {
    return " stroke=\"" + stroke + "\" stroke-width=\"" + number(width) + "\" fill=\"" + fill + '"';
  }

  static String dashed(String pen) {
    return pen + " stroke-dasharray=\"5 3\"";
  }

  static String number(double value) {
    long tenths = Math.round(10 * value);
    return tenths % 10 == 0 ? Long.toString(tenths / 10) : Double.toString(tenths / 10.0);
  }

  static String escaped(String text) {
    return Letters.wellFormed(text)
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replace("'", "&#39;");
  }
}
