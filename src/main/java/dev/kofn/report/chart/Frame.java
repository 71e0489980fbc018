package dev.kofn.report.chart;

import dev.kofn.report.words.Wrapping;
import dev.kofn.support.Stop;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.batik.svggen.SVGGraphics2D;

/** Lays a figure out. All text is measured and wrapped first, so none overlaps or is clipped. */
final class Frame {
  static final int WIDTH = 960;

  private static final int MARGIN = 24;
  private static final int LINE = 19;
  private static final int TITLE_LINE = 26;
  private static final int PLOT_HEIGHT = 340;
  private static final int PANEL_GAP = 44;
  private static final int WIDEST_ROW_LABEL = 320;
  private static final int SWATCH = 34;

  private final Figure figure;
  private final Axis y;
  private final List<String> title;
  private final List<String> subtitle;
  private final List<Key> keys = new ArrayList<>();
  private final int left;
  private final int top;
  private final int panelWidth;
  private final int plotHeight;
  private final int legendTop;

  Frame(Figure figure) {
    this.figure = figure;
    this.y = figure.panels.get(0).y;
    this.title = wrap(figure.title(), Theme.TITLE, WIDTH - 2 * MARGIN, 4);
    this.subtitle = wrap(figure.subtitle(), Theme.LABEL, WIDTH - 2 * MARGIN, 3);
    int labelWidth =
        y.ticks().stream()
            .mapToInt(
                tick ->
                    Math.max(
                        Fonts.width(tick.label(), Theme.LABEL),
                        Fonts.width(tick.detail(), Theme.SMALL)))
            .max()
            .orElse(0);
    this.left = MARGIN + Math.min(WIDEST_ROW_LABEL, labelWidth) + 10 + (y.isRows() ? 0 : 30);
    this.top = MARGIN + title.size() * TITLE_LINE + subtitle.size() * LINE + 22;
    int panels = figure.panels.size();
    this.panelWidth = (WIDTH - left - 2 * MARGIN - PANEL_GAP * (panels - 1)) / panels;
    int rowLines =
        y.ticks().stream()
            .mapToInt(tick -> label(tick).size() + (tick.detail().isEmpty() ? 0 : 1))
            .max()
            .orElse(1);
    this.plotHeight =
        y.isRows()
            ? Math.max(90, y.ticks().size() * (rowLines * LINE + (y.ticks().size() > 8 ? 7 : 24)))
            : PLOT_HEIGHT;
    this.legendTop =
        top
            + plotHeight
            + 52
            + LINE
                * figure.panels.stream().mapToInt(panel -> axisTitle(panel).size()).max().orElse(1);
    placeKeys();
  }

  private void placeKeys() {
    int x = MARGIN;
    int row = 0;
    for (Map.Entry<String, Style> entry : figure.legend.entrySet()) {
      String text = wrap(entry.getKey(), Theme.LABEL, WIDTH - 2 * MARGIN - SWATCH, 1).get(0);
      int needed = SWATCH + Fonts.width(text, Theme.LABEL);
      if (x > MARGIN && x + needed > WIDTH - MARGIN) {
        x = MARGIN;
        row++;
      }
      keys.add(new Key(text, entry.getValue(), x, legendTop + row * (LINE + 4)));
      x += needed + 26;
    }
  }

  int height() {
    return (keys.isEmpty() ? legendTop - LINE : keys.get(keys.size() - 1).baseline()) + MARGIN;
  }

  void paint(Graphics2D canvas) {
    canvas.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    canvas.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    canvas.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    canvas.setColor(Color.WHITE);
    canvas.fillRect(0, 0, WIDTH, height());
    for (int i = 0; i < title.size(); i++) {
      text(canvas, title.get(i), Theme.TITLE, Theme.INK, MARGIN, MARGIN + 16 + i * TITLE_LINE, 0);
    }
    lines(canvas, subtitle, Theme.MUTED, MARGIN, MARGIN + 14 + title.size() * TITLE_LINE, 0);
    paintYAxis(canvas);
    for (int i = 0; i < figure.panels.size(); i++) {
      paintPanel(canvas, figure.panels.get(i), left + i * (panelWidth + PANEL_GAP));
    }
    keys.forEach(key -> paintKey(canvas, key));
  }

  private void paintYAxis(Graphics2D canvas) {
    for (Axis.Tick tick : y.ticks()) {
      List<String> label = label(tick);
      int count = label.size() + (tick.detail().isEmpty() ? 0 : 1);
      double baseline =
          top + plotHeight * (1 - y.fraction(tick.at())) + 5 - (count - 1) * LINE / 2.0;
      lines(canvas, label, Theme.INK, left - 10, baseline, 1);
      for (String detail : wrap(tick.detail(), Theme.SMALL, WIDEST_ROW_LABEL, 1)) {
        text(
            canvas,
            detail,
            Theme.SMALL,
            Theme.MUTED,
            left - 10,
            baseline + label.size() * LINE - 1,
            1);
      }
    }
    Graphics2D turned = (Graphics2D) canvas.create();
    turned.translate(MARGIN + 10, top + plotHeight / 2);
    turned.rotate(-Math.PI / 2);
    lines(turned, wrap(y.title(), Theme.LABEL, plotHeight + 40, 1), Theme.INK, 0, 0, 0.5);
    turned.dispose();
  }

  private void paintPanel(Graphics2D canvas, Panel panel, int x) {
    Stop.check();
    Graphics2D inside = (Graphics2D) canvas.create(x, top, panelWidth, plotHeight);
    panel.plot(inside, panelWidth, plotHeight);
    inside.dispose();
    canvas.setColor(Theme.MUTED);
    canvas.setStroke(new BasicStroke(1));
    canvas.drawRect(x, top, panelWidth, plotHeight);
    List<Axis.Tick> ticks = panel.x.ticks();
    int widest =
        ticks.stream().mapToInt(tick -> Fonts.width(tick.label(), Theme.LABEL)).max().orElse(0);
    double closest =
        IntStream.range(1, ticks.size())
            .mapToDouble(
                i ->
                    Math.abs(
                        panel.x.fraction(ticks.get(i).at())
                            - panel.x.fraction(ticks.get(i - 1).at())))
            .min()
            .orElse(1);
    int stride =
        (int) Math.max(1, Math.min(ticks.size(), Math.ceil((widest + 8) / (closest * panelWidth))));
    for (int i = 0; i < ticks.size(); i += stride) {
      Axis.Tick tick = ticks.get(i);
      double at = x + panelWidth * panel.x.fraction(tick.at());
      double half = Fonts.width(tick.label(), Theme.LABEL) / 2.0;
      if (at + half <= x + panelWidth + PANEL_GAP / 2.0) {
        text(canvas, tick.label(), Theme.LABEL, Theme.INK, at, top + plotHeight + 20, 0.5);
      }
    }
    lines(canvas, axisTitle(panel), Theme.INK, x + panelWidth / 2.0, top + plotHeight + 42, 0.5);
  }

  private static void paintKey(Graphics2D canvas, Key key) {
    Style style = key.style();
    int middle = key.baseline() - 5;
    canvas.setColor(style.colour());
    if (style.filled()) {
      canvas.setColor(style.fill());
      canvas.fillRect(key.x(), middle - 8, SWATCH - 8, 16);
      canvas.setColor(style.colour());
    }
    if (style.line() != null) {
      canvas.setStroke(style.line());
      canvas.draw(new Line2D.Double(key.x(), middle, key.x() + SWATCH - 8, middle));
    }
    if (style.marker() != null) {
      style.marker().paint(canvas, key.x() + (SWATCH - 8) / 2.0, middle, 10);
    }
    text(canvas, key.text(), Theme.LABEL, Theme.INK, key.x() + SWATCH, key.baseline(), 0);
  }

  private static List<String> label(Axis.Tick tick) {
    return wrap(tick.label(), Theme.LABEL, WIDEST_ROW_LABEL, 2);
  }

  private List<String> axisTitle(Panel panel) {
    return wrap(panel.x.title(), Theme.LABEL, panelWidth + PANEL_GAP / 2, 3);
  }

  private static void lines(
      Graphics2D canvas,
      List<String> lines,
      Color colour,
      double x,
      double baseline,
      double anchor) {
    for (int i = 0; i < lines.size(); i++) {
      text(canvas, lines.get(i), Theme.LABEL, colour, x, baseline + i * LINE, anchor);
    }
  }

  /** The anchor is the share of the text that lies left of x. */
  private static void text(
      Graphics2D canvas,
      String text,
      Font font,
      Color colour,
      double x,
      double baseline,
      double anchor) {
    canvas.setFont(font);
    canvas.setColor(colour);
    // The viewer of an SVG may use another font, so there the anchor is left to the viewer.
    if (canvas instanceof SVGGraphics2D) {
      canvas.drawString(
          (anchor == 0 ? "start" : anchor == 1 ? "end" : "middle") + " " + text,
          (float) x,
          (float) baseline);
    } else {
      Fonts.draw(
          canvas, text, font, (float) (x - anchor * Fonts.width(text, font)), (float) baseline);
    }
  }

  /** Text that needs too many lines loses its middle, since names tend to differ at their ends. */
  private static List<String> wrap(String text, Font font, int room, int mostLines) {
    int[] letters = text.codePoints().toArray();
    for (int kept = Math.min(letters.length, 400); ; kept = kept * 19 / 20) {
      String shown =
          kept == letters.length
              ? text
              : new String(letters, 0, kept / 2)
                  + "…"
                  + new String(letters, letters.length - kept / 2, kept / 2);
      List<String> lines = Wrapping.lines(shown, line -> Fonts.width(line, font) <= room);
      if (lines.size() <= mostLines) {
        return lines;
      }
    }
  }

  private record Key(String text, Style style, int x, int baseline) {}
}
