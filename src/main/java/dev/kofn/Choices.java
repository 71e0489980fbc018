package dev.kofn;

import static java.util.Objects.requireNonNullElse;

import dev.kofn.dependence.DependenceModel;
import dev.kofn.fit.Fitter;
import dev.kofn.model.InputException;
import dev.kofn.model.Observations;
import dev.kofn.model.Scenario;
import dev.kofn.result.Engine;
import dev.kofn.result.Fit;
import dev.kofn.result.Form;
import dev.kofn.result.IntervalMethod;
import dev.kofn.result.Method;
import dev.kofn.result.Options;
import dev.kofn.result.Progress;
import dev.kofn.result.Results;
import dev.kofn.result.Working;
import dev.kofn.structure.Models;
import dev.kofn.study.StoredScenarios;
import dev.kofn.study.Study;
import dev.kofn.study.estimate.Cluster;
import dev.kofn.study.estimate.OwnModels;
import dev.kofn.study.estimate.Resumption;
import dev.kofn.study.estimate.Settings;
import dev.kofn.vary.Sweep;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** What the setters of {@link Kofn} have chosen, and the settings that a command gets from it. */
final class Choices {
  private static final long DEFAULT_TRIALS = 10_000_000;
  private static final long DEFAULT_CAP = 10_000_000_000L;

  final List<DependenceModel> models = new ArrayList<>();
  @Nullable Long trials;
  @Nullable Double precision;
  double confidence = 0.95;
  IntervalMethod interval = IntervalMethod.CLOPPER_PEARSON;
  long seed = 1;
  int threads = Runtime.getRuntime().availableProcessors();
  Engine engine = Engine.SLICED;
  boolean exact = true;
  int trace;
  @Nullable String sparkMaster;
  @Nullable Method method;
  Progress progress = Progress.NONE;
  Cancellation cancellation = new Cancellation();
  List<Working> show = List.of();
  @Nullable Integer states;
  @Nullable Integer cutsets;
  @Nullable Form form;
  @Nullable String title;

  Settings settings() {
    return settings(Method.DIRECT, List.of());
  }

  Settings settings(Method byDefault, List<String> ranges) {
    long count = requireNonNullElse(trials, precision == null ? DEFAULT_TRIALS : DEFAULT_CAP);
    return new Settings(
        seed,
        confidence,
        new Options(
            count,
            precision,
            interval,
            requireNonNullElse(method, byDefault),
            engine,
            exact,
            show,
            states,
            trace,
            List.copyOf(ranges),
            form,
            cutsets,
            title),
        threads,
        progress,
        List.copyOf(models),
        Resumption.NONE,
        null);
  }

  Fit fit(Observations observations) {
    Fit fit = new Fitter(seed, confidence, threads, new Models(models)).fit(observations);
    return title == null ? fit : fit.titled(title);
  }

  Results simulate(
      Settings settings,
      List<Scenario> scenarios,
      BiFunction<Settings, List<Scenario>, Results> command) {
    if (sparkMaster == null) {
      return cancellation.call(() -> command.apply(settings, scenarios));
    }
    try (Cluster cluster = Cluster.spark(sparkMaster, OwnModels.usedBy(scenarios, models))) {
      return cancellation.call(() -> command.apply(settings.on(cluster), scenarios));
    }
  }

  /** The stored run has its own seed and options. */
  Results resume(Results stored, Scenario... scenarios) {
    if (!List.of("run", "sweep").contains(stored.command())) {
      throw new InputException("only a run or a sweep can be resumed");
    }
    List<Scenario> same = scenarios.length == 0 ? StoredScenarios.of(stored) : List.of(scenarios);
    if (scenarios.length > 0) {
      StoredScenarios.checkSame(stored, Sweep.ready(same, stored.options().vary()));
    }
    Results worded = form == null ? stored : stored.as(form);
    Settings resumed =
        new Settings(
            stored.seed(),
            stored.confidence(),
            (title == null ? worded : worded.titled(title)).options(),
            threads,
            progress,
            List.copyOf(models),
            Resumption.from(stored),
            null);
    return simulate(
            resumed,
            same,
            (settings, all) ->
                stored.command().equals("run")
                    ? new Study(settings).run(all)
                    : new Sweep(settings).run(all))
        .asReadBy(stored)
        .withMoreWarnings(Resumption.warnings(stored));
  }
}
