package dev.kofn.report.words;

import dev.kofn.result.Marginal;
import dev.kofn.result.Moment;
import dev.kofn.result.Result;
import dev.kofn.result.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Says where the two engines disagree, besides the probability itself. */
final class Disagreements {
  private Disagreements() {}

  /** The figures in dispute, as a sentence names them. */
  static List<String> of(Result result) {
    List<String> figures = new ArrayList<>();
    if (result.histogram() != null && result.histogram().verdict() == Verdict.DISAGREES) {
      figures.add("the histogram");
    }
    if (result.mttf() != null && result.mttf().verdict() == Verdict.DISAGREES) {
      figures.add("the mean time to failure");
    }
    if (!moments(result).isEmpty()) {
      figures.add("the curve against time");
    }
    if (!parts(result).isEmpty()) {
      figures.add("how single parts and pairs fail");
    }
    return figures;
  }

  /** What the tables do not show of the curve and the parts. */
  static List<String> sentences(Result result) {
    List<String> said = new ArrayList<>();
    if (!moments(result).isEmpty()) {
      List<String> times =
          moments(result).stream().map(moment -> Varied.time(moment.time(), result)).toList();
      said.add(
          "The simulated curve DISAGREES with the exact one at " + Verdicts.listed(times) + ".");
    }
    if (!parts(result).isEmpty()) {
      said.add(
          "The simulation DISAGREES with the exact engine on the failures of "
              + Verdicts.listed(parts(result))
              + ", alone or in a pair.");
    }
    return said;
  }

  private static List<Moment> moments(Result result) {
    return Stream.ofNullable(result.curve())
        .flatMap(List::stream)
        .filter(moment -> moment.verdict() == Verdict.DISAGREES)
        .toList();
  }

  private static List<String> parts(Result result) {
    return Stream.ofNullable(result.parts())
        .flatMap(List::stream)
        .filter(part -> part.verdict() == Verdict.DISAGREES)
        .map(Marginal::part)
        .toList();
  }
}
