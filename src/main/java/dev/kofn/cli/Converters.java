package dev.kofn.cli;

import dev.kofn.model.InputException;
import dev.kofn.model.Measure;
import dev.kofn.model.OneMeans;
import dev.kofn.model.Probability;
import dev.kofn.model.TimeAmount;
import dev.kofn.read.text.Numbers;
import dev.kofn.result.Engine;
import dev.kofn.result.Form;
import dev.kofn.result.IntervalMethod;
import dev.kofn.result.Method;
import dev.kofn.result.Working;
import dev.kofn.support.Decimals;
import dev.kofn.support.Spelling;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.TypeConversionException;

/** Reads option values as scenario files spell them. */
final class Converters {
  private Converters() {}

  static void register(CommandLine commandLine) {
    commandLine
        .registerConverter(
            Probability.class, text -> read(Numbers.asProbability(text), Probability::parse))
        .registerConverter(TimeAmount.class, Converters::duration)
        .registerConverter(Long.class, Converters::count)
        .registerConverter(Integer.class, Converters::smallCount)
        .registerConverter(int.class, Converters::smallCount);
    choices(commandLine, IntervalMethod.class);
    choices(commandLine, Working.class);
    choices(commandLine, Method.class);
    choices(commandLine, Engine.class);
    choices(commandLine, Form.class);
    choices(commandLine, Measure.class);
    choices(commandLine, OneMeans.class);
    choices(commandLine, Output.Format.class);
  }

  private static <E extends Enum<E>> void choices(CommandLine commandLine, Class<E> type) {
    Map<String, E> byWord = new LinkedHashMap<>();
    Stream.of(type.getEnumConstants())
        .forEach(choice -> byWord.put(choice.toString().toLowerCase(Locale.ROOT), choice));
    commandLine.registerConverter(
        type,
        text ->
            Optional.ofNullable(byWord.get(text.toLowerCase(Locale.ROOT)))
                .orElseThrow(
                    () ->
                        new TypeConversionException(
                            Spelling.quote(text)
                                + " is not a choice"
                                + Spelling.hint(text, byWord.keySet()))));
  }

  private static <T> T read(String text, Function<String, T> reader) {
    try {
      return reader.apply(text);
    } catch (InputException e) {
      throw new TypeConversionException(e.reason());
    }
  }

  private static TimeAmount duration(String text) {
    TimeAmount duration = read(text, TimeAmount::duration);
    if (duration.in(null).signum() < 0) {
      throw new TypeConversionException(Spelling.quote(text) + " is not a number of 0 or more");
    }
    return duration;
  }

  private static long count(String text) {
    return whole(text, Long.MAX_VALUE);
  }

  private static int smallCount(String text) {
    return (int) whole(text, Integer.MAX_VALUE);
  }

  private static long whole(String text, long most) {
    BigDecimal number =
        Decimals.parse(text)
            .filter(value -> value.stripTrailingZeros().scale() <= 0)
            .orElseThrow(
                () ->
                    new TypeConversionException(
                        Spelling.quote(text)
                            + " is not a whole number, such as 1000, 1_000_000 or 1e9"));
    if (number.abs().compareTo(BigDecimal.valueOf(most)) > 0) {
      throw new TypeConversionException(text + " is beyond the limit");
    }
    return number.longValueExact();
  }
}
