package dev.kofn.report.chart;

import dev.kofn.model.Probability;
import dev.kofn.report.words.Digits;
import dev.kofn.report.words.StressWords;
import dev.kofn.report.words.Verdicts;
import dev.kofn.report.words.Wording;
import dev.kofn.result.Form;
import dev.kofn.result.Stress;
import dev.kofn.support.Decimals;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** The charts of {@code stress}: how far the figure can move, and which groups move it most. */
public final class StressCharts {
  /** A range that reaches 0 runs off the axis by this factor beyond the least other value. */
  private static final double ROOM_FOR_ZERO = 10;

  private final Verdicts verdicts;
  private final Stress stress;
  private final Wording wording;
  private final OptionalDouble independent;
  private final OptionalDouble target;

  private StressCharts(Verdicts verdicts, StressWords words) {
    this.verdicts = verdicts;
    this.stress = words.stress();
    this.wording = words.wording();
    this.independent = words.result().failure().stream().mapToDouble(Probability::value).findAny();
    this.target =
        Stream.ofNullable(verdicts.scenario().target())
            .mapToDouble(text -> Probability.parse(text).complement())
            .findAny();
  }

  /** Those of the two charts that have something to show. */
  public static List<Figure> of(Verdicts verdicts, StressWords words) {
    StressCharts charts = new StressCharts(verdicts, words);
    List<Figure> figures = new ArrayList<>();
    if (!words.stress().bounds().isEmpty() || !charts.models().isEmpty()) {
      figures.add(charts.ranges());
    }
    // The first chart already shows the models of the first group.
    if (words.stress().groups().stream().skip(1).anyMatch(group -> !group.models().isEmpty())) {
      figures.add(charts.groups());
    }
    return figures;
  }

  private List<Stress.Model> models() {
    return stress.groups().stream().findFirst().map(Stress.Group::models).orElse(List.of());
  }

  private Figure ranges() {
    List<Axis.Tick> rows = new ArrayList<>();
    for (Stress.Bound bound : stress.bounds()) {
      rows.add(
          new Axis.Tick(
              rows.size(),
              bound.assuming() == Stress.Assumption.NOTHING
                  ? "Nothing assumed"
                  : "Independent pairs",
              StressWords.span(bound, wording)));
    }
    independent.ifPresent(
        failure -> rows.add(new Axis.Tick(rows.size(), "All independent", figure(failure))));
    int firstModel = rows.size();
    models()
        .forEach(
            model ->
                rows.add(
                    new Axis.Tick(
                        rows.size(), model.model() + " model", figure(model.pFailure()))));
    Panel panel =
        new Panel(
            axis(
                DoubleStream.concat(
                    stress.bounds().stream()
                        .flatMapToDouble(bound -> DoubleStream.of(bound.low(), bound.high())),
                    models().stream().mapToDouble(Stress.Model::pFailure))),
            Axis.rows(rows));
    Figure figure =
        new Figure(
            "stress",
            verdicts.scenario().name() + ": " + finding(),
            (stress.bounds().isEmpty()
                    ? ""
                    : "The ranges hold for every joint law that keeps each part's own figure. ")
                + (models().isEmpty()
                    ? ""
                    : "The models tie "
                        + StressWords.name(stress.groups().get(0))
                        + " at a correlation of "
                        + Decimals.plain(stress.correlation())
                        + "."),
            panel);
    references(figure, panel);
    for (int row = 0; row < stress.bounds().size(); row++) {
      range(figure, panel, stress.bounds().get(row), row);
    }
    independent.ifPresent(
        failure ->
            panel.add(Style.dots(Theme.INK, SeriesMarkers.CIRCLE)).point(failure, firstModel - 1));
    for (int i = 0; i < models().size(); i++) {
      panel.add(Theme.series(i + 1).dotsOnly()).point(models().get(i).pFailure(), firstModel + i);
    }
    return figure;
  }

  private void range(Figure figure, Panel panel, Stress.Bound bound, int row) {
    Style style = Style.line(Theme.BLUE, bound.sharp() ? Theme.THICK : Theme.DASHED);
    double low = bound.low() == 0 ? panel.x.from() : bound.low();
    panel
        .add(figure.key(bound.sharp() ? "range: both ends can occur" : "outer bounds", style))
        .segment(low, row, bound.high(), row);
    // An end at 0 lies off a log axis, and so gets no cap.
    DoubleStream.of(bound.low(), bound.high())
        .filter(end -> end > 0 || !panel.x.logarithmic())
        .forEach(
            end ->
                panel
                    .add(Style.line(Theme.BLUE, Theme.SOLID))
                    .segment(end, row - 0.18, end, row + 0.18));
  }

  private String finding() {
    double most =
        stress.bounds().isEmpty()
            ? models().stream().mapToDouble(Stress.Model::pFailure).max().orElse(0)
            : stress.bounds().get(0).high();
    double ratio = most / independent.orElse(0);
    if (!Double.isFinite(ratio)) {
      return "what the parts' own figures allow";
    }
    return stress.bounds().isEmpty()
        ? "a common cause makes failure " + Digits.ratio(ratio) + " times as likely"
        : "without independence, failure "
            + (stress.bounds().get(0).sharp() ? "can be " : "is at most ")
            + Digits.ratio(ratio)
            + " times as likely";
  }

  private Figure groups() {
    List<Stress.Group> groups = stress.groups();
    List<String> names =
        groups.stream()
            .flatMap(group -> group.models().stream())
            .map(Stress.Model::model)
            .distinct()
            .toList();
    Panel panel =
        new Panel(
            axis(
                groups.stream()
                    .flatMap(group -> group.models().stream())
                    .mapToDouble(Stress.Model::pFailure)),
            Axis.rows(
                IntStream.range(0, groups.size())
                    .mapToObj(
                        row ->
                            new Axis.Tick(
                                row, StressWords.name(groups.get(row)), doubling(groups.get(row))))
                    .toList()));
    Figure figure =
        new Figure(
            "groups",
            verdicts.scenario().name()
                + ": independence matters most for "
                + StressWords.name(groups.get(0)),
            "Each group in turn is tied at a correlation of "
                + Decimals.plain(stress.correlation())
                + ", and the other parts stay independent.",
            panel);
    references(figure, panel);
    for (int row = 0; row < groups.size(); row++) {
      for (Stress.Model model : groups.get(row).models()) {
        int series = names.indexOf(model.model());
        // Models often nearly coincide, so each has a lane of its own within the row.
        double lane = 0.2 * (series - (names.size() - 1) / 2.0);
        panel
            .add(figure.key(model.model(), Theme.series(series + 1).dotsOnly()))
            .point(model.pFailure(), row + lane);
      }
    }
    return figure;
  }

  private static String doubling(Stress.Group group) {
    Double beta = group.doublesAtBeta();
    return beta == null
        ? "no beta doubles failure"
        : "doubles at a beta of " + Decimals.significant(beta, 2);
  }

  private void references(Figure figure, Panel panel) {
    independent.ifPresent(
        failure ->
            panel.vertical(
                figure.key("independent value", Style.line(Theme.MUTED, Theme.DASHED)), failure));
    target.ifPresent(
        most ->
            panel.vertical(
                figure.key(
                    "target: stay " + (panel.x.mirrored() ? "right" : "left") + " of it",
                    Style.line(Theme.VERMILION, Theme.DOTTED)),
                most));
  }

  private Axis axis(DoubleStream shown) {
    double[] values =
        DoubleStream.concat(shown, DoubleStream.concat(independent.stream(), target.stream()))
            .toArray();
    DoubleSummaryStatistics positive =
        Arrays.stream(values).filter(value -> value > 0).summaryStatistics();
    // Within one decade, a log axis has hardly a tick.
    boolean narrow =
        positive.getCount() == values.length && positive.getMax() < 10 * positive.getMin();
    if (positive.getCount() == 0 || narrow || wording.form() == Form.SUCCESS) {
      return Axis.ofFailure(wording, Arrays.stream(values));
    }
    double least = positive.getMin() / (positive.getCount() < values.length ? ROOM_FOR_ZERO : 1);
    return wording.form() == Form.FAILURE
        ? Axis.log(wording.title(), least, positive.getMax())
        : Axis.ofFailure(wording, DoubleStream.of(least, positive.getMax()));
  }

  private String figure(double failure) {
    return wording.figure(Probability.of(failure), 3);
  }
}
