package dev.kofn;

import dev.kofn.dependence.DependenceModel;
import dev.kofn.exact.workings.Coefficients;
import dev.kofn.export.FaultTree;
import dev.kofn.model.InputException;
import dev.kofn.model.Observations;
import dev.kofn.model.OneMeans;
import dev.kofn.model.Probability;
import dev.kofn.model.Relation;
import dev.kofn.model.Scenario;
import dev.kofn.read.Inputs;
import dev.kofn.read.ScenarioReader;
import dev.kofn.read.mef.OpenPsaReader;
import dev.kofn.read.table.ObservationsTable;
import dev.kofn.read.table.PartsTable;
import dev.kofn.report.StoredResults;
import dev.kofn.result.CoefficientTable;
import dev.kofn.result.Engine;
import dev.kofn.result.Fit;
import dev.kofn.result.Form;
import dev.kofn.result.IntervalMethod;
import dev.kofn.result.Method;
import dev.kofn.result.Progress;
import dev.kofn.result.Results;
import dev.kofn.result.Working;
import dev.kofn.stress.StressStudy;
import dev.kofn.study.Study;
import dev.kofn.study.estimate.Settings;
import dev.kofn.support.Lazy;
import dev.kofn.support.Writing;
import dev.kofn.vary.Design;
import dev.kofn.vary.Sweep;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;

/**
 * Runs scenarios. Set what differs from the defaults, then ask:
 *
 * <pre>{@code
 * Results results = Kofn.create().trials(1_000_000).run(Kofn.load(Path.of("gyros.yaml")));
 * Verdict verdict = results.first().verdict();
 * }</pre>
 *
 * <p>A setter changes this object and returns it. Bad input throws {@link InputException}.
 *
 * @since 0.1.0
 */
public final class Kofn {
  private static final int MOST_THREADS = 4096;

  private final Choices chosen = new Choices();

  private Kofn() {}

  /** The defaults: 1e7 trials, seed 1, 95% Clopper-Pearson intervals, and every core. */
  public static Kofn create() {
    return new Kofn();
  }

  /**
   * Reads a scenario file, or an Open-PSA file that has one top gate.
   *
   * @throws InputException if the file cannot be read, is not valid, or holds several scenarios
   */
  public static Scenario load(Path file) {
    List<Scenario> scenarios = Inputs.read(List.of(file));
    if (scenarios.size() != 1) {
      throw new InputException(file + " holds " + scenarios.size() + " scenarios; use loadAll");
    }
    return scenarios.get(0);
  }

  /**
   * Reads scenario files and folders of them.
   *
   * @throws InputException if a file cannot be read or is not valid
   */
  public static List<Scenario> loadAll(Path... paths) {
    return Inputs.read(List.of(paths));
  }

  /**
   * Reads Open-PSA files as one model, with the top gate and the mission time in hours.
   *
   * @throws InputException if a file is not valid, or the model has no such gate
   */
  public static Scenario loadFaultTree(String top, double time, Path... files) {
    require(files.length > 0, "a fault tree needs a file");
    return OpenPsaReader.read(List.of(files), top, time);
  }

  /**
   * Reads a parts table, as a system that works when its parts stand in the relation to k.
   *
   * @throws InputException if the table is not valid, or has too few parts for k
   */
  public static Scenario loadTable(Path file, Relation relation, int k) {
    return PartsTable.read(file, relation, k, null);
  }

  /**
   * Reads observed missions. What 1 means is needed only if a part's column holds 0 and 1.
   *
   * @throws InputException if the table is not valid, or what 1 means is needed and not given
   */
  public static Observations loadObservations(Path file, @Nullable OneMeans oneMeans) {
    return ObservationsTable.read(file, oneMeans, null);
  }

  /**
   * Reads the JSON of any command but fit, as for {@link #resume}.
   *
   * @throws InputException if the file is not such JSON
   */
  public static Results loadResults(Path file) {
    if (StoredResults.read(file) instanceof Results results) {
      return results;
    }
    throw new InputException(file + " holds a fit");
  }

  /**
   * Writes the page, the charts, JSON and CSV into a folder, and returns the page. {@link Report}
   * renders the same in memory.
   *
   * @throws IOException if the folder cannot be written, or a file that is not kofn's is in the way
   */
  public static Path report(Results results, Path folder) throws IOException {
    return Report.of(results).writeTo(folder, results.warnings());
  }

  /**
   * Writes the report of a fit into a folder, and returns its page.
   *
   * @throws IOException if the folder cannot be written, or a file that is not kofn's is in the way
   * @since 0.2.0
   */
  public static Path report(Fit fit, Path folder) throws IOException {
    return Report.of(fit).writeTo(folder, fit.warnings());
  }

  /**
   * The at-least coefficients for up to n members. Rows are made as they are read.
   *
   * @throws InputException if n is below 1
   */
  public static CoefficientTable coefficients(int n) {
    require(n >= 1, "the number of members must be 1 or more");
    return new CoefficientTable(
        Results.FORMAT,
        n,
        Lazy.list(
            n, index -> new CoefficientTable.Row(index + 1, Coefficients.atLeast(index + 1, n))));
  }

  /**
   * Reads the text of a scenario file. No text can make it open a file or an address.
   *
   * @throws InputException if the text is not a valid scenario
   */
  public static Scenario parse(String text) {
    return ScenarioReader.read(text, "text", "scenario");
  }

  /**
   * Sets the trials for each case, from 1 to 1e15. With a precision, this is their cap.
   *
   * @throws InputException outside that range
   */
  public Kofn trials(long trials) {
    require(
        trials >= 1 && trials <= Settings.MOST_TRIALS,
        "trials must lie from 1 to the limit of 1e15");
    chosen.trials = trials;
    return this;
  }

  /**
   * Sizes each run so that the interval's half-width is this share of the failure probability.
   *
   * @throws InputException unless it lies between 0 and 1
   */
  public Kofn precision(double precision) {
    require(precision > 0 && precision < 1, "precision must lie between 0 and 1, such as 1%");
    chosen.precision = precision;
    return this;
  }

  /**
   * Sets the level of the intervals.
   *
   * @throws InputException unless it lies between 0 and 1
   */
  public Kofn confidence(double confidence) {
    require(confidence > 0 && confidence < 1, "confidence must lie between 0 and 1, such as 0.95");
    chosen.confidence = confidence;
    return this;
  }

  /** Chooses how intervals are made. */
  public Kofn interval(IntervalMethod interval) {
    chosen.interval = interval;
    return this;
  }

  /** Sets the seed of all random streams. */
  public Kofn seed(long seed) {
    chosen.seed = seed;
    return this;
  }

  /**
   * Sets the number of threads, which never changes a result.
   *
   * @throws InputException unless it lies from 1 to 4,096
   */
  public Kofn threads(int threads) {
    require(threads >= 1 && threads <= MOST_THREADS, "threads must lie from 1 to " + MOST_THREADS);
    chosen.threads = threads;
    return this;
  }

  /** Chooses how to estimate. A run defaults to auto, and coverage and sweeps to direct. */
  public Kofn method(Method method) {
    chosen.method = method;
    return this;
  }

  /** Chooses the simulator. */
  public Kofn engine(Engine engine) {
    chosen.engine = engine;
    return this;
  }

  /** Leaves the exact engine out of runs, so that their verdicts are unchecked. */
  public Kofn withoutExact() {
    chosen.exact = false;
    return this;
  }

  /** Asks for workings. With the distribution, a run also records and tests its histogram. */
  public Kofn show(Working... workings) {
    chosen.show = Stream.of(workings).distinct().sorted().toList();
    return this;
  }

  /**
   * Chooses how reports state every figure, claims and targets included.
   *
   * @since 0.2.0
   */
  public Kofn as(Form form) {
    chosen.form = form;
    return this;
  }

  /**
   * Sets the title of the page and of its charts, which then state their findings below it.
   *
   * @since 0.2.0
   */
  public Kofn title(String title) {
    chosen.title = title;
    return this;
  }

  /**
   * Sets the most states to list. If there are more, the most probable are listed.
   *
   * @throws InputException if it is below 1
   */
  public Kofn states(int most) {
    require(most >= 1, "the number of states must be 1 or more");
    chosen.states = most;
    return this;
  }

  /**
   * Sets how many of the most probable cut sets {@link Working#CUTSETS} lists; by default 100.
   *
   * @throws InputException if it is below 1
   * @since 0.2.0
   */
  public Kofn cutsets(int most) {
    require(most >= 1, "the number of cut sets must be 1 or more");
    chosen.cutsets = most;
    return this;
  }

  /**
   * Has the first trials of each case told in words, up to 10,000.
   *
   * @throws InputException outside that range
   */
  public Kofn trace(int trials) {
    require(trials >= 0 && trials <= 10_000, "a trace takes from 0 to 10,000 trials");
    chosen.trace = trials;
    return this;
  }

  /**
   * Makes a dependence model known, besides those that ServiceLoader finds. To run on Spark, it
   * must be Serializable or have no fields.
   */
  public Kofn model(DependenceModel model) {
    chosen.models.add(model);
    return this;
  }

  /** Runs direct trials on Apache Spark, which needs the build with the Maven profile spark. */
  public Kofn spark(String master) {
    chosen.sparkMaster = master;
    return this;
  }

  /** Reports progress to a listener. */
  public Kofn progress(Progress progress) {
    chosen.progress = progress;
    return this;
  }

  /**
   * Lets a token end this object's commands, which then throw {@link CancellationException}.
   *
   * @since 0.2.0
   */
  public Kofn cancellation(Cancellation token) {
    chosen.cancellation = token;
    return this;
  }

  /**
   * Simulates and solves every case of the scenarios, and compares the two.
   *
   * @throws InputException if a contrast is not valid, or the chosen method cannot take a case
   * @throws CancellationException if the {@link #cancellation} token is cancelled
   */
  public Results run(Scenario... scenarios) {
    return chosen.simulate(
        chosen.settings(Method.AUTO, List.of()),
        List.of(scenarios),
        (settings, all) -> new Study(settings).run(all));
  }

  /**
   * Solves every case of the scenarios, and simulates nothing.
   *
   * @throws InputException if a contrast is not valid
   * @throws CancellationException if the {@link #cancellation} token is cancelled
   */
  public Results exact(Scenario... scenarios) {
    return chosen.cancellation.call(() -> new Study(chosen.settings()).exact(List.of(scenarios)));
  }

  /**
   * Runs every case at every point of one or two ranges, such as {@code beta=0:0.2:21}.
   *
   * @throws InputException if there is no scenario, or a range is not valid for one
   * @throws CancellationException if the {@link #cancellation} token is cancelled
   */
  public Results sweep(List<String> ranges, Scenario... scenarios) {
    require(scenarios.length > 0, "a sweep needs a scenario");
    return chosen.simulate(
        chosen.settings(Method.DIRECT, ranges),
        List.of(scenarios),
        (settings, all) -> new Sweep(settings).run(all));
  }

  /**
   * Runs every case at every value of a quantity that you set yourself. The scenarios should share
   * their name, their cases and their unit of time. Such a sweep cannot be resumed.
   *
   * @param quantity what the report calls it, with any unit
   * @throws InputException if there are no values or over 10,000, or a scenario is not valid
   * @throws CancellationException if the {@link #cancellation} token is cancelled
   * @since 0.2.0
   */
  public Results sweep(
      String quantity, List<BigDecimal> values, Function<BigDecimal, Scenario> scenarioAt) {
    return chosen.cancellation.call(
        () -> new Sweep(chosen.settings()).run(quantity, values, scenarioAt));
  }

  /**
   * Finds the value of a quantity, such as {@code pump.copies}, that just meets each target.
   *
   * @throws InputException if a scenario has no target or no such quantity
   * @throws CancellationException if the {@link #cancellation} token is cancelled
   */
  public Results solve(String quantity, Scenario... scenarios) {
    return chosen.cancellation.call(
        () -> new Design(chosen.settings()).solve(quantity, List.of(scenarios)));
  }

  /**
   * Finds how much each scenario's figure leans on independence. Its contrasts play no part.
   *
   * @throws CancellationException if the {@link #cancellation} token is cancelled
   * @since 0.2.0
   */
  public Results stress(Scenario... scenarios) {
    return stress(StressStudy.USUAL_CORRELATION, List.of(), scenarios);
  }

  /**
   * As {@link #stress(Scenario...)}, with the models compared at that correlation between two
   * members' failures, and for the one group of these parts unless there are none.
   *
   * @throws InputException unless the correlation lies between 0 and 1 and the parts form a group
   * @since 0.2.0
   */
  public Results stress(double correlation, List<String> parts, Scenario... scenarios) {
    return chosen.cancellation.call(
        () -> new StressStudy(chosen.settings(), correlation, parts).run(List.of(scenarios)));
  }

  /**
   * Tests observed missions for independence, and fits the models of dependence to them.
   *
   * @throws CancellationException if the {@link #cancellation} token is cancelled
   */
  public Fit fit(Observations observations) {
    return chosen.cancellation.call(() -> chosen.fit(observations));
  }

  /**
   * Writes a case of a static scenario as an Open-PSA fault tree, with common causes as events.
   *
   * @param caseName the name of a contrast, or {@code independent}
   * @throws InputException if there is no such case, or a fault tree cannot express it
   * @throws CancellationException if the {@link #cancellation} token is cancelled
   * @since 0.2.0
   */
  public String export(Scenario scenario, String caseName) {
    return chosen.cancellation.call(
        () -> Writing.text(FaultTree.of(scenario, caseName, chosen.models)::write));
  }

  /**
   * Counts in how many independent runs the interval holds the exact value.
   *
   * @throws InputException if a precision is set, or a case has no exact value
   * @throws CancellationException if the {@link #cancellation} token is cancelled
   */
  public Results coverage(int replicates, Scenario... scenarios) {
    require(
        chosen.precision == null && chosen.exact,
        "coverage needs a fixed number of trials and the exact value");
    return chosen.simulate(
        chosen.settings(),
        List.of(scenarios),
        (settings, all) -> new Study(settings).coverage(all, replicates));
  }

  /**
   * Carries on a stopped run or sweep with its own seed and options, and ends with the counts of an
   * unbroken one. The scenarios are needed only if the results do not hold their text.
   *
   * @throws InputException if the results are of another command, or of other scenarios
   * @throws CancellationException if the {@link #cancellation} token is cancelled
   */
  public Results resume(Results stored, Scenario... scenarios) {
    return chosen.resume(stored, scenarios);
  }

  /**
   * Runs your own trial on kofn's streams and threads, and holds it against what you expect.
   *
   * @param name names the result and keys its streams
   * @param trial returns true for success. Threads call it at once, each with its own generator,
   *     which must be its only source of chance
   * @param expected the probability of success
   * @throws CancellationException if the {@link #cancellation} token is cancelled
   */
  public Results check(String name, Predicate<UniformRandomProvider> trial, Probability expected) {
    return chosen.cancellation.call(
        () -> new Study(chosen.settings()).check(name, trial, expected));
  }

  private static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new InputException(otherwise);
    }
  }
}
