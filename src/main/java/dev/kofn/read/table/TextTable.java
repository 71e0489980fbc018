package dev.kofn.read.table;

import dev.kofn.model.Location;
import dev.kofn.read.text.TextFile;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Splits text into rows and cells, at whichever separator it uses. */
final class TextTable {
  private static final Pattern DECLARED_SEPARATOR = Pattern.compile("(?i)\"?sep=(.)\"?[,;]*");
  private static final Pattern SPACED_NUMBER =
      Pattern.compile("[^,]*[^,\\s] +[0-9]*,[0-9]+([eE][+-]?[0-9]+)? ?%?");

  /** A heading such as "# of units" starts no comment. */
  private static final Pattern COMMENT = Pattern.compile("(?m)^#(?! of \\w+[,;\\t])(?:[ #].*)?$");

  private static final int LINES_SAMPLED = 200;

  private TextTable() {}

  /** Counts the lines with a digit and no comment sign, without the memory to hold them. */
  static boolean hasMoreRowsThan(int most, byte[] bytes) {
    int lineEnds = 0;
    for (byte each : bytes) {
      lineEnds += each == '\n' || each == '\r' ? 1 : 0;
    }
    if (lineEnds < most) {
      return false;
    }
    try (BufferedReader text =
        new BufferedReader(
            new InputStreamReader(new ByteArrayInputStream(bytes), TextFile.unicode(bytes)))) {
      return text.lines().filter(line -> !line.startsWith("# ") && hasDigit(line)).count() > most;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static boolean hasDigit(String line) {
    for (int i = line.length() - 1; i >= 0; i--) {
      if (Character.isDigit(line.charAt(i))) {
        return true;
      }
    }
    return false;
  }

  static Sheet parse(String text, String file) {
    Matcher declared = DECLARED_SEPARATOR.matcher(text.lines().findFirst().orElse("").strip());
    // Blanking a line, and not removing it, keeps the line numbers.
    String body =
        COMMENT.matcher(declared.matches() ? text.replaceFirst(".*", "") : text).replaceAll("");
    char separator = declared.matches() ? declared.group(1).charAt(0) : separator(body);
    if (separator == '"') {
      throw new Location(file, 1)
          .error(
              "a quotation mark cannot separate cells; write sep=; or sep=, or leave the line out");
    }
    if (separator == ' ') {
      body =
          body.replace('\t', ' ')
              .replaceAll("(?m)^ ++", "")
              .replaceAll(" ++", " ")
              .replace(" %", "%");
    }
    CSVFormat format =
        CSVFormat.RFC4180
            .builder()
            .setDelimiter(separator)
            .setIgnoreSurroundingSpaces(separator != ' ')
            .get();
    List<Row> rows = new ArrayList<>();
    int line = 1;
    try (CSVParser parser = CSVParser.parse(body, format)) {
      for (CSVRecord record : parser) {
        Row row = Row.of(Arrays.asList(record.values()), new Location(file, line), null);
        if (!row.cells().isEmpty()) {
          rows.add(row);
        }
        line = (int) parser.getCurrentLineNumber() + 1;
      }
    } catch (IOException | UncheckedIOException e) {
      throw new Location(file, line)
          .error("a quoted cell is not closed, or text follows its closing quote");
    }
    return new Sheet("", rows, separator, new BitSet());
  }

  /**
   * The separator that at least half of the lines have, or all of those under a long title. A
   * decimal comma is none.
   */
  private static char separator(String text) {
    List<String> lines =
        text.lines()
            .map(line -> line.replaceAll("\"[^\"]*\"", "x").strip())
            .filter(line -> !line.isEmpty())
            .limit(LINES_SAMPLED)
            .toList();
    for (char candidate : "\t;|,".toCharArray()) {
      long having = lines.stream().filter(line -> separates(candidate, line)).count();
      long title = lines.stream().takeWhile(line -> !separates(candidate, line)).count();
      if ((having > 0 && 2 * having >= lines.size() - 1)
          || (having > 1 && title + having == lines.size())) {
        return candidate;
      }
    }
    return ' ';
  }

  private static boolean separates(char candidate, String line) {
    return line.indexOf(candidate) >= 0
        && !(candidate == ',' && SPACED_NUMBER.matcher(line).matches());
  }
}
