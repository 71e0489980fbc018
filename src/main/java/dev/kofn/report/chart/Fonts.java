package dev.kofn.report.chart;

import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.GraphicsEnvironment;
import java.awt.font.FontRenderContext;
import java.awt.font.TextAttribute;
import java.awt.font.TextLayout;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.AttributedCharacterIterator;
import java.text.AttributedString;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds fonts for text and measures it, with a spare font for a machine that has none. */
public final class Fonts {
  private static final String SPARE = "net/sf/jasperreports/fonts/dejavu/DejaVuSans.ttf";
  private static final FontRenderContext METRICS = new FontRenderContext(null, true, true);
  private static final int FIRST_BEYOND_ASCII = 0x80;
  private static final float PROBE_SIZE = 20;

  /** Spaces, joiners and variation selectors. */
  private static final Pattern INVISIBLE = Pattern.compile("[\\p{Z}\\p{Cf}\\uFE00-\\uFE0F]");

  private static final boolean AVAILABLE = works() || (installSpare() && works());

  private static final Map<Integer, Optional<Font>> FALLBACKS = new ConcurrentHashMap<>();

  private Fonts() {}

  /** Whether Java can draw text here. */
  public static boolean available() {
    return AVAILABLE;
  }

  /** The width in pixels. */
  static int width(String text, Font font) {
    return (int)
        Math.ceil(
            text.codePoints().allMatch(letter -> draws(font, letter))
                ? font.getStringBounds(text, METRICS).getWidth()
                : new TextLayout(inFonts(text, font), METRICS).getAdvance());
  }

  /** Draws text, taking each letter that the font lacks from one that has it. */
  static void draw(Graphics2D canvas, String text, Font font, float x, float baseline) {
    if (text.codePoints().allMatch(letter -> draws(font, letter))) {
      canvas.drawString(text, x, baseline);
    } else {
      canvas.drawString(inFonts(text, font), x, baseline);
    }
  }

  /** The distinct letters of a text that no font of this machine has. */
  public static List<String> lacking(String text) {
    return text.codePoints()
        .distinct()
        .filter(letter -> !draws(Theme.LABEL, letter) && fallback(letter).isEmpty())
        .mapToObj(Character::toString)
        .toList();
  }

  private static AttributedCharacterIterator inFonts(String text, Font font) {
    AttributedString styled = new AttributedString(text, Map.of(TextAttribute.FONT, font));
    for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
      int letter = text.codePointAt(at);
      if (!draws(font, letter)) {
        styled.addAttribute(
            TextAttribute.FONT,
            fallback(letter).orElse(font).deriveFont(font.getStyle(), font.getSize2D()),
            at,
            at + Character.charCount(letter));
      }
    }
    return styled.getIterator();
  }

  private static Optional<Font> fallback(int letter) {
    return FALLBACKS.computeIfAbsent(
        letter,
        unseen ->
            Stream.of(GraphicsEnvironment.getLocalGraphicsEnvironment().getAllFonts())
                .filter(font -> draws(font, letter))
                .findFirst());
  }

  private static boolean draws(Font font, int letter) {
    if (letter < FIRST_BEYOND_ASCII || INVISIBLE.matcher(Character.toString(letter)).matches()) {
      return true;
    }
    // A font of coloured emoji claims its letters, but Java draws them blank.
    return font.canDisplay(letter)
        && !font.deriveFont(PROBE_SIZE)
            .createGlyphVector(METRICS, Character.toString(letter))
            .getVisualBounds()
            .isEmpty();
  }

  private static boolean works() {
    try {
      return width("kofn", new Font(Font.SANS_SERIF, Font.PLAIN, 12)) > 0;
    } catch (InternalError | LinkageError | RuntimeException noFonts) {
      return false;
    }
  }

  /** Java will not start its font system without a configuration, even for a font handed to it. */
  private static boolean installSpare() {
    try (InputStream spare = Fonts.class.getClassLoader().getResourceAsStream(SPARE)) {
      if (spare == null) {
        return false;
      }
      Path font = temporary(".ttf", spare.readAllBytes());
      String configuration =
          "version=1\n"
              + "sequence.allfonts=default\n"
              + "allfonts.default=DejaVu Sans\n"
              + "filename.DejaVu_Sans="
              + font
              + "\n";
      System.setProperty(
          "sun.awt.fontconfig",
          temporary(".properties", configuration.getBytes(StandardCharsets.UTF_8)).toString());
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  private static Path temporary(String ending, byte[] content) throws IOException {
    Path file = Files.createTempFile("kofn", ending);
    file.toFile().deleteOnExit();
    return Files.write(file, content);
  }
}
