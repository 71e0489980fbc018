package dev.kofn.explore;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.kofn.Cancellation;
import dev.kofn.Chart;
import dev.kofn.Kofn;
import dev.kofn.Report;
import dev.kofn.model.Scenario;
import dev.kofn.report.words.StressWords;
import dev.kofn.result.Method;
import dev.kofn.result.Results;
import dev.kofn.support.Decimals;
import dev.kofn.support.DeepStack;
import dev.kofn.support.Stop;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * All the work for one state of a scenario, in the order in which it is wanted: the exact values,
 * ever longer simulations, and beside those the pictures.
 */
final class Job {
  /** The first interval is wide enough to be seen closing in. */
  private static final long FIRST_TRIALS = 1000;

  private static final long USUAL_TRIALS = 10_000_000;

  /** Each interval stays up this long, and a drag moves on before the costly work begins. */
  private static final long PAUSE_MILLIS = 120;

  private static final long HEARTBEAT_MILLIS = 200;
  private static final int CURVE_POINTS = 21;
  private static final int CURVE_TRIALS = 20_000;
  private static final int MOST_PARTS_IN_MENU = 200;

  private final Request request;
  private final Executor threads;
  private final Cancellation cancellation = new Cancellation();
  private final Events events;
  private final Meter meter = new Meter();
  private final Map<String, Chart> charts = new ConcurrentHashMap<>();
  private volatile @Nullable Report report;

  Job(Request request, OutputStream out, Executor threads) {
    this.request = request;
    this.threads = threads;
    this.events = new Events(out, cancellation);
  }

  /** The scenario as it now stands, and the command that gives its figures. */
  record State(
      String text,
      String name,
      String about,
      String file,
      String command,
      List<String> parts,
      Dials.Shown sliders) {}

  /** Charts and sentences for one place on the page. */
  record Panel(String place, List<Picture> charts, List<String> sentences) {}

  /** A chart; if the page is narrow, also as it is laid out for that. */
  record Picture(
      String name, String title, String description, String svg, @Nullable String narrowSvg) {}

  void cancel() {
    cancellation.cancel();
  }

  /** The report of the finished run. */
  Optional<Report> report() {
    return Optional.ofNullable(report);
  }

  Optional<Chart> chart(String name) {
    return Optional.ofNullable(charts.get(name));
  }

  /**
   * Does the work, and meanwhile tells of its progress. That also finds out if the page has gone.
   */
  void run(Visit visit) {
    visit.begin(this, request.number());
    CompletableFuture<Void> work = start("refused", () -> read(visit));
    while (!work.thenApply(done -> true)
        .completeOnTimeout(false, HEARTBEAT_MILLIS, TimeUnit.MILLISECONDS)
        .join()) {
      events.send("progress", meter.state());
    }
    events.send(cancellation.isCancelled() ? "cancelled" : "done", "");
  }

  /** Starts some of the work on another thread. Its failure is an event of the given kind. */
  private CompletableFuture<Void> start(String failure, Runnable work) {
    return CompletableFuture.runAsync(
        () -> {
          try {
            // One deep thread for it all, or each reading of the text would start several.
            cancellation.call(
                () ->
                    DeepStack.call(
                        () -> {
                          work.run();
                          return true;
                        }));
          } catch (CancellationException replaced) {
            cancel();
          } catch (RuntimeException | VirtualMachineError | LinkageError trouble) {
            events.send(failure, Events.Problem.of(trouble));
          }
        },
        threads);
  }

  private void read(Visit visit) {
    Draft draft = request.changed();
    Scenario scenario = draft.scenario();
    long trials = requireNonNullElse(request.trials(), USUAL_TRIALS);
    Kofn last = kofn().trials(trials).progress(meter);
    State state =
        new State(
            draft.text(),
            scenario.name(),
            scenario.about(),
            draft.fileName(),
            "kofn run " + draft.fileName() + " --trials " + trials,
            scenario.parts().keySet().stream().limit(MOST_PARTS_IN_MENU).toList(),
            request.dials(draft));
    visit.show(this);
    Stop.check();
    events.send("scenario", state);
    start("failed", () -> answer(draft, last, trials)).join();
  }

  private void answer(Draft draft, Kofn last, long trials) {
    Scenario scenario = draft.scenario();
    CompletableFuture<Void> drawing = start("failed", () -> draw(scenario));
    CompletableFuture<Void> beside = drawing;
    try {
      meter.stage("Solving exactly");
      Results exact = kofn().exact(scenario);
      events.send("exact", Answer.of(exact));
      beside =
          drawing
              .thenCompose(done -> start("failed", () -> curve(draft)))
              .thenCompose(done -> start("failed", () -> stress(scenario)));
      for (long few = FIRST_TRIALS; few < trials; few *= 10) {
        meter.stage("Simulating " + Decimals.grouped(few) + " trials");
        Kofn brief = kofn().trials(few).method(Method.DIRECT).withoutExact().progress(meter);
        events.send("interval", Answer.soFar(exact, brief.run(scenario)));
        pause();
      }
      meter.stage("Simulating " + Decimals.grouped(trials) + " trials");
      Results results = last.run(scenario);
      Report finished = Report.of(results);
      report = finished;
      events.send("final", Answer.of(results));
      meter.stage("Drawing the charts");
      send("run", finished.charts(), List.of());
    } finally {
      meter.stage("Working out the curve and the range");
      beside.join();
    }
  }

  private void draw(Scenario scenario) {
    pause();
    events.send(
        "diagram", request.narrow() ? Report.narrowDiagram(scenario) : Report.diagram(scenario));
  }

  /** Along the dial last touched, or else the first figure of a part. */
  private void curve(Draft draft) {
    pause();
    Dials dials = draft.dials();
    Dial dial =
        Optional.ofNullable(request.touched())
            .flatMap(dials::find)
            .or(dials::firstFigure)
            .orElse(null);
    Map<BigDecimal, Scenario> points = new TreeMap<>();
    for (BigDecimal value :
        dial == null ? List.<BigDecimal>of() : dial.travel().sample(CURVE_POINTS)) {
      Draft.ifValid(() -> requireNonNull(dial).set(Decimals.plain(value)))
          .ifPresent(valid -> points.put(value, valid.scenario()));
    }
    if (dial == null || points.size() < 2) {
      send("curve", List.of(), List.of());
      return;
    }
    Results sweep =
        kofn()
            .trials(CURVE_TRIALS)
            .sweep(
                dial.heading(),
                List.copyOf(points.keySet()),
                value -> requireNonNull(points.get(value)));
    send("curve", Report.of(sweep).charts(), List.of());
  }

  private void stress(Scenario scenario) {
    Results results = kofn().stress(scenario);
    List<String> sentences =
        Stream.concat(
                StressWords.of(Answer.verdicts(results))
                    .map(StressWords::sentences)
                    .orElse(List.of())
                    .stream(),
                results.first().notes().stream())
            .toList();
    send("stress", Report.of(results).charts(), sentences);
  }

  private void send(String place, List<Chart> drawn, List<String> sentences) {
    List<Picture> pictures = new ArrayList<>();
    for (Chart chart : drawn) {
      charts.put(chart.name(), chart);
      pictures.add(
          new Picture(
              chart.name(),
              chart.title(),
              chart.description(),
              chart.svg(),
              request.narrow() ? chart.narrowSvg() : null));
    }
    events.send("panel", new Panel(place, pictures, sentences));
  }

  private Kofn kofn() {
    return Kofn.create().cancellation(cancellation);
  }

  private static void pause() {
    for (long slept = 0; slept < PAUSE_MILLIS; slept += 10) {
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(10));
      Stop.check();
    }
  }
}
