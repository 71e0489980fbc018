package dev.kofn.explore;

import dev.kofn.model.InputException;
import dev.kofn.support.Decimals;
import dev.kofn.support.Spelling;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A number or a choice in a scenario's text, which the page shows as a slider or a menu.
 *
 * @param id names it for as long as the scenario keeps its shape
 * @param contrast the case to which it belongs, or null if it belongs to all
 * @param value the number or the word, without its unit
 * @param edit gives the text with another value, which may bring a unit of its own
 */
record Dial(
    String id,
    String section,
    @Nullable String contrast,
    String label,
    String value,
    String unit,
    Travel travel,
    UnaryOperator<String> edit) {
  /** The values that a dial offers. */
  sealed interface Travel {
    /** About so many numbers from all over it, at which to draw a curve. */
    List<BigDecimal> sample(int points);
  }

  /** Every whole number in a range. */
  record Counts(long least, long most) implements Travel {
    @Override
    public List<BigDecimal> sample(int points) {
      return Scale.counts(least, most, points);
    }
  }

  /** Round numbers, in rising order. */
  record Stops(List<String> stops) implements Travel {
    static Stops of(List<BigDecimal> values) {
      return new Stops(values.stream().map(Decimals::plain).toList());
    }

    @Override
    public List<BigDecimal> sample(int points) {
      return Scale.counts(0, stops.size() - 1, points).stream()
          .map(index -> new BigDecimal(stops.get(index.intValue())))
          .toList();
    }
  }

  /** Words. */
  record Choices(List<String> choices) implements Travel {
    @Override
    public List<BigDecimal> sample(int points) {
      return List.of();
    }
  }

  /** The text with the dial set. */
  String set(String typed) {
    if (typed.isBlank() || typed.matches("(?s).*[,:#{}\\[\\]'\"\\n].*")) {
      throw new InputException(
          Spelling.quote(typed) + " is not one value; write a number with a point, such as 0.8");
    }
    return edit.apply(typed.strip());
  }

  /** What the axis of its curve says. */
  String heading() {
    return (contrast == null ? label : label + " in " + Spelling.quote(contrast))
        + (unit.isEmpty() ? "" : " (" + unit + ")");
  }

  /** What the page is told of it. */
  View view() {
    return new View(id, section, contrast, label, value, unit, travel);
  }

  record View(
      String id,
      String section,
      @Nullable String contrast,
      String label,
      String value,
      String unit,
      Travel travel) {}
}
