package dev.kofn.report.chart;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Figures as files. */
public final class Pictures {
  /** Twice the layout's size fills a full-HD slide. */
  private static final int SHARPNESS = 2;

  private Pictures() {}

  /** The figure as PNG. */
  public static byte[] png(Figure figure) throws IOException {
    Frame frame = new Frame(figure);
    BufferedImage image =
        new BufferedImage(
            SHARPNESS * Frame.WIDTH, SHARPNESS * frame.height(), BufferedImage.TYPE_3BYTE_BGR);
    Graphics2D canvas = image.createGraphics();
    canvas.scale(SHARPNESS, SHARPNESS);
    frame.paint(canvas);
    canvas.dispose();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (MemoryCacheImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(image, "png", out);
    }
    return bytes.toByteArray();
  }
}
