package dev.kofn.explore;

import dev.kofn.model.Probability;
import dev.kofn.report.words.Conclusion;
import dev.kofn.report.words.Digits;
import dev.kofn.report.words.Reading;
import dev.kofn.report.words.Table;
import dev.kofn.report.words.Verdicts;
import dev.kofn.report.words.Wording;
import dev.kofn.result.Exact;
import dev.kofn.result.Result;
import dev.kofn.result.Results;
import dev.kofn.result.Simulated;
import dev.kofn.support.Decimals;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The figures of a scenario as the page shows them, in the words of the command line.
 *
 * @param figure what the figures are, in a word or two
 * @param target where the target lies on the gauge; null if there is none
 * @param words null while the intervals close in, since only the last is judged
 */
record Answer(
    String caption,
    String figure,
    String intervalName,
    List<Row> rows,
    List<Gauge.Tick> ticks,
    @Nullable Double target,
    @Nullable Words words) {
  /**
   * One case. A text that is not known is empty, and a place on the gauge null.
   *
   * @param tags its SIL band and how it stands to the target
   * @param models what its models do
   */
  record Row(
      String name,
      String exact,
      String simulated,
      String interval,
      String trials,
      String verdict,
      List<String> tags,
      String models,
      @Nullable Double exactAt,
      @Nullable Double simulatedAt,
      @Nullable Double lowAt,
      @Nullable Double highAt) {}

  /**
   * The sentences of the report.
   *
   * @param headline what the claim and the target come to, and whether the engines agree
   */
  record Words(
      boolean passed,
      List<String> headline,
      List<String> findings,
      List<String> assumptions,
      List<Reading.Line> reading,
      List<String> warnings) {}

  /** The results of {@code exact} or of {@code run}. */
  static Answer of(Results results) {
    Verdicts verdicts = verdicts(results);
    List<String> standing = verdicts.standing();
    boolean simulated = results.first().simulated() != null;
    return of(
        results,
        results,
        new Words(
            results.passed(),
            Stream.concat(
                    standing.stream(),
                    simulated ? Conclusion.of(results).stream().limit(1) : Stream.empty())
                .toList(),
            Stream.concat(
                    verdicts.sentences(false).stream()
                        .filter(sentence -> !standing.contains(sentence)),
                    simulated ? Conclusion.of(results).stream().skip(1) : Stream.empty())
                .toList(),
            Stream.concat(verdicts.assumptions().stream(), Conclusion.method(results).stream())
                .toList(),
            new Reading(results, verdicts.scenario()).lines(),
            results.warnings()));
  }

  /** Exact values beside a short simulation. */
  static Answer soFar(Results exact, Results simulated) {
    return of(exact, simulated, null);
  }

  private static Answer of(Results exact, Results simulated, @Nullable Words words) {
    Verdicts verdicts = verdicts(exact.first().failure().isPresent() ? exact : simulated);
    Optional<Double> target =
        Optional.ofNullable(verdicts.scenario().target())
            .map(success -> Probability.parse(success).complement());
    List<Double> failures = new ArrayList<>(target.stream().toList());
    for (Result result : exact.results()) {
      result
          .failure()
          .or(() -> simulated.get(result.caseName()).failure())
          .ifPresent(failure -> failures.add(failure.value()));
    }
    Gauge gauge = Gauge.covering(verdicts.wording(), failures);
    return new Answer(
        verdicts.caption(),
        verdicts.wording().title(),
        Digits.percent(simulated.confidence()) + " interval",
        exact.results().stream()
            .map(
                result ->
                    row(
                        result,
                        simulated.get(result.caseName()).simulated(),
                        tags(exact, result),
                        gauge))
            .toList(),
        gauge.ticks(),
        target.map(gauge::place).orElse(null),
        words);
  }

  private static List<String> tags(Results all, Result result) {
    Table table = verdicts(all).fullTable();
    String band =
        table.rows().get(all.results().indexOf(result)).get(table.header().indexOf("band"));
    return Stream.of(band, result.target() == null ? "" : "target " + result.target())
        .filter(tag -> !tag.isEmpty())
        .toList();
  }

  private static Row row(
      Result result, @Nullable Simulated simulated, List<String> tags, Gauge gauge) {
    Wording wording = gauge.wording();
    Exact exact = result.exact();
    return new Row(
        result.caseName(),
        exact != null
            ? wording.figure(exact)
            : result.provenBounds() == null ? "" : wording.interval(result.provenBounds()),
        simulated == null ? "" : wording.estimate(simulated),
        simulated == null ? "" : wording.interval(simulated.interval()),
        simulated == null
            ? ""
            : simulated.failures() == null
                ? "rare-event estimate"
                : Decimals.grouped(simulated.trials()) + " trials",
        Objects.toString(result.verdict(), ""),
        tags,
        String.join(" ", result.assumptions()),
        exact == null ? null : gauge.place(exact.pFailure()),
        simulated == null || simulated.pFailure() == 0 ? null : gauge.place(simulated.pFailure()),
        simulated == null ? null : gauge.place(simulated.interval().low()),
        simulated == null ? null : gauge.place(simulated.interval().high()));
  }

  static Verdicts verdicts(Results results) {
    return new Verdicts(results, results.scenarios().get(0));
  }
}
