package dev.kofn.report.words;

import dev.kofn.model.Probability;
import dev.kofn.result.ClaimStatus;
import dev.kofn.result.Form;
import dev.kofn.result.Result;
import dev.kofn.result.Results;
import dev.kofn.result.TargetStatus;
import dev.kofn.result.Verdict;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The table with which a run of several scenarios opens: one row for each, worst first. */
public final class Summary {
  /** What the table holds. */
  public static final String CAPTION = "Summary, worst first with independent parts";

  /** The heading of the column that names what most needs attention. */
  public static final String FINDING = "finding";

  private Summary() {}

  /** Empty for one scenario, and where a scenario has no single figure, as in a sweep. */
  public static Optional<Table> of(Results all) {
    if (all.scenarios().size() < 2 || Varied.areIn(all)) {
      return Optional.empty();
    }
    Table table = Table.of("scenario", "figure", "independent", "nines", "worst contrast", FINDING);
    all.scenarios().stream()
        .map(scenario -> new Verdicts(all, scenario))
        .map(verdicts -> Map.entry(failure(verdicts.results().get(0)), row(verdicts)))
        .sorted(Map.Entry.<Double, List<String>>comparingByKey().reversed())
        .forEach(row -> table.rows().add(row.getValue()));
    return Optional.of(table.trimmed());
  }

  private static List<String> row(Verdicts verdicts) {
    Wording wording = verdicts.wording();
    List<Result> results = verdicts.results();
    Result independent = results.get(0);
    boolean quotesNines = verdicts.all().options().form() == null && failure(independent) > 0;
    return List.of(
        verdicts.scenario().name(),
        wording.name() + (wording.form() == Form.NINES ? " in nines" : ""),
        wording.figure(independent),
        quotesNines ? Nines.of(failure(independent), 2) : "",
        results.stream()
            .skip(1)
            .max(Comparator.comparingDouble(Summary::failure))
            .map(wording::figure)
            .orElse(""),
        finding(results));
  }

  /** A figure that is not known sorts last. */
  private static double failure(Result result) {
    return result.failure().map(Probability::value).orElse(-1.0);
  }

  private static String finding(List<Result> results) {
    Set<Verdict> verdicts =
        results.stream()
            .flatMap(result -> Stream.ofNullable(result.verdict()))
            .collect(Collectors.toSet());
    if (results.stream().anyMatch(Result::disagrees)) {
      return Verdict.DISAGREES.toString();
    }
    if (results.get(0).claim() == ClaimStatus.FAILS) {
      return "claim fails";
    }
    if (results.stream().anyMatch(result -> result.target() == TargetStatus.MISSED)) {
      return "target missed";
    }
    return Stream.of(Verdict.INCONCLUSIVE, Verdict.UNCHECKED, Verdict.AGREES)
        .filter(verdicts::contains)
        .findFirst()
        .map(Verdict::toString)
        .orElse("");
  }
}
