package dev.kofn.dependence;

import dev.kofn.model.Dependence;
import dev.kofn.model.InputException;
import dev.kofn.model.Probability;
import dev.kofn.support.Decimals;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/** Reads a list of probabilities that sum to 1, or a histogram of whole numbers. */
final class Distribution {
  /** Thirds typed to three digits pass, as they do among alpha factors. */
  private static final double TOLERANCE = 1.000001e-3;

  private Distribution() {}

  /** The values, scaled to sum to 1. */
  static List<Double> read(String key, Dependence.Setting setting) {
    List<Double> whole =
        setting.values().stream().flatMap(text -> wholeNumber(text).stream()).toList();
    boolean histogram = whole.size() == setting.values().size();
    List<Double> weights = histogram ? whole : probabilities(key, setting);
    double total = weights.stream().mapToDouble(weight -> weight).sum();
    if (!Double.isFinite(total)) {
      throw refusal(key, setting, "these are too large");
    }
    if (histogram ? total == 0 : Math.abs(total - 1) > TOLERANCE) {
      throw refusal(key, setting, "these sum to " + Decimals.brief(BigDecimal.valueOf(total), 6));
    }
    return weights.stream().map(weight -> weight / total).toList();
  }

  private static Optional<Double> wholeNumber(String text) {
    return Decimals.parse(text)
        .filter(number -> number.signum() >= 0 && number.stripTrailingZeros().scale() <= 0)
        .map(BigDecimal::doubleValue);
  }

  private static List<Double> probabilities(String key, Dependence.Setting setting) {
    try {
      return setting.values().stream().map(text -> Probability.parse(text).value()).toList();
    } catch (InputException e) {
      throw refusal(key, setting, e.reason());
    }
  }

  private static InputException refusal(String key, Dependence.Setting setting, String reason) {
    return setting
        .location()
        .error(
            key + " takes probabilities that sum to 1, or a histogram of whole numbers: " + reason);
  }
}
