package dev.kofn.report;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.Objects.requireNonNullElseGet;

import dev.kofn.report.chart.ComparisonCharts;
import dev.kofn.report.chart.ConvergenceChart;
import dev.kofn.report.chart.CoverageChart;
import dev.kofn.report.chart.DistributionChart;
import dev.kofn.report.chart.Figure;
import dev.kofn.report.chart.FitChart;
import dev.kofn.report.chart.StressCharts;
import dev.kofn.report.chart.SweepChart;
import dev.kofn.report.chart.TimeChart;
import dev.kofn.report.diagram.Diagram;
import dev.kofn.report.words.Conclusion;
import dev.kofn.report.words.FitWords;
import dev.kofn.report.words.StressWords;
import dev.kofn.report.words.Summary;
import dev.kofn.report.words.Table;
import dev.kofn.report.words.Varied;
import dev.kofn.report.words.Verdicts;
import dev.kofn.report.words.WorkingSections;
import dev.kofn.result.Fit;
import dev.kofn.result.Outline;
import dev.kofn.result.Result;
import dev.kofn.result.Results;
import dev.kofn.result.Subject;
import dev.kofn.result.Working;
import dev.kofn.study.StoredScenarios;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Decides what goes on the page of each command. */
final class Pages {
  private static final int LONGEST_LISTING = 1_000_000;

  private static final int MOST_COVERAGE_CHARTS = 6;

  private final ChartRenderer renderer;

  Pages(ChartRenderer renderer) {
    this.renderer = renderer;
  }

  Page of(Results all) {
    boolean sweep = all.command().equals("sweep");
    List<Verdicts> scenarios =
        all.scenarios().stream().map(scenario -> new Verdicts(all, scenario)).toList();
    List<Figure> shared = shared(all);
    List<List<Figure>> figures = new ArrayList<>(List.of(shared));
    scenarios.forEach(verdicts -> figures.add(sweep ? List.of() : figures(verdicts)));
    String title = all.options().title();
    figures.replaceAll(owned -> owned.stream().map(figure -> figure.titled(title)).toList());
    List<List<Page.Chart>> charts =
        renderer.render(
            Stream.concat(Stream.of(""), all.scenarios().stream().map(Subject::name)).toList(),
            figures);

    List<Page.Listing> listings =
        new ArrayList<>(List.of(new Page.Listing("Command", CommandText.of(all))));
    all.scenarios()
        .forEach(
            scenario ->
                listings.add(
                    new Page.Listing(
                        scenario.name(),
                        Optional.ofNullable(scenario.text())
                            .filter(text -> text.length() <= LONGEST_LISTING)
                            .orElse(
                                "# This scenario is too large to repeat here. Use its file."))));
    for (Verdicts verdicts : scenarios) {
      StressWords.of(verdicts)
          .map(StressWords::paste)
          .filter(lines -> !lines.isEmpty())
          .ifPresent(
              lines ->
                  listings.add(
                      new Page.Listing(
                          "The worst case of " + verdicts.scenario().name(),
                          String.join("\n", lines))));
    }
    return new Page(
        requireNonNullElseGet(title, () -> heading(scenarios)),
        !all.passed()
            || all.results().stream()
                .anyMatch(result -> result.coverage() != null && !result.coverage().honest()),
        conclusion(all, scenarios, shared),
        all.warnings(),
        Stream.concat(
                Summary.of(all).map(summary -> Page.Grid.of(Summary.CAPTION, summary)).stream(),
                verdicts(scenarios).stream())
            .toList(),
        charts.get(0),
        sweep,
        IntStream.range(0, scenarios.size())
            .mapToObj(i -> chapter(i + 1, scenarios.get(i), charts.get(i + 1)))
            .toList(),
        List.of(
            "Made by kofn "
                + all.version()
                + " with seed "
                + all.seed()
                + ". To get the same numbers, save the scenarios below as files and give them to"
                + " this command."),
        listings);
  }

  /** The answer comes first, unless there is reason to doubt it or a claim is wrong. */
  private static List<String> conclusion(
      Results all, List<Verdicts> scenarios, List<Figure> shared) {
    List<String> answer = new ArrayList<>(Conclusion.crossings(all, Varied::words));
    if (all.command().equals("sweep") && all.crossings().isEmpty()) {
      answer.add(shared.get(0).title() + ".");
    }
    answer.addAll(Conclusion.answer(all));
    List<String> sentences = new ArrayList<>(Conclusion.of(all));
    boolean doubted = !all.passed() || all.partial() || all.command().equals("coverage");
    sentences.addAll(doubted ? sentences.size() : 0, answer);
    // A claim or a target is judged for independent parts, which is what stress calls in question.
    if (scenarios.size() == 1 && !all.command().equals("stress")) {
      sentences.addAll(scenarios.get(0).standing());
    }
    sentences.addAll(Conclusion.highlights(all));
    return sentences;
  }

  private static String heading(List<Verdicts> scenarios) {
    if (scenarios.size() == 1) {
      return scenarios.get(0).scenario().name();
    }
    List<String> figures =
        scenarios.stream().map(verdicts -> verdicts.wording().name()).distinct().toList();
    return Verdicts.capital(Verdicts.listed(figures)) + " of " + scenarios.size() + " scenarios";
  }

  Page of(Fit fit) {
    FitWords words = new FitWords(fit);
    // The text opens with the data, and the page with the verdict that follows it.
    List<String> sentences = new ArrayList<>(words.sentences());
    Collections.swap(sentences, 0, 1);
    List<Page.Listing> listings =
        new ArrayList<>(List.of(new Page.Listing("Command", CommandText.of(fit))));
    if (!words.paste().isEmpty()) {
      listings.add(
          new Page.Listing(
              "The best model, to paste into a scenario", String.join("\n", words.paste())));
    }
    return new Page(
        requireNonNullElse(fit.title(), fit.name() + ": are the parts independent?"),
        false,
        sentences,
        fit.warnings(),
        words.sections().stream()
            .map(section -> Page.Grid.of(section.heading(), requireNonNull(section.table())))
            .toList(),
        renderer
            .render(List.of(fit.name()), List.of(List.of(FitChart.of(fit).titled(fit.title()))))
            .get(0),
        true,
        List.of(),
        List.of("Made by kofn " + fit.version() + " with seed " + fit.seed() + "."),
        listings);
  }

  /** The chart that all scenarios share, if the command has one. */
  private static List<Figure> shared(Results all) {
    return switch (all.command()) {
      case "sweep" -> List.of(new SweepChart(all).figure());
      case "coverage", "stress" -> List.of();
      default -> ComparisonCharts.overview(all).stream().toList();
    };
  }

  private static List<Figure> figures(Verdicts verdicts) {
    if (verdicts.all().command().equals("coverage")) {
      return verdicts.results().stream()
          .filter(result -> result.coverage() != null)
          .limit(MOST_COVERAGE_CHARTS)
          .map(result -> CoverageChart.of(verdicts, result))
          .toList();
    }
    if (verdicts.all().command().equals("stress")) {
      return StressWords.of(verdicts)
          .map(words -> StressCharts.of(verdicts, words))
          .orElse(List.of());
    }
    return Stream.of(
            Optional.of(ComparisonCharts.contrast(verdicts)),
            TimeChart.of(verdicts),
            ConvergenceChart.of(verdicts),
            DistributionChart.of(verdicts))
        .flatMap(Optional::stream)
        .toList();
  }

  /** Scenarios whose figures mean the same share a table. */
  private static List<Page.Grid> verdicts(List<Verdicts> scenarios) {
    Map<Map.Entry<String, List<String>>, Table> tables = new LinkedHashMap<>();
    for (Verdicts verdicts : scenarios) {
      Table own = verdicts.fullTable();
      Table shared =
          tables.computeIfAbsent(
              Map.entry(verdicts.caption(), own.header()),
              unseen ->
                  new Table(
                      Stream.concat(Stream.of("scenario"), own.header().stream()).toList(),
                      new ArrayList<>()));
      for (int row = 0; row < own.rows().size(); row++) {
        shared
            .rows()
            .add(
                Stream.concat(
                        Stream.of(
                            row == 0 && scenarios.size() > 1 ? verdicts.scenario().name() : ""),
                        own.rows().get(row).stream())
                    .toList());
      }
    }
    return tables.entrySet().stream()
        .map(table -> Page.Grid.of(table.getKey().getKey(), table.getValue().trimmed()))
        .toList();
  }

  private static Page.Chapter chapter(int number, Verdicts verdicts, List<Page.Chart> charts) {
    Subject scenario = verdicts.scenario();
    List<Page.Fold> folds = new ArrayList<>();
    WorkingSections.marginals(verdicts.results())
        .ifPresent(section -> folds.add(Page.Fold.of(section.heading(), section, false)));
    StressWords.of(verdicts)
        .flatMap(StressWords::groups)
        .ifPresent(section -> folds.add(Page.Fold.of(section.heading(), section, true)));
    boolean asked =
        verdicts.all().command().equals("exact") && !verdicts.all().options().show().isEmpty();
    for (Result result : verdicts.results()) {
      WorkingSections.of(result, List.of(Working.values()))
          .forEach(
              section ->
                  folds.add(
                      Page.Fold.of(
                          section.heading() + " (" + result.caseName() + ")", section, asked)));
    }
    Optional<Outline> outline = StoredScenarios.outline(scenario);
    String diagram = outline.map(top -> Diagram.svg(top, Diagram.WIDE)).orElse("");
    String narrow = outline.map(top -> Diagram.svg(top, Diagram.NARROW)).orElse("");
    return new Page.Chapter(
        "scenario-" + number,
        verdicts.all().scenarios().size() == 1 ? "Findings" : scenario.name(),
        scenario.about(),
        diagram,
        narrow.equals(diagram) ? "" : narrow,
        scenario.read(),
        verdicts.sentences(false),
        verdicts.assumptions(),
        charts,
        folds);
  }
}
