package dev.kofn.bench;

import static dev.kofn.bench.Timing.print;
import static dev.kofn.bench.Timing.seconds;
import static java.util.Objects.requireNonNull;

import dev.kofn.Kofn;
import dev.kofn.model.Scenario;
import dev.kofn.result.CutSets;
import dev.kofn.result.Working;
import java.util.Arrays;
import java.util.List;

/** Minimal cut sets of eight Aralia trees, beside SCRAM, by the clock and by processor time. */
final class CutSetSection {
  private static final List<String> TREES =
      List.of("chinese", "baobab1", "baobab2", "das9201", "das9204", "ftr10", "isp9601", "isp9605");

  /** Prints SCRAM's user and system seconds. Its report is made, but not stored. */
  private static final String TIMED_SCRAM =
      "LC_ALL=C; TIMEFORMAT='%U %S'; { time scram --bdd --probability true \"$0\" >/dev/null 2>&1;"
          + " } 2>&1";

  private CutSetSection() {}

  static void run() {
    own("cold, all counted, 100 listed", 100);
    own("again", 100);
    own("all listed", Integer.MAX_VALUE);
    long start = System.nanoTime();
    double processor =
        TREES.stream()
            .map(
                name ->
                    Timing.output("bash", "-c", TIMED_SCRAM, TreeSections.file(name).toString()))
            .flatMap(times -> Arrays.stream(times.strip().split(" ")))
            .mapToDouble(Double::parseDouble)
            .sum();
    print(
        "SCRAM, all listed: %.2f s, processor %.2f s",
        (System.nanoTime() - start) / 1e9, processor);
    Scenario vote = Kofn.parse(Timing.kOfN(900, 1000, "0.95"));
    print("900 of 1,000: %.2f s", seconds(() -> cutSets(vote, 100)));
  }

  private static void own(String task, int listed) {
    double before = processorSeconds();
    double clock =
        seconds(() -> TREES.forEach(name -> cutSets(Kofn.load(TreeSections.file(name)), listed)));
    print("kofn, %s: %.2f s, processor %.2f s", task, clock, processorSeconds() - before);
  }

  private static CutSets cutSets(Scenario scenario, int listed) {
    return requireNonNull(
        Kofn.create()
            .show(Working.CUTSETS)
            .cutsets(listed)
            .exact(scenario)
            .first()
            .workings()
            .cutsets());
  }

  private static double processorSeconds() {
    return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toNanos() / 1e9;
  }
}
