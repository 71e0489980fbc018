package dev.kofn.report.words;

import static java.util.stream.Collectors.joining;

import dev.kofn.model.Measure;
import dev.kofn.result.Outline;
import dev.kofn.result.Result;
import dev.kofn.result.Results;
import dev.kofn.result.Subject;
import dev.kofn.study.StoredScenarios;
import dev.kofn.support.Decimals;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** What kofn took a scenario to say, so that a reader can see at once if it was misread. */
public record Reading(Results all, Subject scenario) {
  private static final int MOST_LINES = 14;
  private static final int MOST_LINKS = 10;

  /** A line of the summary, and how deep it lies in the system. */
  public record Line(int depth, String text) {}

  /** The size of the system, its logic as deep as fits a short tree, and how the file was read. */
  public List<Line> lines() {
    Outline top = StoredScenarios.outline(scenario).orElse(null);
    if (top == null) {
      return List.of();
    }
    List<Line> lines = new ArrayList<>();
    if (top.members().size() <= 1
        && top.members().stream().allMatch(member -> member.members().isEmpty())) {
      lines.add(
          new Line(
              0,
              heading(top)
                  + " "
                  + Stream.concat(Stream.of(top), top.members().stream())
                      .map(Reading::text)
                      .collect(joining(": "))));
    } else {
      lines.add(new Line(0, heading(top)));
      lines.addAll(tree(top));
    }
    scenario.read().forEach(note -> lines.add(new Line(0, note)));
    return lines;
  }

  private String heading(Outline top) {
    Result first = all.of(scenario).get(0);
    Integer parts = scenario.parts();
    Double time = scenario.time();
    String when = "";
    if (time != null && !Varied.names(all).contains("time")) {
      String number = Decimals.significant(time, 12);
      when =
          (first.measure() == Measure.AVAILABILITY ? ", at " : ", over ")
              + (first.timeUnit() == null ? "a time of " + number : first.timeUnit().after(number));
    }
    return "Read as"
        + (top.gate() == null ? "" : " a fault tree" + (parts == null ? "" : " of"))
        + (parts == null
            ? ""
            : " "
                + Decimals.grouped(parts)
                + (top.gate() == null ? " part" : " basic event")
                + (parts == 1 ? "" : "s"))
        + when
        + ":";
  }

  private static List<Line> tree(Outline top) {
    List<Line> lines = tree(top, 1, 2).toList();
    for (int deepest = 3; ; deepest++) {
      List<Line> deeper = tree(top, 1, deepest).toList();
      if (deeper.size() == lines.size() || deeper.size() > MOST_LINES) {
        return lines;
      }
      lines = deeper;
    }
  }

  private static Stream<Line> tree(Outline box, int depth, int deepest) {
    return Stream.concat(
        Stream.of(new Line(depth, text(box))),
        depth == deepest
            ? Stream.empty()
            : listed(box).flatMap(member -> tree(member, depth + 1, deepest)));
  }

  /** An outline holds all the links of a network, which may be too many to list. */
  private static Stream<Outline> listed(Outline box) {
    int rest = box.members().size() - MOST_LINKS;
    return box.wiring() == null || rest <= 1
        ? box.members().stream()
        : Stream.concat(
            box.members().stream().limit(MOST_LINKS),
            Stream.of(new Outline("folded", "", rest + " more", 1, List.of(), List.of())));
  }

  private static String text(Outline box) {
    String name = (box.copies() == 1 ? "" : Decimals.grouped(box.copies()) + " x ") + box.name();
    if (box.kind().equals("part")) {
      return name
          + " ("
          + box.detail()
          + (box.marks().contains(Outline.SHARED) ? "; one, used in several places" : "")
          + ")";
    }
    return name.isEmpty()
        ? box.detail()
        : name + (box.copies() == 1 ? ": " : ": each ") + box.detail();
  }
}
