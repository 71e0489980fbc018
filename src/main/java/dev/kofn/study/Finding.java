package dev.kofn.study;

import dev.kofn.result.Verdict;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ObjDoubleConsumer;

/**
 * What a step has to add to a result, besides the probability itself.
 *
 * @param comparisons its tests, which share the command's false-alarm rate
 * @param entry writes it into the result, given the p-value below which a test disagrees
 */
public record Finding(
    List<Comparison> comparisons, List<String> notes, ObjDoubleConsumer<ResultBuilder> entry) {
  static final Finding NONE = of(List.of(), result -> {});

  /** One that tests nothing. */
  public static Finding of(List<String> notes, Consumer<ResultBuilder> entry) {
    return new Finding(List.of(), notes, (result, level) -> entry.accept(result));
  }

  /** A table, of which each row is a test. */
  static <T> Finding ofRows(List<Row<T>> rows, BiConsumer<ResultBuilder, List<T>> entry) {
    return new Finding(
        rows.stream().map(Row::comparison).toList(),
        List.of(),
        (result, level) ->
            entry.accept(
                result,
                rows.stream()
                    .map(row -> row.judged().apply(row.comparison().verdict(level)))
                    .toList()));
  }

  /** A row that lacks only its verdict. */
  public record Row<T>(Comparison comparison, Function<Verdict, T> judged) {}
}
