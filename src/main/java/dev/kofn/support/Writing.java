package dev.kofn.support;

import java.io.FilterWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;

/** Text that is written piece by piece, since it may be too long to hold. */
public interface Writing {
  void writeTo(Writer out) throws IOException;

  /** All of the text, in memory. */
  static String text(Writing writing) {
    StringWriter text = new StringWriter();
    try {
      writing.writeTo(
          new FilterWriter(text) {
            @Override
            public void write(String piece, int from, int length) throws IOException {
              Stop.check();
              super.write(piece, from, length);
            }

            @Override
            public void write(char[] piece, int from, int length) throws IOException {
              Stop.check();
              super.write(piece, from, length);
            }
          });
    } catch (IOException e) {
      // Jackson wraps whatever its writer throws.
      Stop.check();
      throw new UncheckedIOException(e);
    }
    return Letters.wellFormed(text.toString());
  }
}
