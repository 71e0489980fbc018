package dev.kofn.read.table;

import dev.kofn.read.Numbers;
import dev.kofn.read.TextFile;
import dev.kofn.support.Spelling;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Which columns of a parts table hold what.
 *
 * @param name the column of names
 * @param value the column of figures
 * @param key what the figures are, as a part's key in a scenario file
 * @param percent whether the header says that they are percentages
 * @param copies the column with the number of copies, or -1
 * @param mttr the column with the mean time to repair, or -1
 */
record PartColumns(int name, int value, String key, boolean percent, int copies, int mttr) {
  private static final Pattern NAME =
      Pattern.compile("(part|component|item|unit)?s?_?(name|id)?|label|tag");
  private static final Pattern COPIES = Pattern.compile("qty\\.?|quantity|count|copies|n");

  /** The first pattern that a heading matches gives its meaning. */
  private static final List<Map.Entry<Pattern, String>> MEANINGS =
      List.of(
          meaning("failure_?rate|lambda|λ", "failure_rate"),
          meaning("mttf.*", "mttf"),
          meaning(".*unavailab.*", "unavailability"),
          meaning(".*availab.*", "availability"),
          meaning(".*(non?|not|without|free)_?fail.*|.*failure_free.*", "reliability"),
          meaning(
              ".*unreliab.*|.*(prob|chance).*fail.*|.*fail.*(prob|chance).*|(pr?_?)?fail(ure|s|ed)?(_p)?|q|pfd?|p_f",
              "unreliability"),
          meaning(".*(reliab|success|surviv).*|r|p|prob(ability)?\\.?|value", "reliability"));

  private static Map.Entry<Pattern, String> meaning(String pattern, String key) {
    return Map.entry(Pattern.compile(pattern), key);
  }

  /** The columns that a row names, if it is a header. */
  static Optional<PartColumns> named(Row row) {
    List<String> headings = row.cells().stream().map(PartColumns::heading).toList();
    int[] values =
        IntStream.range(0, headings.size())
            .filter(column -> meaningOf(headings.get(column)).isPresent())
            .toArray();
    if (row.filledCells() < 2
        || values.length == 0
        || row.cells().stream().anyMatch(Numbers::looksNumeric)) {
      return Optional.empty();
    }
    if (values.length > 1) {
      throw row.at()
          .error(
              "both "
                  + Spelling.quote(row.cell(values[0]))
                  + " and "
                  + Spelling.quote(row.cell(values[1]))
                  + " could hold the figures; keep one");
    }
    int copies = find(headings, COPIES).orElse(-1);
    int name =
        find(headings, NAME)
            .orElseGet(
                () ->
                    IntStream.range(0, headings.size())
                        .filter(
                            column ->
                                column != values[0]
                                    && column != copies
                                    && !row.cell(column).isEmpty())
                        .findFirst()
                        .orElse(headings.size()));
    return Optional.of(
        new PartColumns(
            name,
            values[0],
            meaningOf(headings.get(values[0])).orElseThrow(),
            row.cell(values[0]).matches("(?i).*(%|percent).*"),
            copies,
            find(headings, Pattern.compile("mttr.*")).orElse(-1)));
  }

  private static OptionalInt find(List<String> headings, Pattern pattern) {
    return IntStream.range(0, headings.size())
        .filter(
            column ->
                !headings.get(column).isEmpty() && pattern.matcher(headings.get(column)).matches())
        .findFirst();
  }

  private static String heading(String cell) {
    return TextFile.key(
        cell.substring(0, Math.min(cell.length(), 80))
            .replaceAll("(?i)[()\\[\\]%]|\\bpercent\\b", " ")
            .replaceAll(" +", " "));
  }

  private static Optional<String> meaningOf(String heading) {
    return MEANINGS.stream()
        .filter(meaning -> meaning.getKey().matcher(heading).matches())
        .map(Map.Entry::getValue)
        .findFirst();
  }
}
