package dev.kofn.read.table;

import static java.util.Objects.requireNonNull;

import dev.kofn.model.Location;
import dev.kofn.model.Observations;
import dev.kofn.model.OneMeans;
import dev.kofn.read.text.Numbers;
import dev.kofn.read.text.TextFile;
import dev.kofn.support.Spelling;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads observed missions: counts of outcomes, or one row a mission and one column a part. */
public final class ObservationsTable {
  private static final List<String> COUNT_COLUMNS = List.of("failed", "of", "missions");
  private static final Pattern LABEL =
      Pattern.compile(
          "((mission|flight|run|trial|test|demand)_?)?(id|no\\.?|nr\\.?|number|#)?|date|time|notes?|comments?|remarks?");
  private static final Set<String> WORKING =
      Set.of(
          "ok",
          "up",
          "pass",
          "passed",
          "good",
          "work",
          "works",
          "worked",
          "working",
          "success",
          "survived",
          "✓",
          "✔");
  private static final Set<String> FAILED =
      Set.of(
          "fail", "fails", "failed", "failure", "down", "bad", "broken", "fault", "faulty", "lost",
          "ko", "nok", "✗", "✘");
  private static final Set<String> ONE = Set.of("1", "1.0", "true", "yes");
  private static final Set<String> ZERO = Set.of("0", "0.0", "false", "no");

  private final String name;
  private final @Nullable OneMeans oneMeans;

  private final Sheet sheet;
  private final Warnings warnings;

  private ObservationsTable(
      String name, @Nullable OneMeans oneMeans, Sheet sheet, Warnings warnings) {
    this.name = name;
    this.oneMeans = oneMeans;
    this.sheet = sheet;
    this.warnings = warnings;
  }

  /**
   * Reads a file. What 1 means must be given if the table has a column for each part and uses it.
   *
   * @param encoding the code page of text that is not Unicode, or null to guess it
   */
  public static Observations read(
      Path file, @Nullable OneMeans oneMeans, @Nullable Charset encoding) {
    Warnings warnings = new Warnings();
    Sheet sheet =
        new TableFile(file, encoding, Integer.MAX_VALUE)
            .sheet(ObservationsTable::hasMissions, warnings);
    return new ObservationsTable(TextFile.stem(file), oneMeans, sheet, warnings)
        .observations()
        .withWarnings(warnings.all());
  }

  private static boolean hasMissions(Sheet sheet) {
    return sheet.rows().stream()
        .anyMatch(
            row ->
                isCountsHeader(row)
                    || row.cells().stream()
                            .map(TextFile::key)
                            .filter(ObservationsTable::isState)
                            .count()
                        > 1);
  }

  private static boolean isCountsHeader(Row row) {
    return row.cells().stream().map(TextFile::key).toList().containsAll(List.of("failed", "of"));
  }

  private Observations observations() {
    List<Row> rows = sheet.rows();
    int first =
        IntStream.range(0, rows.size())
            .filter(i -> isData(rows.get(i)) && !TableLayout.isAboutTheDocument(rows.get(i)))
            .findFirst()
            .orElseThrow(
                () ->
                    rows.get(rows.size() - 1)
                        .at()
                        .error(
                            "the table has no missions; it needs the columns 'failed' and 'of', or"
                                + " a column of ok and fail for each part"));
    Row above = first > 0 ? rows.get(first - 1) : null;
    Row header = above != null && above.filledCells() > 1 && !isData(above) ? above : null;
    List<Row> data = missions(rows.subList(first, rows.size()));

    for (Row row : data) {
      if (header != null && row.cells().size() > header.cells().size()) {
        throw row.at().error("the row has more cells than the header");
      }
    }
    boolean counts =
        header != null
            && header.cells().stream()
                .map(TextFile::key)
                .anyMatch(Set.of("failed", "of")::contains);
    return new Location(data.get(0).at().file(), 0)
        .attempt(() -> counts ? counts(requireNonNull(header), data) : byPart(header, data));
  }

  /** The rows without totals and footnotes. */
  private List<Row> missions(List<Row> body) {
    Map<Boolean, List<Row>> aside =
        body.stream()
            .collect(
                Collectors.partitioningBy(
                    row -> Summaries.isLabelled(row) || Summaries.isRemark(row)));
    warnings.ofRows(
        aside.getOrDefault(true, List.of()), "is taken for a summary or a remark, and left out");
    List<Row> missions = aside.getOrDefault(false, List.of());
    if (missions.isEmpty()) {
      throw body.get(0).at().error("the table has only summaries, and no missions");
    }
    return missions;
  }

  /** A header may name its parts by number, but only a row of data is all numbers or has states. */
  private static boolean isData(Row row) {
    List<String> cells =
        row.cells().stream().filter(cell -> !cell.isEmpty()).map(TextFile::key).toList();
    return cells.size() > 1
        && !cells.contains("of")
        && (cells.stream().filter(ObservationsTable::isState).count() > 1
            || cells.stream()
                .skip(1)
                .limit(1)
                .allMatch(cell -> Numbers.looksNumeric(cell) || isState(cell)))
        && !LABEL.matcher(cells.get(0)).matches();
  }

  private static boolean isState(String key) {
    return WORKING.contains(key) || FAILED.contains(key) || ONE.contains(key) || ZERO.contains(key);
  }

  private Observations counts(Row header, List<Row> data) {
    List<String> keys = header.cells().stream().map(TextFile::key).toList();
    for (String key : keys) {
      if (COUNT_COLUMNS.contains(key)
          ? Collections.frequency(keys, key) > 1
          : !LABEL.matcher(key).matches()) {
        throw header
            .at()
            .error(
                "the column "
                    + Spelling.quote(key)
                    + " is unknown or repeated"
                    + Spelling.hint(key, COUNT_COLUMNS));
      }
    }
    if (!keys.contains("failed") || !keys.contains("of")) {
      throw header.at().error("the table needs both of the columns 'failed' and 'of'");
    }
    List<Integer> used = COUNT_COLUMNS.stream().filter(keys::contains).map(keys::indexOf).toList();
    sheet.review(data, used, warnings);
    Notation notation = Notation.of(sheet, data, used);
    List<Observations.Outcome> outcomes = new ArrayList<>();
    for (Row row : data) {
      ToLongFunction<String> count =
          key -> keys.contains(key) ? notation.count(row, keys.indexOf(key), key) : 1;
      outcomes.add(
          row.at()
              .attempt(
                  () ->
                      new Observations.Outcome(
                          (int) count.applyAsLong("failed"),
                          (int) count.applyAsLong("of"),
                          count.applyAsLong("missions"))));
    }
    return new Observations(name, outcomes, Map.of());
  }

  private Observations byPart(@Nullable Row header, List<Row> data) {
    Map<String, Integer> columns = new LinkedHashMap<>();
    int width =
        header != null
            ? header.cells().size()
            : data.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
    for (int column = 0; column < width; column++) {
      String heading = header == null ? "part " + (column + 1) : header.cell(column);
      if (!LABEL.matcher(TextFile.key(heading)).matches()
          && (column > 0 || !isLabels(data))
          && columns.put(heading, column) != null) {
        throw requireNonNull(header)
            .at()
            .error("the column " + Spelling.quote(heading) + " is repeated");
      }
    }
    sheet.review(data, columns.values(), warnings);
    if (header != null) {
      warnOfStatesLeftOut(header, data, columns.values());
    }
    Map<String, Long> failures = new LinkedHashMap<>();
    long[] missionsByFailed = new long[columns.size() + 1];
    for (Row row : data) {
      int failed = 0;
      for (Map.Entry<String, Integer> part : columns.entrySet()) {
        int one = hasFailed(row.value(part.getValue()), part.getKey(), row.at()) ? 1 : 0;
        failures.merge(part.getKey(), (long) one, Long::sum);
        failed += one;
      }
      missionsByFailed[failed]++;
    }
    return new Observations(
        name, Observations.ofCounts(name, missionsByFailed).outcomes(), failures);
  }

  /** A column headed "test" is taken for labels, though it may be a part's. */
  private void warnOfStatesLeftOut(Row header, List<Row> data, Collection<Integer> used) {
    for (int column = 0; column < header.cells().size(); column++) {
      int at = column;
      if (!used.contains(at)
          && data.size() > 2
          && data.stream().allMatch(row -> isState(TextFile.key(row.cell(at))))) {
        warnings.add(
            header.at(),
            "the column "
                + Spelling.quote(header.cell(at))
                + " is ignored; rename it if it is a part");
      }
    }
    used.stream()
        .map(header::cell)
        .filter(
            heading ->
                Summaries.kind(heading) != Summaries.Kind.ENTRY
                    || heading.matches("(?i)outcome|status|verdict"))
        .forEach(
            heading ->
                warnings.add(
                    header.at(),
                    "the column "
                        + Spelling.quote(heading)
                        + " counts as a part, but could sum up the others; remove it if it does"));
  }

  /** Whether the first column names or numbers the missions. */
  private static boolean isLabels(List<Row> data) {
    return 2 * data.stream().filter(row -> isState(TextFile.key(row.cell(0)))).count()
        < data.size();
  }

  private boolean hasFailed(String cell, String part, Location at) {
    String key = TextFile.key(cell);
    if (WORKING.contains(key) || FAILED.contains(key)) {
      return FAILED.contains(key);
    }
    if (!isState(key)) {
      throw at.error(
          (cell.isEmpty() ? "there is no state" : Spelling.quote(cell) + " is not a state")
              + " for "
              + Spelling.quote(part)
              + "; write ok or fail, or head the columns 'failed' and 'of'");
    }
    if (oneMeans == null) {
      throw at.error(
          Spelling.quote(cell)
              + " could mean either; add --one-means working or --one-means failed");
    }
    return ONE.contains(key) == (oneMeans == OneMeans.FAILED);
  }
}
