package dev.kofn.result;

import static java.util.Objects.requireNonNullElse;

import dev.kofn.support.Frozen;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.stream.Stream;

/**
 * All that one command found. It holds no times, paths or thread counts, so the same inputs, seed
 * and version give the same document.
 *
 * @param format the version of this layout
 * @param version the version of kofn
 * @param command the command that made it
 * @param partial whether it was stopped early; what it holds is then valid, but not all there is
 * @param seed the seed of all random streams
 * @param confidence the level of the intervals
 * @param options the other choices that decide the results
 * @param results one for each scenario and case, the independent case first
 * @param crossings in a sweep of several scenarios, where their curves cross
 * @param scenarios the scenarios as they were understood
 * @param warnings input that was accepted, but may not mean what its author thinks
 * @since 0.1.0
 */
public record Results(
    int format,
    String version,
    String command,
    boolean partial,
    long seed,
    double confidence,
    Options options,
    List<Result> results,
    List<Crossing> crossings,
    List<Subject> scenarios,
    List<String> warnings) {
  /** The layout that this version writes. */
  public static final int FORMAT = 1;

  /** Files of the first release have no warnings. */
  public Results {
    results = Frozen.list(results);
    crossings = Frozen.list(crossings);
    scenarios = Frozen.list(scenarios);
    warnings = List.copyOf(requireNonNullElse(warnings, List.of()));
  }

  /**
   * The same results with these warnings in place of their own.
   *
   * @since 0.2.0
   */
  public Results withWarnings(List<String> replacing) {
    return new Results(
        format,
        version,
        command,
        partial,
        seed,
        confidence,
        options,
        results,
        crossings,
        scenarios,
        replacing);
  }

  /**
   * The same results with those of these warnings that they do not have yet.
   *
   * @since 0.2.0
   */
  public Results withMoreWarnings(List<String> more) {
    return withWarnings(Stream.concat(warnings.stream(), more.stream()).distinct().toList());
  }

  /**
   * The same results, to be reported in that form.
   *
   * @since 0.2.0
   */
  public Results as(Form form) {
    return with(options.as(form));
  }

  /**
   * The same results, to be reported under that title. A blank one lets each chart state its
   * finding again.
   *
   * @since 0.2.0
   */
  public Results titled(String title) {
    return with(options.titled(title));
  }

  private Results with(Options chosen) {
    return new Results(
        format,
        version,
        command,
        partial,
        seed,
        confidence,
        chosen,
        results,
        crossings,
        scenarios,
        warnings);
  }

  /**
   * The same results, with what an earlier run of the same scenarios said of reading them.
   *
   * @since 0.2.0
   */
  public Results asReadBy(Results earlier) {
    return new Results(
        format,
        version,
        command,
        partial,
        seed,
        confidence,
        options,
        results,
        crossings,
        earlier.scenarios,
        earlier.warnings);
  }

  /** The first result: the independent case of the first scenario. */
  public Result first() {
    return results.get(0);
  }

  /**
   * The first result for the case of that name.
   *
   * @throws NoSuchElementException if no case has that name
   */
  public Result get(String caseName) {
    return results.stream()
        .filter(result -> result.caseName().equals(caseName))
        .findFirst()
        .orElseThrow(() -> new NoSuchElementException("no case is named " + caseName));
  }

  /** The results of one scenario. */
  public List<Result> of(Subject scenario) {
    return results.stream().filter(result -> result.scenario().equals(scenario.name())).toList();
  }

  /** False if a simulation disagrees with its exact value, or a claim fails when independent. */
  public boolean passed() {
    return results.stream()
        .noneMatch(
            result ->
                result.disagrees()
                    || (result.independent() && result.claim() == ClaimStatus.FAILS));
  }
}
