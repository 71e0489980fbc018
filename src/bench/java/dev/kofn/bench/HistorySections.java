package dev.kofn.bench;

import static dev.kofn.bench.Timing.kOfN;
import static dev.kofn.bench.Timing.medians;
import static dev.kofn.bench.Timing.print;
import static java.util.Objects.requireNonNull;

import com.sun.management.ThreadMXBean;
import dev.kofn.Kofn;
import dev.kofn.exact.ClosedForms;
import dev.kofn.simulate.Streams;
import dev.kofn.simulate.history.Histories;
import dev.kofn.structure.Case;
import dev.kofn.structure.Cases;
import java.lang.management.ManagementFactory;
import java.util.List;

/** The speed of event-by-event simulation, on one thread. */
final class HistorySections {
  private static final long EVENTS = 4_000_000;

  private HistorySections() {}

  static void histories() {
    measure(
        "2 of 3 with repair, missions of 500",
        kOfN(2, 3, "{mttf: 1000, mttr: 50}") + "time: 500\n");
    for (int parts : new int[] {10, 1000, 100_000}) {
      measure(
          parts + " repaired parts that share load",
          kOfN(parts / 2, parts, "{mttf: 1000, mttr: 50}")
              + "time: 1e12\nmeasure: availability\n"
              + Timing.contrast("load_sharing, exponent: 1"));
    }
  }

  private static void measure(String name, String text) {
    List<Case> cases = new Cases(List.of()).of(ClosedForms.layout(Kofn.parse(text)));
    Case subject = cases.get(cases.size() - 1);
    Histories histories = new Histories(subject.layout(), requireNonNull(subject.timeline()));
    double seconds =
        medians(
            () ->
                Timing.seconds(
                    () -> histories.lives(Streams.of(1).block(0), Integer.MAX_VALUE, EVENTS)))[0];
    print(
        "%-40s %.1f M events/s, %.0f ns an event",
        name, EVENTS / seconds / 1e6, 1e9 * seconds / EVENTS);
    if (Double.compare(histories.end(), 1e12) == 0) {
      print(
          "%40s %d bytes allocated by %,d more events",
          "",
          allocated(histories, EVENTS) - allocated(histories, EVENTS / 10),
          EVENTS - EVENTS / 10);
    }
  }

  private static long allocated(Histories histories, long events) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    histories.lives(Streams.of(1).block(0), 1, events);
    return threads.getCurrentThreadAllocatedBytes() - before;
  }
}
