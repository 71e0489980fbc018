package dev.kofn.model;

import dev.kofn.support.Decimals;
import dev.kofn.support.Spelling;
import org.jspecify.annotations.Nullable;

/**
 * One key of a part with its text.
 *
 * @param amount what the text says, if it is a duration, a rate or a unit
 */
record PartFigure(FigureKey key, String text, @Nullable TimeAmount amount, Location at) {
  static PartFigure of(FigureKey key, String text, Location at) {
    return switch (key.kind()) {
      case PROBABILITY, FORMULA -> new PartFigure(key, text, null, at);
      case DURATION -> of(key, TimeAmount.duration(text), at);
      case RATE -> of(key, TimeAmount.rate(text), at);
      case UNIT -> {
        DurationUnit unit =
            DurationUnit.parse(text)
                .orElseThrow(
                    () ->
                        new InputException(
                            Spelling.quote(text)
                                + " is not a unit; write s, min, h, d, weeks, months or years"));
        yield new PartFigure(key, unit.plural(), TimeAmount.duration("1").orIn(unit), at);
      }
      case NUMBER -> {
        if (Decimals.parse(text).isEmpty()) {
          throw new InputException(
              key + " must be a number with no unit, not " + Spelling.quote(text));
        }
        yield new PartFigure(key, text, null, at);
      }
    };
  }

  private static PartFigure of(FigureKey key, TimeAmount amount, Location at) {
    return new PartFigure(key, amount.toString(), amount, at);
  }

  boolean isBare() {
    return amount == null || amount.unit().isEmpty();
  }

  PartFigure orIn(DurationUnit implied) {
    return amount == null || !isBare() ? this : of(key, amount.orIn(implied), at);
  }

  /** The number that the text stands for in that unit. */
  double in(@Nullable DurationUnit unit) {
    return (amount == null ? Decimals.parse(text).orElseThrow() : amount.in(unit)).doubleValue();
  }
}
