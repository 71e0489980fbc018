package dev.kofn.read;

import dev.kofn.model.InputException;
import dev.kofn.model.Location;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Splits a table into rows and cells, whatever it was saved as. Empty rows are dropped. */
final class TableFile {
  private static final Set<String> ENDINGS = Set.of("csv", "tsv", "txt", "xlsx");
  private static final Pattern DECLARED_SEPARATOR = Pattern.compile("(?i)\"?sep=(.)\"?");
  private static final Pattern SPACED_NUMBER = Pattern.compile("[^,]*[^,\\s] +[0-9]*,[0-9]+ ?%?");

  private static final int LINES_SAMPLED = 200;

  private TableFile() {}

  static boolean isTable(Path file) {
    return ENDINGS.contains(TextFile.ending(file)) && !Files.isDirectory(file);
  }

  /** Hands the rows to a reader. Of a workbook's sheets, exactly one must suit it. */
  static <T> T read(Path file, Function<List<Row>, T> reader) {
    List<List<Row>> sheets =
        TextFile.ending(file).equals("xlsx")
            ? Workbook.sheets(file)
            : List.of(rows(TextFile.read(file), file.toString()));
    List<T> read = new ArrayList<>();
    List<InputException> refusals = new ArrayList<>();
    for (List<Row> sheet : sheets) {
      try {
        if (!sheet.isEmpty()) {
          read.add(reader.apply(sheet));
        }
      } catch (InputException refusal) {
        // A sheet of notes has no numbers. One with numbers may be the table, with a mistake in it.
        if (sheet.stream()
                .filter(row -> row.cells().stream().anyMatch(Numbers::looksNumeric))
                .count()
            > 1) {
          throw refusal;
        }
        refusals.add(refusal);
      }
    }
    if (read.size() > 1) {
      throw TextFile.whole(file)
          .error("more than one sheet holds such a table; keep one in the workbook");
    }
    if (read.isEmpty()) {
      throw refusals.isEmpty() ? TextFile.whole(file).error("the table is empty") : refusals.get(0);
    }
    return read.get(0);
  }

  private static List<Row> rows(String text, String file) {
    List<String> sample =
        text.lines()
            .map(line -> line.replaceAll("\"[^\"]*\"", "x").strip())
            .filter(line -> !line.isEmpty() && !line.startsWith("#"))
            .limit(LINES_SAMPLED)
            .toList();
    Matcher declared = DECLARED_SEPARATOR.matcher(text.lines().findFirst().orElse("").strip());
    char separator = declared.matches() ? declared.group(1).charAt(0) : separator(sample);
    // Blanking a line, and not removing it, keeps the line numbers.
    String body =
        (declared.matches() ? text.replaceFirst(".*", "") : text)
            .replaceAll("(?m)^#(?:[ #].*)?$", "");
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
        Row row = Row.of(record.toList(), new Location(file, line));
        if (!row.cells().isEmpty()) {
          rows.add(separator == ' ' ? row.asWords() : row);
        }
        line = (int) parser.getCurrentLineNumber() + 1;
      }
    } catch (IOException | UncheckedIOException e) {
      throw new Location(file, line)
          .error("a quoted cell is not closed, or text follows its closing quote");
    }
    return rows;
  }

  /** The separator that at least half of the lines have. A decimal comma is none. */
  private static char separator(List<String> lines) {
    for (char candidate : "\t;|,".toCharArray()) {
      long having =
          lines.stream()
              .filter(
                  line ->
                      line.indexOf(candidate) >= 0
                          && !(candidate == ',' && SPACED_NUMBER.matcher(line).matches()))
              .count();
      if (having > 0 && 2 * having >= lines.size() - 1) {
        return candidate;
      }
    }
    return ' ';
  }
}
