package dev.kofn.read.table;

import java.util.regex.Pattern;

/** Tells the rows that sum up a table, or remark on it, from those that are its entries. */
final class Summaries {
  private static final String SUMS =
      "(sub ?)?totals?|sum|summary|average|avg|mean|median|σ|∑|summe|gesamt\\w*|totale?s?|somme|suma|итого|всего|сумма|合计|总计|合計|小计";
  private static final String WHOLES =
      "system|r"
          + " ?sys|overall|combined|all|result|product|series|fleet|min(imum)?|max(imum)?|count|std"
          + " ?dev|target|goal|requirement";
  private static final String QUALIFIERS =
      "grand|whole|entire|complete|weighted|of|the|for|in|per|parts|items|units|components|drives|models|failures?|rates?|(un)?(reli|avail)ability|probability|mt[tb][fr]|λ\\w*|lambda|du|fits?|fpmh|afr|pfd\\w*|qty|quantity|level|value|h|hours?|years?|r|q|[0-9]+";
  private static final Pattern SUM = label(SUMS);
  private static final Pattern WHOLE =
      label(WHOLES + "|mt[tb]f|failure rate|(un)?(reli|avail)ability");
  private static final Pattern HINT =
      Pattern.compile("(?U)\\b((sub ?)?totals?|sum|overall|average|итого|всего)\\b");

  /** Passes over most names at little cost. */
  private static final Pattern ANY =
      Pattern.compile(
          "(?iuU)(?=[\\p{L}∑])(?<!\\p{L})("
              + SUMS
              + "|"
              + WHOLES
              + "|mt[tb]f|failure|(un)?(reli|avail)ability)");

  private static final Pattern REMARK =
      Pattern.compile(
          "(?i)(notes?|sources?|remarks?|legend|prepared|checked|approved|generated|exported|end"
              + " of|page)\\b.*|[*†(].*|.*: .*|.*:|(\\S+ ){5,}\\S+");

  /** What a row's label says that it is. */
  enum Kind {
    /** Nothing suggests a summary. */
    ENTRY,
    /** It has a word such as "total" among others. */
    DOUBTFUL,
    /** It is "System" or the like, which could also name a part. */
    WHOLE,
    /** It is "Total", "Average failure rate" or the like. */
    SUM
  }

  private Summaries() {}

  private static Pattern label(String words) {
    String other = "(" + QUALIFIERS + "|" + WHOLES + "|" + SUMS + ")";
    return Pattern.compile("(?U)(" + other + " ){0,4}(" + words + ")( " + other + "){0,5}");
  }

  static Kind kind(String label) {
    if (!ANY.matcher(label).find()) {
      return Kind.ENTRY;
    }
    String words =
        Heading.plain(label)
            .replaceAll("[(\\[].*[)\\]]|[^\\p{L}\\p{N}∑]", " ")
            .replaceAll(" +", " ")
            .strip();
    if (SUM.matcher(words).matches()
        || words.matches("(sub ?total|grand total|total (for|of)) .*|.* sub ?total")) {
      return Kind.SUM;
    }
    if (WHOLE.matcher(words).matches() && !words.matches(".* [0-9]+")) {
      return Kind.WHOLE;
    }
    return HINT.matcher(words).find() ? Kind.DOUBTFUL : Kind.ENTRY;
  }

  /** Whether the row starts with a label such as "Total" or "System". */
  static boolean isLabelled(Row row) {
    return kind(row.filled().get(0)).compareTo(Kind.WHOLE) >= 0;
  }

  /** Whether the row is a footnote or the like, with nothing but text in one cell. */
  static boolean isRemark(Row row) {
    return row.filledCells() == 1 && REMARK.matcher(row.filled().get(0)).matches();
  }
}
