package dev.kofn.read.xlsx;

import dev.kofn.model.InputException;
import dev.kofn.model.Location;
import dev.kofn.read.xlsx.Archive.Link;
import dev.kofn.read.xlsx.Archive.Tag;
import dev.kofn.read.xlsx.Worksheet.Cell;
import dev.kofn.read.xlsx.Worksheet.Line;
import dev.kofn.read.xlsx.Worksheet.Origin;
import dev.kofn.support.Decimals;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Set;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;

/** Reads the sheets of an xlsx file. */
public final class Workbook {
  private static final long MOST_UNPACKED = 256L << 20;
  private static final long ALWAYS_UNPACKED = 4L << 20;
  private static final long MOST_COMPRESSION = 100;
  private static final int MOST_COLUMNS = 16_384;

  private final Archive archive;
  private final List<String> strings = new ArrayList<>();
  private final List<Style> styles = new ArrayList<>();

  /** Programs that write formulas and cannot work them out set this, and store 0 as the result. */
  private boolean awaitsCalculation;

  private boolean calculatedByHand;

  private record Tab(String name, boolean hidden, String link) {}

  private Workbook(Archive archive) {
    this.archive = archive;
  }

  /** The sheets of cells, hidden ones too. Errors are reported at the location. */
  public static List<Worksheet> read(Path file, Location at) {
    try (ZipFile zip = new ZipFile(file.toFile())) {
      Archive archive = new Archive(zip);
      if (archive.unpacksToMoreThan(
          Math.min(MOST_UNPACKED, ALWAYS_UNPACKED + MOST_COMPRESSION * Files.size(file)))) {
        throw at.error(
            "the workbook unpacks to more than the limit of 256 MB, or of 100 times its size");
      }
      return new Workbook(archive).sheets();
    } catch (InputException e) {
      throw e;
    } catch (IOException
        | XMLStreamException
        | IllegalArgumentException
        | IndexOutOfBoundsException
        | NoSuchElementException e) {
      throw at.error(
          "the file is not a readable xlsx workbook; save it again without a password, or as CSV");
    }
  }

  private List<Worksheet> sheets() throws IOException, XMLStreamException {
    String main =
        archive.links("").stream()
            .filter(link -> link.kind().equals("officeDocument"))
            .findFirst()
            .orElseThrow()
            .target();
    List<Tab> tabs = new ArrayList<>();
    archive.visit(
        main,
        tag -> {
          if (tag.name().equals("sheet")) {
            tabs.add(new Tab(tag.get("name"), tag.get("state").endsWith("idden"), tag.get("id")));
          } else if (tag.name().equals("calcPr")) {
            awaitsCalculation = tag.is("fullCalcOnLoad");
            calculatedByHand = tag.get("calcMode").equals("manual");
          }
        });
    Map<String, String> files = new HashMap<>();
    for (Link link : archive.links(main)) {
      switch (link.kind()) {
        case "sharedStrings" -> archive.visit(link.target(), tag -> strings.add(tag.richText()));
        case "styles" -> styles.addAll(Style.read(archive, link.target()));
        case "worksheet" -> files.put(link.id(), link.target());
        default -> {}
      }
    }
    List<Worksheet> sheets = new ArrayList<>();
    Set<String> done = new HashSet<>();
    for (Tab tab : tabs) {
      String file = files.get(tab.link());
      if (file != null && done.add(file)) {
        sheets.add(sheet(tab, file));
      }
    }
    return sheets;
  }

  private Worksheet sheet(Tab tab, String file) throws IOException, XMLStreamException {
    List<Line> lines = new ArrayList<>();
    BitSet hiddenColumns = new BitSet();
    int[] number = {0};
    archive.visit(
        file,
        tag -> {
          if (tag.name().equals("col") && tag.is("hidden")) {
            hiddenColumns.set(
                Integer.parseInt(tag.get("min")) - 1,
                Math.min(MOST_COLUMNS, Integer.parseInt(tag.get("max"))));
          } else if (tag.name().equals("row")) {
            number[0] = tag.get("r").isEmpty() ? number[0] + 1 : Integer.parseInt(tag.get("r"));
            Line line =
                new Line(
                    number[0], tag.is("hidden") || tag.get("ht").matches("0(\\.0*)?"), cells(tag));
            if (!line.cells().isEmpty()) {
              lines.add(line);
            }
          }
        });
    return new Worksheet(tab.name(), tab.hidden(), lines, hiddenColumns);
  }

  private List<Cell> cells(Tag row) throws XMLStreamException {
    List<Cell> cells = new ArrayList<>();
    int[] column = {-1};
    row.within(
        tag -> {
          if (tag.name().equals("c")) {
            column[0] =
                Objects.checkIndex(
                    tag.get("r").isEmpty() ? column[0] + 1 : column(tag.get("r")), MOST_COLUMNS);
            Cell cell = cell(tag, column[0]);
            if (!cell.text().isBlank()) {
              cells.add(cell);
            }
          }
        });
    return cells;
  }

  /** The column of an address such as AB12. */
  private static int column(String address) {
    return address
            .chars()
            .takeWhile(Character::isLetter)
            .reduce(0, (sum, letter) -> 26 * sum + letter - 'A' + 1)
        - 1;
  }

  private Cell cell(Tag cell, int column) throws XMLStreamException {
    String type = cell.get("t");
    int index = Integer.parseInt("0" + cell.get("s"));
    Style style = index < styles.size() ? styles.get(index) : Style.PLAIN;
    Map<String, String> content = new HashMap<>();
    cell.within(
        tag -> content.put(tag.name(), tag.name().matches("[fv]") ? tag.text() : tag.richText()));
    String value = content.getOrDefault("v", "");
    boolean formula = content.containsKey("f");
    boolean emptyText = type.equals("str") && content.containsKey("v") && value.isEmpty();
    if (formula
        && !emptyText
        && (value.isEmpty() || (awaitsCalculation && value.matches("0(\\.0*)?")))) {
      return new Cell(column, "=" + content.get("f"), Origin.UNCALCULATED, style.struck());
    }
    String text =
        value.isEmpty()
            ? content.getOrDefault("is", "")
            : switch (type) {
              case "s" -> strings.get(Integer.parseInt(value.strip()));
              case "b" -> value.equals("1") ? "TRUE" : "FALSE";
              case "d", "e", "str", "inlineStr" -> value;
              default -> style.show(Decimals.parse(value.strip()).orElseThrow());
            };
    Origin origin =
        switch (type) {
          case "e" -> Origin.ERROR;
          case "", "n" ->
              formula && (awaitsCalculation || calculatedByHand) ? Origin.STALE : Origin.NUMBER;
          default -> Origin.TEXT;
        };
    return new Cell(column, text, origin, style.struck());
  }
}
