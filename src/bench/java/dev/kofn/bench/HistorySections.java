package dev.kofn.bench;

import static dev.kofn.bench.Timing.kOfN;
import static dev.kofn.bench.Timing.medians;
import static dev.kofn.bench.Timing.print;
import static java.util.Objects.requireNonNull;

import com.sun.management.ThreadMXBean;
import dev.kofn.Kofn;
import dev.kofn.simulate.BlockRunner;
import dev.kofn.simulate.Experiment;
import dev.kofn.simulate.SampledStates;
import dev.kofn.simulate.Streams;
import dev.kofn.simulate.history.Histories;
import dev.kofn.structure.Case;
import dev.kofn.structure.Cases;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.function.DoubleSupplier;

/** The speed of event-by-event simulation, by the processor time of one thread. */
final class HistorySections {
  private static final long EVENTS = 2_000_000;
  private static final int BLOCKS = 8;
  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

  private static final String PART = "{mttf: 1000, mttr: 50}";

  /** Parts that differ must be played one by one, where alike ones are only counted. */
  private static final String UNLIKE_PARTS = "parts: {x: " + PART + ", y: {mttf: 900, mttr: 50}}\n";

  private HistorySections() {}

  static void histories() {
    missions("2 of 3 alike", kOfN(2, 3, PART), "x");
    missions("2 of 3 unlike", UNLIKE_PARTS + "system: {at_least: 2, of: [2 x x, y]}\n", "[x, y]");
    for (int parts : new int[] {10, 1000, 100_000}) {
      sharedLoad(parts + " alike", kOfN(parts / 2, parts, PART), "x");
      sharedLoad(
          parts + " unlike",
          UNLIKE_PARTS + "system: {at_least: N, of: [N x x, N x y]}\n".replace("N", "" + parts / 2),
          "[x, y]");
    }
    stripes();
  }

  /** With and without a common event, by turns, so that both meet the same machine. */
  private static void missions(String name, String system, String parts) {
    Histories[] cases = {
      histories(system + "time: 500\n"),
      histories(system + "time: 500\n" + contrast(parts, "beta, beta: 0.1"))
    };
    int trials = BlockRunner.BLOCK_TRIALS;
    double[] nanos = medians(nanosATrial(cases[0], trials), nanosATrial(cases[1], trials));
    for (int i = 0; i < cases.length; i++) {
      double anEvent = nanos[i] / eventsATrial(cases[i], trials);
      print(
          "%-40s %.1f M events/s, %.0f ns an event, %.0f ns a trial",
          name + (i == 0 ? " with repair" : " with repair and beta"),
          1e3 / anEvent,
          anEvent,
          nanos[i]);
    }
  }

  private static void sharedLoad(String name, String system, String parts) {
    Histories histories =
        histories(
            system
                + "time: 1e12\nmeasure: availability\n"
                + contrast(parts, "load_sharing, exponent: 1"));
    // The difference leaves out the setting up.
    double[] nanos =
        medians(() -> nanos(() -> play(histories, EVENTS)), () -> nanos(() -> play(histories, 1)));
    print(
        "%-40s %.0f ns an event; %,d more events allocate %d bytes",
        name + " parts that share load",
        (nanos[0] - nanos[1]) / EVENTS,
        EVENTS,
        allocated(histories, EVENTS) - allocated(histories, 1));
  }

  private static void stripes() {
    Histories pool =
        histories(
            """
            parts: {drive: {failure_rate: 0.4%/year, mttr: 6.5 days}}
            blocks: {stripe: {at_least: 17, of: 20 x drive}}
            system: {all_of: 10000 x stripe}
            time: 1 year
            """);
    int trials = 50;
    print(
        "%-40s %.0f microseconds a trial of %.0f events",
        "10,000 stripes of 20 drives",
        medians(nanosATrial(pool, trials))[0] / 1e3,
        eventsATrial(pool, trials));
  }

  private static String contrast(String parts, String model) {
    return "contrasts: {c: {parts: " + parts + ", model: " + model + "}}\n";
  }

  private static Histories histories(String text) {
    List<Case> cases = new Cases(List.of()).of(SampledStates.layout(Kofn.parse(text)));
    Case subject = cases.get(cases.size() - 1);
    return new Histories(subject.layout(), requireNonNull(subject.timeline()));
  }

  private static DoubleSupplier nanosATrial(Histories histories, int trials) {
    Experiment.Sampler sampler = histories.newSampler();
    long[] failed = new long[trials / Long.SIZE + 1];
    Runnable blocks =
        () -> {
          for (int block = 0; block < BLOCKS; block++) {
            sampler.sample(Streams.of(1).block(block), trials, failed);
          }
        };
    return () -> nanos(blocks) / BLOCKS / trials;
  }

  private static double eventsATrial(Histories histories, int trials) {
    return (double) histories.lives(Streams.of(1).block(0), trials, Long.MAX_VALUE).events()
        / trials;
  }

  private static void play(Histories histories, long events) {
    histories.lives(Streams.of(1).block(0), 1, events);
  }

  private static double nanos(Runnable work) {
    long before = THREADS.getCurrentThreadCpuTime();
    work.run();
    return (double) (THREADS.getCurrentThreadCpuTime() - before);
  }

  private static long allocated(Histories histories, long events) {
    long before = THREADS.getCurrentThreadAllocatedBytes();
    play(histories, events);
    return THREADS.getCurrentThreadAllocatedBytes() - before;
  }
}
