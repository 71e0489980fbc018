package dev.kofn.report.chart;

import dev.kofn.support.Letters;
import dev.kofn.support.Stop;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Figures as files. */
public final class Pictures {
  /** Twice the layout's size fills a full-HD slide. */
  private static final int SHARPNESS = 2;

  private static final int PALETTE = 256;

  private Pictures() {}

  /** The figure as PNG, which needs a font. */
  public static byte[] png(Figure figure) throws IOException {
    Frame frame = new Frame(figure);
    BufferedImage image =
        new BufferedImage(
            SHARPNESS * frame.width(), SHARPNESS * frame.height(), BufferedImage.TYPE_INT_RGB);
    Graphics2D canvas = image.createGraphics();
    canvas.scale(SHARPNESS, SHARPNESS);
    frame.paint(canvas);
    canvas.dispose();
    Stop.check();
    return indexed(image);
  }

  /** A palette of the commonest colours makes the file smaller and far quicker to compress. */
  private static byte[] indexed(BufferedImage image) throws IOException {
    int[] pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    // Colours that agree in five bits a channel share a cell.
    int[] counts = new int[1 << 15];
    int[] colours = new int[counts.length];
    for (int start = 0, end; start < pixels.length; start = end) {
      end = endOfRun(pixels, start);
      int cell = cell(pixels[start]);
      counts[cell] += end - start;
      // A lone pixel is a smoothed edge, which should not displace the colour of an area.
      if (end - start > 1 || colours[cell] == 0) {
        colours[cell] = pixels[start];
      }
    }
    colours[cell(Color.WHITE.getRGB())] = Color.WHITE.getRGB();
    int[] cells =
        IntStream.range(0, counts.length)
            .filter(cell -> counts[cell] > 0)
            .boxed()
            .sorted(Comparator.comparingInt(cell -> -counts[cell]))
            .mapToInt(cell -> cell)
            .toArray();
    int[] palette = Arrays.stream(cells).limit(PALETTE).map(cell -> colours[cell]).toArray();
    byte[] entries = new byte[counts.length];
    for (int rank = 0; rank < cells.length; rank++) {
      entries[cells[rank]] =
          (byte) (rank < PALETTE ? rank : nearest(palette, colours[cells[rank]]));
    }
    byte[] out = new byte[pixels.length];
    for (int start = 0, end; start < pixels.length; start = end) {
      end = endOfRun(pixels, start);
      Arrays.fill(out, start, end, entries[cell(pixels[start])]);
    }
    Stop.check();
    return PalettePng.of(out, image.getWidth(), palette);
  }

  /** Charts are mostly long runs of one colour, which a comparison of arrays finds in bulk. */
  private static int endOfRun(int[] pixels, int start) {
    int last = pixels.length - 1;
    int alike = Arrays.mismatch(pixels, start, last, pixels, start + 1, last + 1);
    return alike < 0 ? pixels.length : start + alike + 1;
  }

  private static int cell(int rgb) {
    return (rgb >> 9 & 0x7C00) | (rgb >> 6 & 0x3E0) | (rgb >> 3 & 0x1F);
  }

  private static int nearest(int[] palette, int rgb) {
    IntUnaryOperator distance =
        entry ->
            Math.abs((entry >> 16 & 255) - (rgb >> 16 & 255))
                + Math.abs((entry >> 8 & 255) - (rgb >> 8 & 255))
                + Math.abs((entry & 255) - (rgb & 255));
    return IntStream.range(0, palette.length)
        .reduce(
            (a, b) -> distance.applyAsInt(palette[a]) <= distance.applyAsInt(palette[b]) ? a : b)
        .orElseThrow();
  }

  /** The figure as SVG, with its text as text. Batik shares a number format, hence the lock. */
  public static synchronized byte[] svg(Figure figure) throws IOException {
    Frame frame = new Frame(figure);
    Stop.check();
    Document document = emptyDocument();
    SVGGeneratorContext context = SVGGeneratorContext.createDefault(document);
    context.setComment(null);
    context.setPrecision(2);
    SVGGraphics2D canvas = new SVGGraphics2D(context, false);
    canvas.setSVGCanvasSize(new Dimension(frame.width(), frame.height()));
    frame.paint(canvas);
    Stop.check();
    Element root = canvas.getRoot();
    root.setAttribute("viewBox", "0 0 " + frame.width() + " " + frame.height());
    root.setAttribute("role", "img");
    NodeList texts = root.getElementsByTagName("text");
    for (int i = 0; i < texts.getLength(); i++) {
      // The frame put each text's anchor before it.
      String[] anchorAndText = texts.item(i).getTextContent().split(" ", 2);
      ((Element) texts.item(i)).setAttribute("text-anchor", anchorAndText[0]);
      texts.item(i).setTextContent(anchorAndText[1]);
    }
    root.setAttribute("aria-label", figure.title());
    StringWriter text = new StringWriter();
    // Batik would escape each half of a surrogate pair by itself, which XML forbids.
    canvas.stream(root, text, false, false);
    return Letters.wellFormed(text.toString())
        .replaceFirst("(?s)<!DOCTYPE[^>]*>", "")
        .replaceAll("\\R\\s*", "\n")
        .getBytes(StandardCharsets.UTF_8);
  }

  private static Document emptyDocument() {
    try {
      return DocumentBuilderFactory.newDefaultInstance()
          .newDocumentBuilder()
          .getDOMImplementation()
          .createDocument("http://www.w3.org/2000/svg", "svg", null);
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException(e);
    }
  }
}
