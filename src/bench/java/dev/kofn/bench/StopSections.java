package dev.kofn.bench;

import static dev.kofn.bench.Timing.contrast;
import static dev.kofn.bench.Timing.kOfN;
import static dev.kofn.bench.Timing.print;

import dev.kofn.Cancellation;
import dev.kofn.Chart;
import dev.kofn.Kofn;
import dev.kofn.Report;
import dev.kofn.model.Observations;
import dev.kofn.result.Engine;
import dev.kofn.result.Method;
import dev.kofn.result.Results;
import dev.kofn.result.Working;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;

/** How long work goes on after its token is cancelled. */
final class StopSections {
  /** Milliseconds into the work, spread so that the cancellation meets different phases. */
  private static final long[] DELAYS = {20, 100, 300, 1000};

  private StopSections() {}

  static void stop() {
    String repaired = "{mttf: 1000, mttr: 50}";
    String crews = "measure: availability\n" + contrast("crews, crews: 2");
    run("kernel", kOfN(6, 8, "0.8"), kofn -> kofn);
    run("a million parts", kOfN(800_000, 1_000_000, "0.8"), Kofn::withoutExact);
    run("plain loop", kOfN(80_000, 100_000, "0.8"), kofn -> kofn.engine(Engine.PLAIN));
    run(
        "quadrature",
        kOfN(80_000, 100_000, "0.8") + contrast("correlated, correlation: 0.3"),
        kofn -> kofn.trials(1));
    run("polynomial", kOfN(1000, 2000, "0.8"), kofn -> kofn.show(Working.POLYNOMIAL));
    run("rare events", kOfN(500, 1000, "0.9"), kofn -> kofn.method(Method.RARE));
    run("chain and warm-up", kOfN(1000, 2500, repaired) + crews, kofn -> kofn.trials(1));
    run("long histories", kOfN(2, 30, repaired) + "time: 1e12\n", Kofn::withoutExact);
    Observations missions = Kofn.loadObservations(Path.of("scenarios/tables/missions.csv"), null);
    measure("fit", kofn -> kofn.fit(missions));
    Results results =
        Kofn.create()
            .trials(1000)
            .method(Method.DIRECT)
            .run(Kofn.load(Path.of("scenarios/gyros.yaml")));
    measure("charts", kofn -> Report.of(results).charts().stream().map(Chart::png).toList());
  }

  private static void run(String name, String text, Function<Kofn, Kofn> options) {
    measure(name, kofn -> options.apply(kofn).run(Kofn.parse(text)));
  }

  private static void measure(String name, Function<Kofn, Object> work) {
    // Java cannot be stopped while it loads classes and fonts, so a first turn is not counted.
    latency(work, DELAYS[DELAYS.length - 1]);
    double[] millis = Arrays.stream(DELAYS).mapToDouble(delay -> latency(work, delay)).toArray();
    print(
        "%-20s at most %.0f ms; %d threads left",
        name,
        Arrays.stream(millis).max().orElseThrow(),
        Thread.getAllStackTraces().keySet().stream()
            .filter(thread -> thread.getName().startsWith("kofn-"))
            .count());
  }

  /** Repeats the work until it is cancelled. */
  private static double latency(Function<Kofn, Object> work, long delay) {
    Cancellation token = new Cancellation();
    AtomicLong cancelledAt = new AtomicLong();
    CompletableFuture.delayedExecutor(delay, TimeUnit.MILLISECONDS, Runnable::run)
        .execute(
            () -> {
              cancelledAt.set(System.nanoTime());
              token.cancel();
            });
    try {
      while (true) {
        token.call(() -> work.apply(Kofn.create().trials(1_000_000_000_000L)));
      }
    } catch (CancellationException ended) {
      return (System.nanoTime() - cancelledAt.get()) / 1e6;
    }
  }
}
