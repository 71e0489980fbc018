package dev.kofn.report.diagram;

import dev.kofn.report.words.Wrapping;
import java.util.List;

/** Lines of text: a name in bold, and details below it. */
record Label(List<String> name, List<String> details) {
  static final int FONT_SIZE = 13;

  private static final int LINE = 16;
  private static final double BOLD = 1.1;
  private static final int MOST_NAME_LINES = 2;
  private static final int MOST_DETAIL_LINES = 5;

  /** More than the lines can hold; longer text is cut before it is wrapped. */
  private static final int MOST_LETTERS = 600;

  static Label of(String name, List<String> details, double room) {
    return new Label(
        wrap(name, room / BOLD, MOST_NAME_LINES),
        details.stream().flatMap(line -> wrap(line, room, MOST_DETAIL_LINES).stream()).toList());
  }

  double width() {
    return Math.max(
        BOLD * name.stream().mapToDouble(Label::width).max().orElse(0),
        details.stream().mapToDouble(Label::width).max().orElse(0));
  }

  double height() {
    return (double) LINE * (name.size() + details.size());
  }

  void drawCentred(Svg svg, double x, double top) {
    draw(svg, x, top, " text-anchor=\"middle\"");
  }

  void drawFrom(Svg svg, double x, double top) {
    draw(svg, x, top, "");
  }

  private void draw(Svg svg, double x, double top, String anchor) {
    double baseline = top + FONT_SIZE - 1;
    for (String line : name) {
      svg.text(x, baseline, line, anchor + " font-weight=\"bold\"");
      baseline += LINE;
    }
    for (String line : details) {
      svg.text(x, baseline, line, anchor + " fill=\"" + Svg.MUTED + '"');
      baseline += LINE;
    }
  }

  /** Text that is too long loses its middle, since names tend to differ at their ends. */
  private static List<String> wrap(String text, double room, int mostLines) {
    int[] letters = text.codePoints().toArray();
    for (int kept = Math.min(letters.length, MOST_LETTERS); ; kept = kept * 9 / 10) {
      String shown =
          kept == letters.length
              ? text
              : new String(letters, 0, kept / 2)
                  + "…"
                  + new String(letters, letters.length - kept / 2, kept / 2);
      List<String> lines = Wrapping.lines(shown, line -> width(line) <= room);
      if (lines.size() <= mostLines) {
        return lines;
      }
    }
  }

  /** The viewer chooses the font, so this is a generous guess at Helvetica, and needs no fonts. */
  private static double width(String text) {
    return FONT_SIZE * text.codePoints().mapToDouble(Label::ems).sum();
  }

  private static double ems(int letter) {
    if (" .,:;'|!/()[]-fijlrt".indexOf(letter) >= 0) {
      return 0.35;
    }
    if ("mwMW%@…".indexOf(letter) >= 0 || letter > 0x1100) {
      return 1;
    }
    return Character.isUpperCase(letter) ? 0.75 : 0.6;
  }
}
