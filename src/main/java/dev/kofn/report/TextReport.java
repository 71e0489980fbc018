package dev.kofn.report;

import dev.kofn.report.words.Conclusion;
import dev.kofn.report.words.Reading;
import dev.kofn.report.words.Section;
import dev.kofn.report.words.StressWords;
import dev.kofn.report.words.Summary;
import dev.kofn.report.words.Verdicts;
import dev.kofn.report.words.WorkingSections;
import dev.kofn.result.Result;
import dev.kofn.result.Results;
import dev.kofn.result.Subject;
import java.io.PrintWriter;
import java.util.List;

/** Results for a person at a terminal. */
public final class TextReport {
  private TextReport() {}

  /** Writes each scenario's table and sentences, and then the conclusion. */
  public static void write(Results results, PrintWriter out) {
    Terminal terminal = new Terminal(out);
    Summary.of(results)
        .ifPresent(
            summary -> {
              terminal.paragraph(0, Summary.CAPTION + ":");
              terminal.table(summary);
              terminal.blank();
            });
    for (Subject scenario : results.scenarios()) {
      terminal.paragraph(0, scenario.name());
      terminal.paragraph(2, scenario.about());
      new Reading(results, scenario)
          .lines()
          .forEach(line -> terminal.paragraph(2 + 2 * line.depth(), line.text()));
      terminal.blank();
      verdicts(new Verdicts(results, scenario), terminal);
      StressWords.of(new Verdicts(results, scenario)).ifPresent(words -> stress(words, terminal));
      WorkingSections.marginals(results.of(scenario))
          .ifPresent(section -> section(section.heading(), section, terminal));
      results.of(scenario).forEach(result -> workings(results, result, terminal));
    }
    Conclusion.crossings(results).forEach(sentence -> terminal.paragraph(0, sentence));
    Conclusion.of(results).forEach(sentence -> terminal.paragraph(0, sentence));
    Conclusion.method(results).ifPresent(sentence -> terminal.paragraph(0, sentence));
  }

  private static void verdicts(Verdicts verdicts, Terminal terminal) {
    terminal.paragraph(2, verdicts.caption() + ":");
    terminal.table(verdicts.table());
    terminal.blank();
    List<String> sentences = verdicts.sentences(true);
    sentences.forEach(terminal::bullet);
    if (!sentences.isEmpty()) {
      terminal.blank();
    }
  }

  private static void stress(StressWords words, Terminal terminal) {
    words.groups().ifPresent(section -> section(section.heading(), section, terminal));
    if (!words.paste().isEmpty()) {
      terminal.paragraph(2, "To run the worst case, paste this into the scenario:");
      words.paste().forEach(terminal::verbatim);
      terminal.blank();
    }
  }

  private static void workings(Results results, Result result, Terminal terminal) {
    for (Section section : WorkingSections.of(result, results.options().show())) {
      section(section.heading() + " (" + result.caseName() + ")", section, terminal);
    }
  }

  static void section(String heading, Section section, Terminal terminal) {
    terminal.paragraph(2, heading + ":");
    if (section.table() != null) {
      terminal.table(section.table());
      terminal.blank();
    }
    section.sentences().forEach(sentence -> terminal.paragraph(2, sentence));
    if (!section.sentences().isEmpty()) {
      terminal.blank();
    }
  }
}
