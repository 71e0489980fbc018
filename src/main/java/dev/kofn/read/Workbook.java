package dev.kofn.read;

import static java.util.Objects.requireNonNullElse;

import dev.kofn.model.InputException;
import dev.kofn.model.Location;
import dev.kofn.support.Decimals;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** Reads the visible sheets of an xlsx file. */
final class Workbook {
  private static final long MOST_UNPACKED = 256L << 20;
  private static final long ALWAYS_UNPACKED = 4L << 20;
  private static final long MOST_COMPRESSION = 100;

  private Workbook() {}

  static List<List<Row>> sheets(Path file) {
    long packed = TextFile.bytes(file).length;
    try {
      refuseBomb(file, Math.min(MOST_UNPACKED, ALWAYS_UNPACKED + MOST_COMPRESSION * packed));
      try (ReadableWorkbook workbook =
          new ReadableWorkbook(file.toFile(), new ReadingOptions(true, true))) {
        List<List<Row>> sheets = new ArrayList<>();
        for (Sheet sheet :
            workbook
                .getSheets()
                .filter(each -> each.getVisibility() == SheetVisibility.VISIBLE)
                .toList()) {
          try (Stream<org.dhatim.fastexcel.reader.Row> rows = sheet.openStream()) {
            sheets.add(
                rows.map(
                        row ->
                            Row.of(
                                row.stream().map(Workbook::text).toList(),
                                new Location(file.toString(), row.getRowNum())))
                    .filter(row -> !row.cells().isEmpty())
                    .toList());
          }
        }
        return sheets;
      }
    } catch (InputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      // The library reports damage with whatever exception it runs into.
      throw TextFile.whole(file)
          .error("the file is not a readable xlsx workbook; save it again, or as CSV");
    }
  }

  /** Counts what really comes out, since the sizes that a zip file declares may lie. */
  private static void refuseBomb(Path file, long allowed) throws IOException {
    long unpacked = 0;
    try (ZipFile zip = new ZipFile(file.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        try (InputStream in = zip.getInputStream(entry)) {
          unpacked += entry.getSize() > allowed ? entry.getSize() : in.skip(allowed + 1 - unpacked);
        }
        if (unpacked > allowed) {
          throw TextFile.whole(file)
              .error(
                  "the workbook unpacks to more than the limit of 256 MB, or of 100 times its"
                      + " size");
        }
      }
    }
  }

  private static String text(@Nullable Cell cell) {
    if (cell == null || cell.getType() == CellType.EMPTY) {
      return "";
    }
    if (cell.getType() == CellType.FORMULA
        && requireNonNullElse(cell.getRawValue(), "").isEmpty()) {
      return "=" + cell.getFormula();
    }
    if (!(cell.getValue() instanceof BigDecimal number)) {
      return TextFile.clean(cell.getText());
    }
    // A spreadsheet stores 0.9 as 0.90000000000000002, and shows 15 digits.
    BigDecimal shown = number.round(new MathContext(15));
    boolean percent =
        requireNonNullElse(cell.getDataFormatString(), "")
            .replaceAll("\"[^\"]*\"|\\\\.", "")
            .contains("%");
    return percent ? Decimals.plain(shown.movePointRight(2)) + "%" : Decimals.plain(shown);
  }
}
