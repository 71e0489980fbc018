package dev.kofn.report.chart;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;

/**
 * Writes a picture of at most 256 colours as PNG (ISO/IEC 15948). ImageIO tries five filters on
 * every row, which takes longer than drawing the chart, and does a palette no good.
 */
final class PalettePng {
  private static final long SIGNATURE = 0x89504E470D0A1A0AL;

  /** Eight bits a pixel, a palette, deflate, the standard's filters, no interlacing. */
  private static final byte[] FORMAT = {8, 3, 0, 0, 0};

  /** The highest of zlib's quick levels. */
  private static final int LEVEL = 3;

  private PalettePng() {}

  /** The file of these pixels, which index the palette's RGB colours row by row. */
  static byte[] of(byte[] pixels, int width, int[] palette) throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    DataOutputStream out = new DataOutputStream(file);
    out.writeLong(SIGNATURE);
    ByteBuffer header = ByteBuffer.allocate(2 * Integer.BYTES + FORMAT.length);
    chunk(out, "IHDR", header.putInt(width).putInt(pixels.length / width).put(FORMAT).array());
    ByteBuffer colours = ByteBuffer.allocate(3 * palette.length);
    for (int rgb : palette) {
      colours.put((byte) (rgb >> 16)).putShort((short) rgb);
    }
    chunk(out, "PLTE", colours.array());
    chunk(out, "IDAT", deflated(pixels, width));
    chunk(out, "IEND", new byte[0]);
    return file.toByteArray();
  }

  private static byte[] deflated(byte[] pixels, int width) throws IOException {
    ByteArrayOutputStream data = new ByteArrayOutputStream();
    Deflater deflater = new Deflater(LEVEL);
    try (DeflaterOutputStream out = new DeflaterOutputStream(data, deflater)) {
      // A leading zero says that the row is not filtered.
      byte[] row = new byte[1 + width];
      for (int start = 0; start < pixels.length; start += width) {
        System.arraycopy(pixels, start, row, 1, width);
        out.write(row);
      }
    } finally {
      deflater.end();
    }
    return data.toByteArray();
  }

  private static void chunk(DataOutputStream out, String type, byte[] data) throws IOException {
    CRC32 check = new CRC32();
    check.update(type.getBytes(StandardCharsets.US_ASCII));
    check.update(data);
    out.writeInt(data.length);
    out.writeBytes(type);
    out.write(data);
    out.writeInt((int) check.getValue());
  }
}
