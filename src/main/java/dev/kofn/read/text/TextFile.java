package dev.kofn.read.text;

import dev.kofn.model.InputException;
import dev.kofn.model.Location;
import dev.kofn.support.Spelling;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The one place where users' bytes become text, however their editor saved them. */
public final class TextFile {
  static final int MOST_BYTES = 64 << 20;

  public static final Charset WINDOWS = Charset.forName("windows-1252");
  private static final Pattern ODD_SPACE =
      Pattern.compile("[\\u00A0\\u2000-\\u200A\\u202F\\u205F\\u3000]");
  private static final Pattern INVISIBLE = Pattern.compile("[\\uFEFF\\u200B\\u2060]|\\x1A\\s*\\z");

  private TextFile() {}

  public static Location whole(Path file) {
    return new Location(file.toString(), 0);
  }

  /** The file's name without its ending. */
  public static String stem(Path file) {
    String name = String.valueOf(file.getFileName()).replaceAll("\\p{Cc}", " ");
    return name.lastIndexOf('.') > 0 ? name.substring(0, name.lastIndexOf('.')) : name;
  }

  /** The file's ending in lower case, without the dot. */
  public static String ending(Path file) {
    String name = String.valueOf(file.getFileName());
    return name.lastIndexOf('.') < 0
        ? ""
        : name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
  }

  /**
   * The file's text. If it is not Unicode, it is in the given encoding, or with none in one that is
   * guessed, with a warning.
   */
  public static String read(Path file, @Nullable Charset encoding, Consumer<String> warnings) {
    return decode(bytes(file), file, encoding, warnings);
  }

  /** As {@link #read(Path, Charset, Consumer)}, for a file whose bytes are at hand. */
  public static String decode(
      byte[] bytes, Path file, @Nullable Charset encoding, Consumer<String> warnings) {
    if (!isLegacy(bytes)) {
      return decode(bytes, WINDOWS, whole(file));
    }
    if (encoding != null && !CodePage.fits(bytes, encoding)) {
      throw whole(file).error("the file is not in the encoding " + encoding.name());
    }
    Charset used = encoding == null ? CodePage.guess(bytes) : encoding;
    String text = decode(bytes, used, whole(file));
    if (encoding == null) {
      warnings.accept(CodePage.warning(text, used, file, "name its code page with --encoding"));
    }
    return text;
  }

  /** The encoding of that name, or null for none. */
  public static @Nullable Charset encoding(@Nullable String name) {
    try {
      return name == null ? null : Charset.forName(name.matches("[0-9]+") ? "cp" + name : name);
    } catch (IllegalArgumentException unknown) {
      throw new InputException(
          "unknown encoding "
              + Spelling.quote(String.valueOf(name))
              + "; name one such as windows-1251, GBK or Shift_JIS");
    }
  }

  /** The warning for an XML file that declares no code page, if it is not Unicode either. */
  public static Optional<String> undeclaredEncoding(byte[] bytes, Path xml) {
    return isLegacy(bytes)
        ? Optional.of(
            CodePage.warning(
                new String(bytes, WINDOWS),
                WINDOWS,
                xml,
                "start it with <?xml version=\"1.0\" encoding=\""
                    + CodePage.guess(bytes).name()
                    + "\"?>"))
        : Optional.empty();
  }

  private static boolean isLegacy(byte[] bytes) {
    return unicode(bytes).equals(StandardCharsets.UTF_8)
        && !CodePage.fits(bytes, StandardCharsets.UTF_8);
  }

  public static byte[] bytes(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = Files.size(file) > MOST_BYTES ? null : in.readNBytes(MOST_BYTES + 1);
      if (bytes == null || bytes.length > MOST_BYTES) {
        throw whole(file).error("the file is larger than the limit of 64 MB");
      }
      return bytes;
    } catch (NoSuchFileException e) {
      throw whole(file).error("no such file or folder");
    } catch (AccessDeniedException e) {
      throw whole(file).error("permission denied");
    } catch (IOException e) {
      throw whole(file).error("cannot be read: " + e.getMessage());
    }
  }

  /** Decodes Unicode in any usual form, and anything else in the legacy code page. */
  public static String decode(byte[] bytes, Charset legacy, Location file) {
    Charset unicode = unicode(bytes);
    boolean fits = CodePage.fits(bytes, unicode);
    if (!fits && !unicode.equals(StandardCharsets.UTF_8)) {
      throw file.error("the file is not text, or is cut off; save it as UTF-8");
    }
    String text = new String(bytes, fits ? unicode : legacy);
    if (text.indexOf('\0') >= 0) {
      throw file.error("the file is not text; save it as UTF-8");
    }
    return clean(text);
  }

  /** Evens out line ends, spaces and the ways to spell an accented letter. */
  public static String clean(String text) {
    String lines = text.replace("\r\n", "\n").replace('\r', '\n');
    if (lines.chars().noneMatch(c -> c > 0x7F || c == 0x1A)) {
      return lines;
    }
    String visible = INVISIBLE.matcher(lines).replaceAll("");
    return Normalizer.normalize(ODD_SPACE.matcher(visible).replaceAll(" "), Normalizer.Form.NFC);
  }

  /** A key or header in the spelling that kofn uses: {@code At Least} is {@code at_least}. */
  public static String key(String typed) {
    return typed.strip().toLowerCase(Locale.ROOT).replace(' ', '_').replace('-', '_');
  }

  /** The form of Unicode that the bytes are in, if they are in any. */
  public static Charset unicode(byte[] bytes) {
    int start = bytes.length < 4 ? -1 : ByteBuffer.wrap(bytes).getInt();
    if (start == 0xFFFE0000 || start == 0x0000FEFF) {
      return Charset.forName("UTF-32");
    }
    if (start >>> 16 == 0xFFFE || start >>> 16 == 0xFEFF) {
      return StandardCharsets.UTF_16;
    }
    // Without a mark, UTF-16 shows in the zero half of its digits and spaces.
    int[] zeros = new int[2];
    for (int i = 0; i < Math.min(bytes.length, 4096); i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    if (zeros[0] + zeros[1] <= Math.min(bytes.length, 4096) / 8) {
      return StandardCharsets.UTF_8;
    }
    return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
  }
}
