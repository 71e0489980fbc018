package dev.kofn.result;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.kofn.support.Frozen;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What observed missions say about independence, and how well each model explains them.
 *
 * @param format the version of this layout
 * @param version the version of kofn
 * @param command always {@code fit}
 * @param name the name of the observations
 * @param seed the seed of the test's permutations
 * @param confidence the level of the intervals; the test's level is one minus it
 * @param missions the number of missions
 * @param pFailure the share of parts that failed
 * @param independence the test of independence
 * @param models the fitted models, best first
 * @param observed how many missions had 0, 1, 2 and so on parts fail
 * @param parts each part's share of missions in which it failed, if the table names them
 * @param notes whatever else the user should know
 * @param warnings input that was accepted, but may not mean what its author thinks
 * @param title the title of the page and its chart, or null for what each finds
 * @since 0.1.0
 */
public record Fit(
    int format,
    String version,
    String command,
    String name,
    long seed,
    double confidence,
    long missions,
    double pFailure,
    Independence independence,
    List<Model> models,
    List<Long> observed,
    Map<String, Double> parts,
    List<String> notes,
    List<String> warnings,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String title) {
  /** Files of the first release have no warnings. */
  public Fit {
    models = Frozen.list(models);
    observed = Frozen.list(observed);
    parts = Frozen.map(parts);
    notes = Frozen.list(notes);
    warnings = List.copyOf(Objects.requireNonNullElse(warnings, List.of()));
    title = Words.title(title);
  }

  /** A fit with no warnings. */
  public Fit(
      int format,
      String version,
      String command,
      String name,
      long seed,
      double confidence,
      long missions,
      double pFailure,
      Independence independence,
      List<Model> models,
      List<Long> observed,
      Map<String, Double> parts,
      List<String> notes) {
    this(
        format,
        version,
        command,
        name,
        seed,
        confidence,
        missions,
        pFailure,
        independence,
        models,
        observed,
        parts,
        notes,
        List.of(),
        null);
  }

  /**
   * The same fit, with those of these warnings that it lacks.
   *
   * @since 0.2.0
   */
  public Fit withMoreWarnings(List<String> more) {
    return with(Stream.concat(warnings.stream(), more.stream()).distinct().toList(), title);
  }

  /**
   * The same fit, to be reported under that title. A blank one lets the chart state its finding
   * again.
   *
   * @since 0.2.0
   */
  public Fit titled(String chosen) {
    return with(warnings, chosen);
  }

  private Fit with(List<String> allWarnings, @Nullable String chosenTitle) {
    return new Fit(
        format,
        version,
        command,
        name,
        seed,
        confidence,
        missions,
        pFailure,
        independence,
        models,
        observed,
        parts,
        notes,
        allWarnings,
        chosenTitle);
  }

  /**
   * The permutation test of how often two parts fail in the same mission.
   *
   * @param pValue the two-sided p-value
   * @param verdict what it comes to
   * @param pairs the pairs of parts that failed in the same mission
   * @param expectedPairs their mean number under independence
   */
  public record Independence(double pValue, Outcome verdict, double pairs, double expectedPairs) {}

  /** What the test of independence comes to. */
  public enum Outcome {
    /** The parts do not fail independently. */
    REJECTED,
    /** The data are consistent with independence. */
    NOT_REJECTED,
    /** The data are too few to tell. */
    INCONCLUSIVE;

    @Override
    public String toString() {
      return Words.of(this).replace('-', ' ');
    }
  }

  /**
   * One model at its maximum likelihood.
   *
   * @param model its name
   * @param pFailure a part's probability of failure under it
   * @param parameters its own keys
   * @param intervals the profile-likelihood interval of {@code p_failure} and of each key
   * @param logLikelihood that of the counts, binomial coefficients included
   * @param aic Akaike's criterion; lower is better
   * @param expected the expected numbers of missions, to set beside the observed
   * @param contrast the model as an entry of a contrast; null for independence
   */
  public record Model(
      String model,
      double pFailure,
      Map<String, Double> parameters,
      Map<String, Interval> intervals,
      double logLikelihood,
      double aic,
      List<Double> expected,
      @Nullable String contrast) {
    /** Takes copies that cannot be changed. */
    public Model {
      parameters = Frozen.map(parameters);
      intervals = Frozen.map(intervals);
      expected = Frozen.list(expected);
    }
  }
}
