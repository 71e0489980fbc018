package dev.kofn.read.table;

import dev.kofn.model.Location;
import dev.kofn.read.text.TextFile;
import dev.kofn.read.xlsx.Workbook;
import dev.kofn.read.xlsx.Worksheet;
import dev.kofn.support.Decimals;
import dev.kofn.support.Spelling;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A file that holds a table, whatever it was saved as.
 *
 * @param encoding the code page of text that is not Unicode, or null to guess it
 * @param mostRows the limit on the rows of figures in a text file
 */
record TableFile(Path file, @Nullable Charset encoding, int mostRows) {
  private static final Set<String> ENDINGS = Set.of("csv", "tsv", "txt", "xlsx", "xlsm");
  private static final Set<String> OTHER_WORKBOOKS = Set.of("xls", "xlsb", "ods", "numbers");

  static boolean isTable(Path file) {
    String ending = TextFile.ending(file);
    return (ENDINGS.contains(ending) || OTHER_WORKBOOKS.contains(ending))
        && !Files.isDirectory(file);
  }

  /** The table. In a workbook that is the one visible sheet with a header, or else with numbers. */
  Sheet sheet(Predicate<Sheet> hasHeader, Warnings warnings) {
    Location at = TextFile.whole(file);
    byte[] bytes = TextFile.bytes(file);
    if (OTHER_WORKBOOKS.contains(TextFile.ending(file))) {
      throw at.error(
          "kofn does not read ." + TextFile.ending(file) + " workbooks; save it as xlsx or CSV");
    }
    Sheet sheet;
    if (TextFile.ending(file).startsWith("xls")) {
      sheet = choose(Workbook.read(file, at), hasHeader, warnings);
    } else if (TextTable.hasMoreRowsThan(mostRows, bytes)) {
      throw at.error(
          "the table has more than the limit of " + Decimals.grouped(mostRows) + " rows");
    } else {
      sheet =
          TextTable.parse(TextFile.decode(bytes, file, encoding, warnings::add), file.toString());
    }
    if (sheet.rows().isEmpty()) {
      throw at.error("the table is empty");
    }
    return sheet;
  }

  private Sheet choose(List<Worksheet> tabs, Predicate<Sheet> hasHeader, Warnings warnings) {
    Location at = TextFile.whole(file);
    List<Sheet> visible = sheets(tabs, false);
    List<Sheet> suited =
        Stream.<Predicate<Sheet>>of(hasHeader, Sheet::hasNumbers, any -> true)
            .map(suits -> visible.stream().filter(suits).toList())
            .filter(found -> !found.isEmpty())
            .findFirst()
            .orElseThrow(() -> at.error("the table is empty, or its sheet is hidden"));
    if (suited.size() > 1) {
      throw at.error(
          "more than one sheet could hold the table: "
              + Spelling.quote(suited.get(0).name())
              + " and "
              + Spelling.quote(suited.get(1).name())
              + "; hide or delete all but one");
    }
    Sheet chosen = suited.get(0);
    Stream.concat(
            visible.stream().filter(Sheet::hasNumbers),
            sheets(tabs, true).stream().filter(hasHeader))
        .filter(other -> !other.name().equals(chosen.name()))
        .forEach(
            other ->
                warnings.add(
                    at,
                    "only the sheet "
                        + Spelling.quote(chosen.name())
                        + " was read, and not "
                        + (visible.contains(other) ? "" : "the hidden sheet ")
                        + Spelling.quote(other.name())));
    return chosen;
  }

  private List<Sheet> sheets(List<Worksheet> tabs, boolean hidden) {
    return tabs.stream()
        .filter(tab -> tab.hidden() == hidden)
        .map(tab -> Sheet.of(tab, file))
        .filter(sheet -> !sheet.rows().isEmpty())
        .toList();
  }
}
