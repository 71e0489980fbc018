package dev.kofn.report;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import dev.kofn.result.Results;
import dev.kofn.support.Decimals;
import java.io.IOException;
import java.io.Writer;
import java.util.Iterator;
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

  private Csv() {}

  /** Writes the results. */
  public static void write(Results results, Writer out) throws IOException {
    table(ALWAYS, results.results().stream().map(Csv::flatten).toList(), out);
  }

  static void table(List<String> firstColumns, List<Map<String, String>> rows, Writer out)
      throws IOException {
    Set<String> columns = new LinkedHashSet<>(firstColumns);
    rows.forEach(row -> columns.addAll(row.keySet()));
    table(columns, rows.iterator(), out);
  }

  static void table(Set<String> columns, Iterator<Map<String, String>> rows, Writer out)
      throws IOException {
    CSVPrinter printer =
        new CSVPrinter(out, CSVFormat.RFC4180.builder().setRecordSeparator('\n').get());
    printer.printRecord(columns.stream().map(Csv::text).toList());
    while (rows.hasNext()) {
      printer.printRecord(columns.stream().map(rows.next()::get).toList());
    }
    printer.flush();
  }

  static Map<String, String> flatten(Object record) {
    Map<String, String> cells = new LinkedHashMap<>();
    flatten("", Json.MAPPER.valueToTree(record), cells);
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
    } else if (value.isArray() && column.endsWith("interval")) {
      flatten(column + "_low", value.get(0), cells);
      flatten(column + "_high", value.get(1), cells);
    } else if (value.isArray() && value.path(0).isTextual()) {
      cells.put(column, text(value.valueStream().map(JsonNode::asText).collect(joining(" "))));
    } else if (value.isValueNode() && !value.isNull()) {
      cells.put(
          column,
          value.isTextual()
              ? text(value.asText())
              : value.isDouble() ? Decimals.plain(value.asDouble()) : value.asText());
    }
  }

  /** An apostrophe keeps a spreadsheet from running a name as a formula. */
  static String text(String text) {
    return LIKE_FORMULA.matcher(text).matches() ? "'" + text : text;
  }
}
