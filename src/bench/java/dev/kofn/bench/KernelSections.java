package dev.kofn.bench;

import static dev.kofn.bench.Timing.kOfN;
import static dev.kofn.bench.Timing.medians;
import static dev.kofn.bench.Timing.numpy;
import static dev.kofn.bench.Timing.print;
import static dev.kofn.bench.Timing.rate;
import static dev.kofn.bench.Timing.seconds;

import dev.kofn.Kofn;
import dev.kofn.model.Scenario;
import dev.kofn.result.Engine;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.Function;

/** The speed of the simulator. */
final class KernelSections {
  private KernelSections() {}

  static void kernel() {
    versusNumpy("helicopters", 6, 8, "0.8", 5e7);
    versusNumpy("vehicle", 100, 100, "0.9975", 4e6);
    Scenario helicopters = Kofn.parse(kOfN(6, 8, "0.8"));
    double[] times =
        medians(
            () ->
                seconds(
                    () -> Kofn.create().sweep(List.of("x.reliability=0.7:0.9:100"), helicopters)),
            () -> seconds(() -> Kofn.create().trials(1_000_000_000).run(helicopters)));
    print(
        "a sweep of 100 points of 1e7 trials: %.2f s; one run of 1e9: %.2f s", times[0], times[1]);
    double launch =
        medians(
            () ->
                seconds(
                    () ->
                        Timing.output(
                            "./kofn", "run", "scenarios/helicopters.yaml", "--format", "json")))[0];
    print("launch to JSON, helicopters: %.2f s", launch);
    print(
        "1e10 trials of three cases in a 128 MB heap: %.1f s",
        seconds(
            () ->
                Timing.output(
                    "env",
                    "JAVA_OPTS=-Xmx128m",
                    "./kofn",
                    "run",
                    "scenarios/helicopters.yaml",
                    "--format",
                    "json",
                    "--trials",
                    "1e10")));
  }

  static void dependence() {
    String helicopters = kOfN(6, 8, "0.8");
    Function<String, Scenario> with = model -> Kofn.parse(helicopters + Timing.contrast(model));
    DoubleSupplier independent = rate(Kofn.parse(helicopters), Engine.SLICED, 1, 4e7);
    for (String model :
        List.of(
            "beta, beta: 0.1",
            "shock, chance: 0.1, fails: 0.6",
            "mgl, factors: [0.1, 0.3]",
            "alpha, factors: [0.95, 0.035, 0.015]")) {
      print(
          "%-38s %.2f of independent",
          model, Timing.share(rate(with.apply(model), Engine.SLICED, 1, 4e7), independent));
    }
    for (String model :
        List.of(
            "correlated, correlation: 0.3",
            "uncertain, evidence: 20",
            "uncertain, error_factor: 3")) {
      String[] setting = model.split("[,:] ", -1);
      double[] rates =
          medians(
              numpy(setting[1] + " 6 8 0.8 5e6 " + setting[2]),
              rate(with.apply(model), Engine.SLICED, 1, 1e8));
      double share = Timing.share(rate(with.apply(model), Engine.SLICED, 1, 2e7), independent);
      print(
          "%-38s %.0f M/s, %.2f of independent, %.1f times NumPy's %.1f M/s",
          model, rates[1], share, rates[1] / rates[0], rates[0]);
    }
  }

  private static void versusNumpy(
      String name, int k, int n, String reliability, double peerTrials) {
    Scenario scenario = Kofn.parse(kOfN(k, n, reliability));
    double[] rates =
        medians(
            numpy("independent " + k + " " + n + " " + reliability + " " + peerTrials),
            rate(scenario, Engine.SLICED, 1, 1e9),
            rate(scenario, Engine.SLICED, 2, 2e9));
    print(
        "%-12s NumPy %.1f M/s; one thread %.0f M/s (%.0f times); two threads %.0f M/s (%.2f times"
            + " one)",
        name, rates[0], rates[1], rates[1] / rates[0], rates[2], rates[2] / rates[1]);
  }
}
