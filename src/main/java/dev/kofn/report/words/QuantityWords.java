package dev.kofn.report.words;

import java.util.List;
import java.util.Map;

/** What a chart calls a quantity that the command line names as {@code module.reliability}. */
final class QuantityWords {
  /** Where a key does not speak for itself. A nested key comes before its own ending. */
  private static final List<Map.Entry<String, String>> KEYS =
      List.of(
          Map.entry("repair.fixed", "repair time"),
          Map.entry("repair.weibull.shape", "Weibull shape of the repair"),
          Map.entry("repair.weibull.scale", "Weibull scale of the repair"),
          Map.entry("repair.lognormal.mu", "lognormal mu of the repair"),
          Map.entry("repair.lognormal.sigma", "lognormal sigma of the repair"),
          Map.entry("weibull.shape", "Weibull shape"),
          Map.entry("weibull.scale", "Weibull scale"),
          Map.entry("lognormal.mu", "lognormal mu"),
          Map.entry("lognormal.sigma", "lognormal sigma"),
          Map.entry("mttf", "mean time to failure"),
          Map.entry("mtbf", "mean time to failure"),
          Map.entry("mttr", "mean time to repair"),
          Map.entry("afr", "failure rate"),
          Map.entry("fit", "failure rate"),
          Map.entry("fpmh", "failure rate"),
          Map.entry("first_test", "time of the first test"),
          Map.entry("failed_at_start", "chance of starting failed"),
          Map.entry("copies", "number of copies"),
          Map.entry("k", "threshold k"),
          Map.entry("chance", "chance of a shock"),
          Map.entry("rate", "rate of shocks"),
          Map.entry("fails", "chance that a shock fails a part"));

  /** The key under which a what-if holds its new figures. */
  private static final String WHAT_IF = "to";

  private QuantityWords() {}

  static String of(String quantity) {
    String last = quantity.substring(quantity.lastIndexOf('.') + 1);
    Map.Entry<String, String> key =
        KEYS.stream()
            .filter(known -> ("." + quantity).endsWith("." + known.getKey()))
            .findFirst()
            .orElse(Map.entry(last, last.replace('_', ' ')));
    String owner =
        quantity.substring(0, Math.max(0, quantity.length() - key.getKey().length() - 1));
    return key.getValue()
        + (owner.isEmpty() ? "" : owner.equals(WHAT_IF) ? " in the what-if" : " of " + owner);
  }
}
