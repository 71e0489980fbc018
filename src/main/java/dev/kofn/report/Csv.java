package dev.kofn.report;

import static java.util.stream.Collectors.joining;

import dev.kofn.result.Interval;
import dev.kofn.result.Result;
import dev.kofn.result.Results;
import dev.kofn.support.Decimals;
import dev.kofn.support.Lazy;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.jspecify.annotations.Nullable;

/** Results as CSV: one row for each result, with the fields of its JSON flattened. */
public final class Csv {
  private static final List<String> ALWAYS =
      List.of(
          "scenario",
          "case",
          "measure",
          "exact_method",
          "exact_p_success",
          "exact_p_failure",
          "simulated_method",
          "simulated_trials",
          "simulated_failures",
          "simulated_p_success",
          "simulated_p_failure",
          "simulated_interval_low",
          "simulated_interval_high",
          "covered",
          "p_value",
          "verdict",
          "claim",
          "target",
          "versus_independent_ratio",
          "versus_independent_verdict");
  private static final Pattern LIKE_FORMULA = Pattern.compile("(?s)\\s*[=+\\-@＝＋－＠].*");

  /** The workings that have rows of their own, and may be too long to hold. */
  private static final Set<String> LONG_LISTS =
      Set.of("distribution", "states", "importance", "cutsets");

  private Csv() {}

  /** Writes the results. If workings were asked for, each of their rows is a row here. */
  public static void write(Results results, Writer out) throws IOException {
    if (results.options().show().isEmpty()) {
      table(ALWAYS, results.results().stream().map(Csv::flatten).toList(), out);
      return;
    }
    Set<String> columns =
        new LinkedHashSet<>(
            List.of("scenario", "case", "measure", "exact_p_success", "exact_p_failure", "show"));
    List<List<Map<String, String>>> tables = new ArrayList<>();
    for (Result result : results.results()) {
      Map<String, String> summary = flatten(result);
      summary
          .keySet()
          .removeIf(column -> column.startsWith("exact_method") || column.equals("assumptions"));
      Map<String, List<Map<String, String>>> workings =
          WorkingRows.of(result, results.options().show());
      workings.forEach(
          (name, rows) -> {
            columns.addAll(rows.get(0).keySet());
            tables.add(
                Lazy.list(
                    rows.size(),
                    index -> {
                      Map<String, String> row = new HashMap<>(summary);
                      row.put("show", name);
                      row.putAll(rows.get(index));
                      return row;
                    }));
          });
      if (workings.isEmpty()) {
        tables.add(List.of(summary));
      }
      summary.entrySet().stream()
          .filter(cell -> !cell.getValue().isEmpty())
          .forEach(cell -> columns.add(cell.getKey()));
    }
    print(columns, tables, out);
  }

  static void table(List<String> firstColumns, List<Map<String, String>> rows, Writer out)
      throws IOException {
    Set<String> columns = new LinkedHashSet<>(firstColumns);
    rows.forEach(
        row ->
            row.keySet().stream()
                .filter(column -> !column.equals("exact") && !column.equals("simulated"))
                .forEach(columns::add));
    print(columns, List.of(rows), out);
  }

  private static void print(Set<String> columns, List<List<Map<String, String>>> tables, Writer out)
      throws IOException {
    CSVPrinter printer =
        new CSVPrinter(out, CSVFormat.RFC4180.builder().setRecordSeparator('\n').get());
    printer.printRecord(columns.stream().map(Csv::text).toList());
    for (List<Map<String, String>> rows : tables) {
      for (Map<String, String> row : rows) {
        for (String column : columns) {
          printer.print(row.get(column));
        }
        printer.println();
      }
    }
    printer.flush();
  }

  static Map<String, String> flatten(Object record) {
    Map<String, String> cells = new LinkedHashMap<>();
    flatten("", record, cells);
    return cells;
  }

  private static void flatten(String column, @Nullable Object value, Map<String, String> cells) {
    Object plain = Fields.plain(value);
    if (LONG_LISTS.contains(column)) {
      return;
    }
    if (plain instanceof Map<?, ?> fields) {
      String prefix = column.isEmpty() ? "" : column + "_";
      fields.forEach((name, field) -> flatten(prefix + name, field, cells));
    } else if (value instanceof Interval interval) {
      cells.put(column + "_low", cell(interval.low()));
      cells.put(column + "_high", cell(interval.high()));
    } else if (plain instanceof List<?> items) {
      flattenList(column, items, cells);
    } else {
      cells.put(column, cell(plain));
    }
  }

  /** Only the lists that fit one cell are kept. */
  private static void flattenList(String column, List<?> items, Map<String, String> cells) {
    if (!items.isEmpty() && items.get(0) instanceof String) {
      cells.put(column, text(items.stream().map(Object::toString).collect(joining(" "))));
    } else if (column.endsWith("others")) {
      cells.put(column, items.stream().map(Csv::cell).collect(joining("; ")));
    } else if (column.equals("diagnosis")) {
      cells.put(column, items.isEmpty() ? "none" : joined(items, "slip"));
      cells.put(column + "_p_success", joined(items, "p_success"));
    }
  }

  private static String joined(List<?> rows, String field) {
    return rows.stream().map(row -> flatten(row).get(field)).collect(joining("; "));
  }

  private static String cell(@Nullable Object value) {
    if (value instanceof Double number) {
      return Decimals.plain(number);
    }
    if (value instanceof BigDecimal number) {
      return Decimals.plain(number);
    }
    return value == null ? "" : value instanceof String words ? text(words) : value.toString();
  }

  /** An apostrophe keeps a spreadsheet from running a name as a formula. */
  static String text(String text) {
    return LIKE_FORMULA.matcher(text).matches() ? "'" + text : text;
  }
}
