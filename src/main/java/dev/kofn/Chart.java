package dev.kofn;

import dev.kofn.report.Document;
import dev.kofn.report.chart.Pictures;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;

/**
 * One chart of a {@link Report}.
 *
 * @since 0.2.0
 */
public final class Chart {
  private final Document.Picture picture;

  Chart(Document.Picture picture) {
    this.picture = picture;
  }

  /** The name by which the page links to it, before {@code .svg} or {@code .png}. */
  public String name() {
    return picture.stem();
  }

  /** The finding that it shows. */
  public String title() {
    return picture.figure().title();
  }

  /** What is drawn. */
  public String description() {
    return picture.figure().subtitle();
  }

  /** The chart as an SVG document. */
  public String svg() {
    return picture.svg();
  }

  /** The chart as an SVG document for a phone, 380 pixels wide, drawn anew at each call. */
  public String narrowSvg() {
    try {
      return new String(Pictures.svg(picture.figure().narrow()), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The chart as a PNG file, drawn anew at each call. */
  public byte[] png() {
    try {
      return Pictures.png(picture.figure());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
