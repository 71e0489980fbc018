package dev.kofn.bench;

import static dev.kofn.bench.Timing.contrast;
import static dev.kofn.bench.Timing.kOfN;
import static dev.kofn.bench.Timing.print;

import dev.kofn.Kofn;
import dev.kofn.model.InputException;
import dev.kofn.result.Method;
import dev.kofn.result.Result;
import dev.kofn.result.Results;
import dev.kofn.result.Simulated;
import dev.kofn.result.Verdict;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The speed and the honesty of the rare-event method for histories. */
final class RareHistorySections {
  private static final String DRIVE = "{failure_rate: 0.4%/year, mttr: 6.5 days}";
  private static final String YEAR = "time: 1 year\n";
  private static final String STRIPE = kOfN(17, 20, DRIVE) + YEAR;
  private static final int MARKOV_SYSTEMS = 200;
  private static final int OTHER_SYSTEMS = 60;

  /** A 95% interval from 32 or more replicates is about so many standard errors wide. */
  private static final double WIDTH = 2 * 1.96;

  private RareHistorySections() {}

  private static Map<String, String> systems() {
    Map<String, String> systems = new LinkedHashMap<>();
    systems.put("stripe", STRIPE);
    systems.put(
        "fixed repair",
        kOfN(17, 20, "{failure_rate: 0.4%/year, repair: {fixed: 6.5 days}}") + YEAR);
    systems.put(
        "Weibull lives",
        kOfN(17, 20, "{weibull: {shape: 1.5, scale: 40 years}, mttr: 6.5 days}") + YEAR);
    systems.put("shock", STRIPE + contrast("shock, rate: 1.6e-9/year, fails: 0.05"));
    systems.put("one crew", STRIPE + contrast("crews, crews: 1"));
    systems.put(
        "pool of 60",
        "parts: {x: %s}\nblocks: {stripe: {at_least: 17, of: 20 x x}}\n".formatted(DRIVE)
            + "system: {all_of: 60 x stripe}\n"
            + YEAR);
    systems.put(
        "nested",
        """
        parts:
          a: {mttf: 2e5, mttr: 10}
          b: {mttf: 5e4, mttr: 4}
          c: {mttf: 1e6, mttr: 48}
          d: {mttf: 3e4, mttr: 1}
          e: {mttf: 8e5, mttr: 24}
        system:
          at_least: 2
          of: [{any_of: [a, b]}, {at_least: 2, of: [c, d, e]}, {all_of: [e, {any_of: 2 x d}]}]
        time: 8760
        """);
    systems.put(
        "long run",
        kOfN(2, 4, "{mttf: 2e4, mttr: 8}")
            + "measure: availability\n"
            + contrast("crews, crews: 1"));
    systems.put(
        "PFDavg",
        kOfN(1, 3, "{failure_rate: 2e-7, mttr: 8, test_interval: 8760}")
            + "measure: average_availability\ntime: 87600\n");
    return systems;
  }

  /** A system with a contrast is timed together with its independent case. */
  static void speed() {
    time("stripe", STRIPE, 0.001);
    systems().forEach((name, text) -> time(name, text, 0.05));
  }

  private static void time(String name, String text, double precision) {
    long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    Result result = last(Kofn.create().threads(1).precision(precision).run(Kofn.parse(text)));
    Simulated found = result.simulated();
    print(
        "%-14s %s %.4e ±%.3f%%, exact %s, %s, %.2f s of the thread",
        name,
        found.method(),
        found.pFailure(),
        100 * (found.interval().high() / found.pFailure() - 1),
        result.exact() == null ? "none" : (float) result.exact().pFailure(),
        result.verdict(),
        (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) / 1e9);
  }

  static void coverage() {
    for (String name : List.of("shock", "one crew", "pool of 60", "nested", "long run", "PFDavg")) {
      Result result =
          last(
              Kofn.create()
                  .method(Method.RARE)
                  .trials(100_000)
                  .coverage(1000, Kofn.parse(systems().get(name))));
      print("%-14s %d of 1000, pooled: %s", name, result.coverage().covered(), result.verdict());
    }
  }

  static void againstExact() {
    compare(true);
  }

  static void againstDirect() {
    compare(false);
  }

  private static void compare(boolean markov) {
    List<Double> errors = new ArrayList<>();
    int inconclusive = 0;
    int refused = 0;
    for (int seed = 1;
        errors.size() + inconclusive < (markov ? MARKOV_SYSTEMS : OTHER_SYSTEMS);
        seed++) {
      String text = new RandomHistories(seed, markov).next();
      try {
        Kofn kofn = markov ? Kofn.create() : Kofn.create().withoutExact();
        Result result = last(kofn.method(Method.RARE).trials(100_000).run(Kofn.parse(text)));
        double error = markov ? fromExact(result) : fromDirect(result, text);
        if (result.verdict() == Verdict.INCONCLUSIVE) {
          inconclusive++;
          print("system %d is inconclusive, %.1f standard errors out:%n%s", seed, error, text);
        } else if (!Double.isNaN(error)) {
          errors.add(error);
          if (Math.abs(error) > 3) {
            print("system %d is %.1f standard errors out:%n%s", seed, error, text);
          }
        }
      } catch (InputException e) {
        refused++;
        print("system %d: %s", seed, e.getMessage());
      }
    }
    print(
        "%d conclusive: worst %.2f standard errors, root mean square %.2f; %d inconclusive, %d"
            + " refused",
        errors.size(),
        errors.stream().mapToDouble(Math::abs).max().orElseThrow(),
        Math.sqrt(errors.stream().mapToDouble(error -> error * error).average().orElseThrow()),
        inconclusive,
        refused);
  }

  private static double fromExact(Result result) {
    return result.exact() == null || !result.simulated().method().equals("rare")
        ? Double.NaN
        : (result.simulated().pFailure() - result.exact().pFailure()) / error(result.simulated());
  }

  /** Not a number if the direct trials see too few failures to witness. */
  private static double fromDirect(Result result, String text) {
    Simulated direct =
        last(Kofn.create()
                .withoutExact()
                .method(Method.DIRECT)
                .trials(30_000)
                .run(Kofn.parse(text)))
            .simulated();
    return direct.failures() < 100
        ? Double.NaN
        : (result.simulated().pFailure() - direct.pFailure())
            / Math.hypot(error(result.simulated()), error(direct));
  }

  private static double error(Simulated found) {
    return (found.interval().high() - found.interval().low()) / WIDTH;
  }

  private static Result last(Results results) {
    return results.results().get(results.results().size() - 1);
  }
}
