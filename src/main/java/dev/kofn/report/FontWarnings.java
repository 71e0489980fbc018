package dev.kofn.report;

import dev.kofn.report.chart.Fonts;
import dev.kofn.report.words.Verdicts;
import dev.kofn.result.Fit;
import dev.kofn.result.Results;
import dev.kofn.support.Letters;
import dev.kofn.support.Spelling;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;

/** Warns of names that the charts cannot draw on this machine. */
public final class FontWarnings {
  private FontWarnings() {}

  /** The warning that the charts of these results need, if any. */
  public static List<String> of(Results results) {
    Stream<String> names =
        results.results().stream()
            .flatMap(
                result ->
                    Stream.concat(
                        Stream.of(result.scenario(), result.caseName()),
                        Stream.ofNullable(result.at()).flatMap(at -> at.keySet().stream())));
    return of(Stream.concat(names, Stream.ofNullable(results.options().title())));
  }

  /** The warning that the chart of a fit needs, if any. */
  public static List<String> of(Fit fit) {
    return of(Stream.concat(Stream.of(fit.name()), Stream.ofNullable(fit.title())));
  }

  private static List<String> of(Stream<String> names) {
    // Plain names need not wait for the fonts to load.
    List<String> affected =
        names
            .distinct()
            .filter(name -> !StandardCharsets.US_ASCII.newEncoder().canEncode(name))
            .filter(name -> Fonts.available() && !Fonts.lacking(name).isEmpty())
            .map(Letters::wellFormed)
            .toList();
    if (affected.isEmpty()) {
      return List.of();
    }
    return List.of(
        "no font here has some letters of "
            + Verdicts.listed(affected.stream().map(Spelling::quote).toList())
            + ", so the PNG charts show boxes for them; install a font that has them");
  }
}
