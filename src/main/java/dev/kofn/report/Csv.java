package dev.kofn.report;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.kofn.result.Result;
import dev.kofn.result.Results;
import dev.kofn.result.Workings;
import dev.kofn.support.Decimals;
import dev.kofn.support.Lazy;
import java.io.IOException;
import java.io.Writer;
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

  private static final ObjectMapper WITHOUT_ROWS =
      Json.MAPPER.copy().addMixIn(Workings.class, LongLists.class);

  private Csv() {}

  /** The workings that have rows of their own, and may be too long to hold. */
  @JsonIgnoreProperties({"distribution", "states", "importance", "cutsets"})
  private interface LongLists {}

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
    flatten("", WITHOUT_ROWS.valueToTree(record), cells);
    return cells;
  }

  private static void flatten(String column, JsonNode value, Map<String, String> cells) {
    if (value.isObject()) {
      value
          .properties()
          .forEach(
              field ->
                  flatten(
                      (column.isEmpty() ? "" : column + "_") + field.getKey(),
                      field.getValue(),
                      cells));
    } else if (value.isArray()
        && (column.contains("interval") || column.equals("proven_bounds"))
        && value.path(0).isNumber()) {
      flatten(column + "_low", value.get(0), cells);
      flatten(column + "_high", value.get(1), cells);
    } else if (value.isArray() && value.path(0).isTextual()) {
      cells.put(column, text(value.valueStream().map(JsonNode::asText).collect(joining(" "))));
    } else if (value.isArray() && column.endsWith("others")) {
      cells.put(column, value.valueStream().map(Csv::cell).collect(joining("; ")));
    } else if (value.isArray() && column.equals("diagnosis")) {
      cells.put(column, value.isEmpty() ? "none" : joined(value, "slip"));
      cells.put(column + "_p_success", joined(value, "p_success"));
    } else if (value.isValueNode()) {
      cells.put(column, cell(value));
    }
  }

  private static String joined(JsonNode rows, String field) {
    return rows.valueStream().map(row -> cell(row.path(field))).collect(joining("; "));
  }

  private static String cell(JsonNode value) {
    if (value.isNumber()) {
      return value.isDouble()
          ? Decimals.plain(value.asDouble())
          : value.isBigDecimal() ? Decimals.plain(value.decimalValue()) : value.asText();
    }
    return value.isNull() ? "" : text(value.asText());
  }

  /** An apostrophe keeps a spreadsheet from running a name as a formula. */
  static String text(String text) {
    return LIKE_FORMULA.matcher(text).matches() ? "'" + text : text;
  }
}
