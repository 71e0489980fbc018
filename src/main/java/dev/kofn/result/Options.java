package dev.kofn.result;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import dev.kofn.support.Frozen;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The choices, besides seed and confidence, that decide the results.
 *
 * @param trials the number of trials for each case; with a precision, their cap
 * @param precision the wanted half-width of the interval over the failure probability, or null
 * @param interval how intervals are made
 * @param method how the probability is estimated
 * @param engine which simulator runs
 * @param exact whether the exact engine runs
 * @param show the workings that were asked for
 * @param states the most states to list, or null for the default
 * @param trace how many trials of each case are told in words
 * @param vary the ranges of a sweep, as typed
 * @param form how figures are stated, or null for whichever form reads best
 * @param cutsets the most cut sets to list, or null for the default
 * @param title the title of the page and its charts, or null for what each finds
 * @since 0.1.0
 */
public record Options(
    long trials,
    @Nullable Double precision,
    IntervalMethod interval,
    Method method,
    Engine engine,
    boolean exact,
    List<Working> show,
    @Nullable Integer states,
    int trace,
    List<String> vary,
    @JsonProperty("as") @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Form form,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Integer cutsets,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String title) {
  /** Takes copies that cannot be changed. */
  public Options {
    show = Frozen.list(show);
    vary = Frozen.list(vary);
    title = Words.title(title);
  }

  /** Options that leave the form of the figures open. */
  public Options(
      long trials,
      @Nullable Double precision,
      IntervalMethod interval,
      Method method,
      Engine engine,
      boolean exact,
      List<Working> show,
      @Nullable Integer states,
      int trace,
      List<String> vary) {
    this(
        trials, precision, interval, method, engine, exact, show, states, trace, vary, null, null,
        null);
  }

  Options as(Form chosen) {
    return new Options(
        trials, precision, interval, method, engine, exact, show, states, trace, vary, chosen,
        cutsets, title);
  }

  Options titled(String chosen) {
    return new Options(
        trials, precision, interval, method, engine, exact, show, states, trace, vary, form,
        cutsets, chosen);
  }
}
