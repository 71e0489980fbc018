package dev.kofn.report.words;

import static java.util.stream.Collectors.joining;

import dev.kofn.result.ClaimStatus;
import dev.kofn.result.Form;
import dev.kofn.result.Result;
import dev.kofn.result.Results;
import dev.kofn.result.Simulated;
import dev.kofn.result.Solved;
import dev.kofn.result.Subject;
import dev.kofn.result.TargetStatus;
import dev.kofn.support.Decimals;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;

/** The table of a scenario's results, and the sentences that explain it. */
public record Verdicts(Results all, Subject scenario) {

  /** The scenario's results. */
  public List<Result> results() {
    return all.of(scenario);
  }

  /** The form of all the scenario's figures. Those of a sweep share one axis, and so one form. */
  public Wording wording() {
    List<Result> results = results();
    Form form = Wording.of(all, isSweep() ? all.results() : results).form();
    return new Wording(form, results.get(0).measure());
  }

  private boolean isSweep() {
    return all.command().equals("sweep");
  }

  /** What the table's figures are. */
  public String caption() {
    Wording wording = wording();
    boolean failure = wording.form() != Form.SUCCESS;
    String state = failure ? "down" : "up";
    String meaning =
        switch (wording.measure()) {
          case RELIABILITY ->
              "probability of "
                  + (failure ? "failure" + when(" by ") : "success" + when(" up to "));
          case AVAILABILITY -> "probability of being " + state + when(" at ");
          case AVERAGE_AVAILABILITY ->
              "average probability of being " + state + when(", from the start to ");
        };
    return wording.title()
        + (wording.form() == Form.NINES ? " (-log10 of the " : " (the ")
        + meaning
        + ")";
  }

  private String when(String preposition) {
    Double time = scenario.time();
    return time == null || Varied.names(all).contains("time")
        ? ""
        : preposition + Varied.time(time, results().get(0));
  }

  /** One row for each case, with the columns that have something in them. The claim is left out. */
  public Table table() {
    return table(false).trimmed();
  }

  /** One row for each case, with every column. */
  public Table fullTable() {
    return table(true);
  }

  private Table table(boolean withClaim) {
    Result first = results().get(0);
    String varied =
        Varied.names(all).stream()
            .map(name -> Varied.of(all, first, name).heading())
            .collect(joining(", "));
    Table table =
        Table.of(
            "case",
            varied,
            "exact",
            "simulated",
            Digits.percent(all.confidence()) + " interval",
            "verdict",
            "band",
            "claim",
            "target");
    Wording wording = wording();
    for (Result result : results()) {
      Simulated simulated = result.simulated();
      table.add(
          result.caseName(),
          value(result),
          result.exact() == null ? "" : wording.figure(result.exact()),
          simulated == null ? "" : wording.estimate(simulated),
          simulated == null ? "" : wording.interval(simulated.interval()),
          Objects.toString(result.verdict(), ""),
          SilWords.cell(result),
          withClaim ? Objects.toString(result.claim(), "") : "",
          Objects.toString(result.target(), ""));
    }
    return table;
  }

  private String value(Result result) {
    if (result.at() != null) {
      return result.at().entrySet().stream()
          .map(at -> Decimals.brief(Varied.of(all, result, at.getKey()).value(at.getValue()), 7))
          .collect(joining(", "));
    }
    Solved solved = result.solution();
    return solved == null ? "" : solved.value() == null ? "none" : Decimals.plain(solved.value());
  }

  /** What the claim and the target come to, and then what there is to say of each case. */
  public List<String> sentences(boolean withAssumptions) {
    List<String> sentences = new ArrayList<>(standing());
    Wording wording = wording();
    StressWords.of(this).ifPresent(stress -> sentences.addAll(stress.sentences()));
    StressWords.ofRun(results().get(0), wording).ifPresent(sentences::add);
    for (Result result : results()) {
      List<String> said =
          isSweep()
              ? new CaseWords(all).aboutPoint(result)
              : new CaseWords(all).about(result, wording, withAssumptions);
      if (!said.isEmpty()) {
        sentences.add(
            result.caseName()
                + (result.at() == null ? "" : " at " + Varied.point(all, result, result.at()))
                + ": "
                + String.join(" ", said));
      }
    }
    return sentences;
  }

  /** What each case takes for granted. For a sweep, that is said of its last point. */
  public List<String> assumptions() {
    Map<String, String> byCase = new LinkedHashMap<>();
    for (Result result : results()) {
      String models =
          result.independent()
              ? "Each part fails on its own: knowing that one has failed says nothing of any other."
                  + " "
              : "";
      byCase.put(
          result.caseName(),
          result.caseName()
              + (result.at() == null || result.assumptions().isEmpty()
                  ? ""
                  : " at " + Varied.point(all, result, result.at()))
              + ": "
              + (models + String.join(" ", result.assumptions())).strip());
    }
    return List.copyOf(byCase.values());
  }

  /** What the claim and the target come to. */
  public List<String> standing() {
    List<String> sentences = new ArrayList<>();
    Result first = results().get(0);
    Wording wording = wording();
    if (first.claim() != null && scenario.claim() != null) {
      String outcome =
          switch (first.claim()) {
            case HOLDS -> "holds";
            case FAILS -> "is WRONG";
            case UNDECIDED -> "can be neither confirmed nor refuted by this interval";
          };
      List<String> broken = cases(result -> result.claim() == ClaimStatus.FAILS);
      String value =
          first.claim() == ClaimStatus.FAILS && first.exact() != null
              ? ": the exact value is " + wording.inProse(wording.figure(first.exact()))
              : "";
      sentences.add(
          "The claimed "
              + wording.name()
              + " of "
              + wording.claim(scenario.claim())
              + " "
              + outcome
              + (results().size() > 1 ? " for independent parts" : "")
              + value
              + (first.claim() == ClaimStatus.HOLDS && !broken.isEmpty()
                  ? ", but not for " + listed(broken)
                  : "")
              + ".");
      List<String> why = new ClaimWords(scenario, first, wording).sentences();
      if (!why.isEmpty()) {
        sentences.add(String.join(" ", why));
      }
    }
    if (scenario.target() == null) {
      return sentences;
    }
    String target = wording.target(scenario.target());
    String subject = wording.form() == Form.FAILURE ? "The target " + wording.name() : "The target";
    if (Varied.areIn(all)) {
      sentences.add(subject + " is " + target + ".");
    } else if (first.target() != null) {
      List<String> outcomes = new ArrayList<>();
      for (TargetStatus status : TargetStatus.values()) {
        List<String> cases = cases(result -> result.target() == status);
        if (!cases.isEmpty()) {
          outcomes.add(
              status
                  + (results().size() == 1
                      ? ""
                      : cases.size() == results().size()
                          ? " in every case"
                          : " for " + listed(cases)));
        }
      }
      sentences.add(subject + " of " + target + " is " + String.join(", and ", outcomes) + ".");
    }
    return sentences;
  }

  private List<String> cases(Predicate<Result> test) {
    return results().stream().filter(test).map(result -> "'" + result.caseName() + "'").toList();
  }

  /** Items as a sentence lists them, with a long list cut short. */
  public static String listed(List<String> items) {
    if (items.size() > 6) {
      return String.join(", ", items.subList(0, 5)) + " and " + (items.size() - 5) + " more";
    }
    int last = items.size() - 1;
    return last == 0
        ? items.get(0)
        : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
  }

  /** The text with its first letter in upper case. */
  public static String capital(String text) {
    return text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
  }

  /** The text with its first letter in lower case. */
  public static String lower(String text) {
    return text.substring(0, 1).toLowerCase(Locale.ROOT) + text.substring(1);
  }
}
