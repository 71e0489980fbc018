package dev.kofn.report.chart;

import java.awt.Font;
import java.awt.font.FontRenderContext;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** Measures text, with a spare font for a machine that has none. */
public final class Fonts {
  private static final String SPARE = "/net/sf/jasperreports/fonts/dejavu/DejaVuSans.ttf";
  private static final FontRenderContext METRICS = new FontRenderContext(null, true, true);
  private static final boolean AVAILABLE = works() || (installSpare() && works());

  private Fonts() {}

  /** Whether Java can draw text here. */
  public static boolean available() {
    return AVAILABLE;
  }

  /** The width in pixels. */
  static int width(String text, Font font) {
    return (int) Math.ceil(font.getStringBounds(text, METRICS).getWidth());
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
    try (InputStream spare = Fonts.class.getResourceAsStream(SPARE)) {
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
