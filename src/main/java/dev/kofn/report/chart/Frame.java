package dev.kofn.report.chart;

import dev.kofn.report.words.Wrapping;
import dev.kofn.support.Stop;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.RenderingHints;
import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.batik.svggen.SVGGraphics2D;

/** Lays a figure out. All text is measured and wrapped first, so none overlaps or is clipped. */
final class Frame {
  private static final int LINE = 19;
  private static final int SMALL_LINE = 16;
  private static final int PANEL_GAP = 44;
  private static final int SWATCH = 34;

  /** The measures of a frame. Narrow text may take {@code lines} times as many lines. */
  private record Paper(
      int width,
      int margin,
      int rightMargin,
      int plotHeight,
      int rowLabel,
      Font title,
      int lines) {}

  private static final Paper WIDE = new Paper(960, 24, 48, 340, 320, Theme.TITLE, 1);

  /** A phone shows this at about its own size. */
  private static final Paper NARROW = new Paper(380, 4, 18, 260, 150, Theme.NARROW_TITLE, 2);

  private final Figure figure;
  private final Paper paper;
  private final Axis y;
  private final List<String> title;
  private final List<String> subtitle;
  private final List<RowLabel> labels;
  private final List<Point> corners = new ArrayList<>();
  private final List<Key> keys = new ArrayList<>();
  private final int titleLine;
  private final int panelWidth;
  private final int plotHeight;
  private final int height;

  Frame(Figure figure) {
    this.figure = figure;
    this.paper = figure.narrow ? NARROW : WIDE;
    this.y = figure.panels.get(0).y;
    int room = paper.width - 2 * paper.margin;
    this.title = wrap(figure.title(), paper.title, room, 4 * paper.lines);
    this.subtitle = wrap(figure.subtitle(), Theme.LABEL, room, 5 * paper.lines);
    this.titleLine = paper.title.getSize() + 6;
    this.labels = y.ticks().stream().map(this::label).toList();
    int left =
        paper.margin
            + labels.stream().mapToInt(RowLabel::width).max().orElse(0)
            + 10
            + (y.isRows() ? 0 : figure.narrow ? 22 : 30);
    int across = figure.narrow ? 1 : figure.panels.size();
    this.panelWidth = (paper.width - left - paper.rightMargin - PANEL_GAP * (across - 1)) / across;
    int rowHeight = labels.stream().mapToInt(RowLabel::height).max().orElse(LINE);
    this.plotHeight =
        y.isRows()
            ? Math.max(
                90, labels.size() * (rowHeight + (labels.size() > 8 || figure.narrow ? 10 : 27)))
            : paper.plotHeight;
    int top = paper.margin + title.size() * titleLine + subtitle.size() * LINE + 22;
    int bottom = top;
    for (Panel panel : figure.panels) {
      Point corner =
          figure.narrow
              ? new Point(left, bottom)
              : new Point(left + corners.size() * (panelWidth + PANEL_GAP), top);
      corners.add(corner);
      bottom = Math.max(bottom, corner.y + plotHeight + 46 + LINE * axisTitle(panel).size());
    }
    this.height = placeKeys(bottom + 6) + Math.max(10, paper.margin);
  }

  /** Returns the baseline of the legend's last line. */
  private int placeKeys(int firstBaseline) {
    int x = paper.margin;
    int baseline = firstBaseline;
    int last = firstBaseline - LINE;
    for (Map.Entry<String, Style> entry : figure.legend.entrySet()) {
      List<String> text =
          wrap(entry.getKey(), Theme.LABEL, paper.width - 2 * paper.margin - SWATCH, paper.lines);
      int needed = SWATCH + widest(text, Theme.LABEL);
      if (x > paper.margin && x + needed > paper.width - paper.margin) {
        x = paper.margin;
        baseline = last + LINE + 4;
      }
      keys.add(new Key(text, entry.getValue(), x, baseline));
      last = Math.max(last, baseline + LINE * (text.size() - 1));
      x += needed + 26;
    }
    return last;
  }

  int width() {
    return paper.width;
  }

  int height() {
    return height;
  }

  void paint(Graphics2D canvas) {
    canvas.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    canvas.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    canvas.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    canvas.setColor(Color.WHITE);
    canvas.fillRect(0, 0, width(), height);
    int margin = paper.margin;
    for (int i = 0; i < title.size(); i++) {
      text(canvas, title.get(i), paper.title, Theme.INK, margin, margin + 16 + i * titleLine, 0);
    }
    lines(canvas, subtitle, Theme.MUTED, margin, margin + 14 + title.size() * titleLine, 0);
    for (int i = 0; i < corners.size(); i++) {
      Point corner = corners.get(i);
      if (i == 0 || figure.narrow) {
        paintYAxis(canvas, corner.x, corner.y);
      }
      paintPanel(canvas, figure.panels.get(i), corner.x, corner.y);
    }
    keys.forEach(key -> paintKey(canvas, key));
  }

  private void paintYAxis(Graphics2D canvas, int left, int top) {
    for (RowLabel label : labels) {
      double baseline =
          top + plotHeight * (1 - y.fraction(label.at)) + 5 - (label.height() - LINE) / 2.0;
      lines(canvas, label.name, Theme.INK, left - 10, baseline, 1);
      baseline += (label.name.size() - 1) * LINE + 1;
      for (String detail : label.detail) {
        baseline += SMALL_LINE;
        text(canvas, detail, Theme.SMALL, Theme.MUTED, left - 10, baseline, 1);
      }
    }
    Graphics2D turned = (Graphics2D) canvas.create();
    turned.translate(paper.margin + 10, top + plotHeight / 2);
    turned.rotate(-Math.PI / 2);
    lines(turned, wrap(y.title(), Theme.LABEL, plotHeight + 40, 1), Theme.INK, 0, 0, 0.5);
    turned.dispose();
  }

  private void paintPanel(Graphics2D canvas, Panel panel, int x, int top) {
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
      if (at + half <= Math.min(width(), x + panelWidth + PANEL_GAP / 2.0)) {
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
    lines(canvas, key.text(), Theme.INK, key.x() + SWATCH, key.baseline(), 0);
  }

  private RowLabel label(Axis.Tick tick) {
    return new RowLabel(
        tick.at(),
        wrap(tick.label(), Theme.LABEL, paper.rowLabel, 1 + paper.lines),
        // Each clause stays on one line if it can.
        Stream.of(figure.narrow ? tick.detail().split("(?<=,) ", 2) : new String[] {tick.detail()})
            .flatMap(clause -> wrap(clause, Theme.SMALL, paper.rowLabel, paper.lines).stream())
            .toList());
  }

  private static int widest(List<String> lines, Font font) {
    return lines.stream().mapToInt(line -> Fonts.width(line, font)).max().orElse(0);
  }

  private List<String> axisTitle(Panel panel) {
    return wrap(panel.x.title(), Theme.LABEL, panelWidth + PANEL_GAP / 2, 2 + paper.lines);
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

  private record Key(List<String> text, Style style, int x, int baseline) {}

  private record RowLabel(double at, List<String> name, List<String> detail) {
    int width() {
      return Math.max(widest(name, Theme.LABEL), widest(detail, Theme.SMALL));
    }

    int height() {
      return name.size() * LINE + detail.size() * SMALL_LINE;
    }
  }
}
