package dev.kofn.report.words;

import dev.kofn.model.Measure;
import dev.kofn.model.Probability;
import dev.kofn.result.Form;
import dev.kofn.result.Result;
import dev.kofn.result.Simulated;
import dev.kofn.result.Stress;
import dev.kofn.result.TargetStatus;
import dev.kofn.support.Decimals;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What {@code stress} found for one scenario, in plain words and tables. */
public record StressWords(Result result, Stress stress, Wording wording) {
  private static final NavigableMap<Double, String> SCALES =
      new TreeMap<>(
          Map.of(
              1e2,
              "a hundred",
              1e3,
              "a thousand",
              1e6,
              "a million",
              1e9,
              "a billion",
              1e12,
              "a trillion"));
  private static final int DIGITS = 3;

  /** A ratio this near to 1 is within what the digits shown can tell. */
  private static final double NOTABLE = 1.001;

  /** Nobody would change a design for a smaller share of the probability of failure. */
  private static final double SLIGHT = 0.01;

  /** The words for a scenario, if its result holds a stress test. */
  public static Optional<StressWords> of(Verdicts verdicts) {
    Result result = verdicts.results().get(0);
    return Optional.ofNullable(result.stress())
        .map(stress -> new StressWords(result, stress, verdicts.wording()));
  }

  /** The one sentence that a run adds. */
  static Optional<String> ofRun(Result result, Wording wording) {
    Stress.Bound range = result.range();
    return range == null || range.low() == range.high()
        ? Optional.empty()
        : Optional.of(
            "Without independence, the parts' own figures leave the "
                + wording.name()
                + (range.sharp() ? " anywhere from " : " somewhere from ")
                + wording.inProse(span(range, wording))
                + "; 'kofn stress' says more.");
  }

  /** The range in the wording's form, rounded outwards. */
  public static String span(Stress.Bound range, Wording wording) {
    String low = wording.figure(rounded(range.low(), RoundingMode.FLOOR), DIGITS);
    String high = wording.figure(rounded(range.high(), RoundingMode.CEILING), DIGITS);
    return wording.form() == Form.FAILURE ? low + " to " + high : high + " to " + low;
  }

  /** Three digits of the smaller tail. */
  private static Probability rounded(double failure, RoundingMode direction) {
    BigDecimal value = BigDecimal.valueOf(failure);
    BigDecimal tail = value.min(BigDecimal.ONE.subtract(value));
    return Probability.of(
        value.setScale(DIGITS - tail.precision() + tail.scale(), direction).doubleValue());
  }

  /** The findings, most general first. */
  public List<String> sentences() {
    List<String> sentences = new ArrayList<>();
    result
        .failure()
        .ifPresent(failure -> sentences.add("With independent parts " + figure(failure) + "."));
    stress.bounds().forEach(bound -> sentences.add(bound(bound)));
    Optional.ofNullable(stress.worstCase()).ifPresent(worst -> sentences.add(worstCase(worst)));
    stress.groups().stream().findFirst().ifPresent(group -> sentences.addAll(group(group)));
    return sentences;
  }

  /** The smallest round number of trials in which the independent system fails at least once. */
  private Optional<Map.Entry<Double, String>> scale() {
    return result
        .failure()
        .filter(failure -> wording.form() == Form.FAILURE)
        .map(failure -> SCALES.ceilingEntry(1 / failure.value()));
  }

  private String figure(Probability failure) {
    return scale()
        .map(
            scale ->
                (result.measure() == Measure.RELIABILITY ? "it fails " : "it is found down ")
                    + times(failure.value(), scale.getKey(), RoundingMode.HALF_EVEN)
                    + " times in "
                    + scale.getValue())
        .orElseGet(
            () ->
                "the "
                    + wording.name()
                    + " is "
                    + wording.inProse(wording.figure(failure, DIGITS)));
  }

  private static String times(double failure, double trials, RoundingMode direction) {
    BigDecimal count =
        BigDecimal.valueOf(failure)
            .multiply(BigDecimal.valueOf(trials))
            .round(new MathContext(DIGITS, direction));
    return count.doubleValue() >= 1000
        ? Decimals.grouped(count.longValue())
        : Decimals.plain(count);
  }

  private String bound(Stress.Bound bound) {
    String range =
        scale()
            .map(
                scale ->
                    (bound.low() == 0
                            ? "up"
                            : "from " + times(bound.low(), scale.getKey(), RoundingMode.FLOOR))
                        + " to "
                        + times(bound.high(), scale.getKey(), RoundingMode.CEILING)
                        + " times in "
                        + scale.getValue())
            .orElseGet(() -> "from " + wording.inProse(span(bound, wording)));
    String premise =
        switch (bound.assuming()) {
          case NOTHING -> "With nothing known but each part's own figure, ";
          case PAIRS -> "If every pair is known to be independent, ";
        };
    String target =
        bound.target() == null
            ? ""
            : switch (bound.target()) {
              case MET -> ", so the target is safe";
              case MISSED -> ", so the target is missed whatever else holds";
              case UNDECIDED ->
                  bound.sharp()
                      ? ", so the target may be met or missed"
                      : ", which does not settle the target";
            };
    return premise
        + range
        + target
        + (bound.sharp()
            ? "."
            : ". These are outer bounds: true, but the real range may be narrower.");
  }

  private String worstCase(Stress.WorstCase worst) {
    Simulated simulated = worst.simulated();
    String told = "In the worst case, " + Verdicts.lower(worst.words());
    if (simulated == null || worst.verdict() == null) {
      return told;
    }
    return told
        + " Simulated, that gives "
        + wording.inProse(wording.estimate(simulated))
        + " ("
        + wording.interval(simulated.interval())
        + "), which "
        + switch (worst.verdict()) {
          case AGREES -> "agrees with the bound.";
          case DISAGREES -> "DISAGREES with the bound. Trust neither until you know why.";
          case INCONCLUSIVE, UNCHECKED -> "is too few failures to confirm the bound.";
        };
  }

  private List<String> group(Stress.Group group) {
    List<String> sentences = new ArrayList<>();
    double independent = result.failure().map(Probability::value).orElse(0.0);
    if (stress.groups().size() > 1
        && stress.groups().stream()
            .flatMap(each -> each.models().stream())
            .allMatch(model -> Math.abs(model.pFailure() - independent) < SLIGHT * independent)) {
      return List.of(
          "No one group matters much: at a correlation of "
              + Decimals.plain(stress.correlation())
              + ", none moves the probability of failure by "
              + percent(SLIGHT)
              + ".");
    }
    if (stress.groups().size() > 1
        && group.models().stream().anyMatch(model -> model.pFailure() > independent)) {
      sentences.add(
          "Independence matters most for " + name(group) + ": diversify or separate those first.");
    }
    sentences.add(commonCause(group));
    List<String> helping =
        group.models().stream()
            .filter(model -> model.pFailure() * NOTABLE < independent)
            .map(Stress.Model::model)
            .toList();
    if (!helping.isEmpty()) {
      sentences.add(
          "Here dependence helps"
              + (helping.size() < group.models().size()
                  ? " under " + Verdicts.listed(helping) + ", though not under every model"
                  : "")
              + ": each part fails as often as before, but the failures bunch into fewer trials,"
              + " and there is little redundancy for that to defeat.");
    }
    DoubleSummaryStatistics spread =
        group.models().stream().mapToDouble(Stress.Model::pFailure).summaryStatistics();
    if (spread.getCount() > 1
        && spread.getMin() > 0
        && spread.getMax() > NOTABLE * spread.getMin()) {
      double factor = spread.getMax() / spread.getMin();
      sentences.add(
          "At one and the same correlation of "
              + Decimals.plain(stress.correlation())
              + ", the choice of model alone moves the probability of failure by a factor of "
              + (factor < 2 || factor >= 1000
                  ? Digits.ratio(factor)
                  : Decimals.significant(factor, 2))
              + ".");
    }
    return sentences;
  }

  private String commonCause(Stress.Group group) {
    Double doubles = group.doublesAtBeta();
    Double lost = group.targetLostAtBeta();
    String doubling =
        doubles == null
            ? "No common cause among " + name(group) + " doubles the probability of failure"
            : "A common cause in "
                + percent(doubles)
                + " of the failures of "
                + name(group)
                + " doubles the probability of failure";
    if (result.target() != TargetStatus.MET) {
      return doubling + ".";
    }
    if (lost == null) {
      return doubling
          + (doubles == null ? ", or loses the target." : ", but none loses the target.");
    }
    return doubling
        + (doubles == null
            ? ", but one in " + percent(lost) + " of their failures"
            : ", and " + percent(lost))
        + " loses the target.";
  }

  private static String percent(double share) {
    return Decimals.significant(100 * share, 2) + "%";
  }

  /** A group as sentences, tables and charts call it. */
  public static String name(Stress.Group group) {
    return group.parts().size() == 1
        ? Decimals.grouped(group.members()) + " x " + group.parts().get(0)
        : Verdicts.listed(group.parts());
  }

  /** The table of the groups, if there are any. */
  public Optional<Section> groups() {
    List<String> models =
        stress.groups().stream()
            .flatMap(group -> group.models().stream())
            .map(Stress.Model::model)
            .distinct()
            .toList();
    Table table =
        Table.of(
            Stream.concat(Stream.of("group", "doubles at", "target lost at"), models.stream())
                .toArray(String[]::new));
    for (Stress.Group group : stress.groups()) {
      Stream<String> figures =
          models.stream()
              .map(
                  name ->
                      group.models().stream()
                          .filter(model -> model.model().equals(name))
                          .findAny()
                          .map(
                              model -> wording.figure(Probability.of(model.pFailure()), DIGITS + 1))
                          .orElse(""));
      table
          .rows()
          .add(
              Stream.concat(
                      Stream.of(
                          name(group),
                          beta(group.doublesAtBeta()),
                          result.target() == null ? "" : beta(group.targetLostAtBeta())),
                      figures)
                  .toList());
    }
    return table.rows().isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Section(
                "Groups, worst first: the smallest share of common failures (beta) that doubles"
                    + " failure"
                    + (result.target() == null ? "" : " or loses the target")
                    + ", and the "
                    + Verdicts.lower(wording.title())
                    + (stress.bounds().isEmpty()
                        ? " at a beta of "
                        : " under each model at a correlation of ")
                    + Decimals.plain(stress.correlation()),
                List.of(),
                table.trimmed()));
  }

  private static String beta(@Nullable Double share) {
    return share == null ? "never" : Decimals.significant(share, DIGITS + 1);
  }

  /** The worst case as lines of a scenario file; empty if it has no such form. */
  public List<String> paste() {
    return Optional.ofNullable(stress.worstCase())
        .map(Stress.WorstCase::contrast)
        .map(entry -> List.of("contrasts:", "  worst case:", "    - " + entry))
        .orElse(List.of());
  }
}
