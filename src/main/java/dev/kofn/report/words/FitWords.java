package dev.kofn.report.words;

import dev.kofn.model.Probability;
import dev.kofn.result.Fit;
import dev.kofn.support.Decimals;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A fit in sentences and tables. */
public record FitWords(Fit fit) {
  private static final double CLOSE_AIC = 2;

  /** What the test of independence comes to. */
  public String headline() {
    return switch (fit.independence().verdict()) {
      case REJECTED -> "The parts do not fail independently";
      case NOT_REJECTED -> "The data are consistent with independent parts";
      case INCONCLUSIVE -> "The data are too few to tell whether the parts fail independently";
    };
  }

  /** The conclusion. */
  public List<String> sentences() {
    Fit.Independence test = fit.independence();
    List<String> sentences = new ArrayList<>();
    sentences.add(
        "In "
            + Decimals.grouped(fit.missions())
            + " missions, a part failed with probability "
            + Digits.of(Probability.of(fit.pFailure()), 4)
            + ".");
    sentences.add(
        headline()
            + ": independence is "
            + (test.verdict() == Fit.Outcome.INCONCLUSIVE
                ? "neither rejected nor supported"
                : test.verdict())
            + " (p "
            + (test.pValue() < 1e-4 ? "is at most " : "= ")
            + Decimals.significant(test.pValue(), 2)
            + "). Two parts failed in the same mission "
            + Decimals.grouped((long) test.pairs())
            + " times, where independence expects "
            + Decimals.significant(test.expectedPairs(), 3)
            + ".");
    Fit.Model best = fit.models().get(0);
    List<String> close =
        fit.models().stream()
            .skip(1)
            .filter(model -> model.aic() - best.aic() < CLOSE_AIC)
            .map(Fit.Model::model)
            .toList();
    sentences.add(
        "The best model by AIC is "
            + best.model()
            + (close.isEmpty()
                ? "."
                : ", but the data do not tell it from " + Verdicts.listed(close) + "."));
    sentences.addAll(fit.notes());
    return sentences;
  }

  /** The models, and the observed against the expected counts. */
  public List<Section> sections() {
    Table models =
        Table.of(
            "model",
            "AIC",
            "log-likelihood",
            "parameter",
            "estimate",
            Digits.percent(fit.confidence()) + " interval");
    for (Fit.Model model : fit.models()) {
      model
          .intervals()
          .forEach(
              (key, interval) -> {
                boolean first = !model.parameters().containsKey(key);
                models.add(
                    first ? model.model() : "",
                    first ? fixed(model.aic()) : "",
                    first ? fixed(model.logLikelihood()) : "",
                    first ? "q" : key,
                    Decimals.significant(model.parameters().getOrDefault(key, model.pFailure()), 4),
                    Decimals.significant(interval.low(), 3)
                        + " to "
                        + (interval.high() >= 1e9
                            ? "infinity"
                            : Decimals.significant(interval.high(), 3)));
              });
    }
    List<String> header =
        Stream.concat(Stream.of("failed", "observed"), fit.models().stream().map(Fit.Model::model))
            .toList();
    List<List<String>> rows =
        IntStream.range(0, fit.observed().size())
            .filter(this::matters)
            .mapToObj(
                failed ->
                    Stream.concat(
                            Stream.of(
                                Integer.toString(failed),
                                Decimals.grouped(fit.observed().get(failed))),
                            fit.models().stream().map(model -> fixed(model.expected().get(failed))))
                        .toList())
            .toList();
    return List.of(
        new Section("Models, best first", List.of(), models),
        new Section(
            "Missions by the number of parts that failed, observed and expected",
            List.of(),
            new Table(header, rows)));
  }

  /** Whether that number of failures was seen or is to be expected. */
  public boolean matters(int failed) {
    return fit.observed().size() <= 20
        || fit.observed().get(failed) > 0
        || fit.models().get(0).expected().get(failed) > 0.05;
  }

  /** The best model as lines of a scenario file; empty if that is independence. */
  public List<String> paste() {
    Fit.Model best = fit.models().get(0);
    return best.contrast() == null
        ? List.of()
        : List.of(
            "# Each part has unreliability: " + Decimals.significant(best.pFailure(), 6),
            "contrasts:",
            "  fitted " + best.model() + ":",
            "    - " + best.contrast());
  }

  private static String fixed(double value) {
    return String.format(Locale.ROOT, "%.2f", value);
  }
}
