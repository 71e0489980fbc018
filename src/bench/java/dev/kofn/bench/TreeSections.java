package dev.kofn.bench;

import static dev.kofn.bench.Timing.medians;
import static dev.kofn.bench.Timing.print;
import static dev.kofn.bench.Timing.rate;
import static dev.kofn.bench.Timing.seconds;
import static java.util.Objects.requireNonNull;

import dev.kofn.Kofn;
import dev.kofn.model.Scenario;
import dev.kofn.result.Engine;
import dev.kofn.result.Method;
import dev.kofn.result.Result;
import dev.kofn.result.Simulated;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The industrial fault trees of the Aralia set, in the folder that ARALIA names. */
final class TreeSections {
  private static final Path TREES =
      Path.of(System.getenv().getOrDefault("ARALIA", "../shared/data/aralia"));
  private static final List<String> BEYOND_SCRAM = List.of("das9701", "nus9601");

  private TreeSections() {}

  static Path file(String name) {
    return TREES.resolve(name + ".xml");
  }

  static List<String> names() {
    return Stream.of(requireNonNull(TREES.toFile().list(), "no trees in " + TREES))
        .filter(name -> name.endsWith(".xml"))
        .map(name -> name.replace(".xml", ""))
        .sorted()
        .toList();
  }

  static Scenario load(String name) {
    return Kofn.load(file(name));
  }

  static void trees() {
    double own = 0;
    double scram = 0;
    List<String> names = names().stream().filter(name -> !BEYOND_SCRAM.contains(name)).toList();
    for (String name : names) {
      own += seconds(() -> requireNonNull(Kofn.create().exact(load(name)).first().exact()));
      scram +=
          seconds(
              () ->
                  Timing.output(
                      "scram",
                      "--bdd",
                      "--probability",
                      "true",
                      "--ccf",
                      "true",
                      "--limit-order",
                      "1",
                      file(name).toString()));
    }
    print("%d trees, read and solved: kofn %.2f s, SCRAM %.2f s", names.size(), own, scram);
    for (String name : List.of("baobab1", "cea9601", "das9701")) {
      double[] rates =
          medians(rate(load(name), Engine.SLICED, 1, 1e7), rate(load(name), Engine.PLAIN, 1, 2e4));
      print("%s: sliced %.1f M/s, %.0f times plain", name, rates[0], rates[0] / rates[1]);
    }
  }

  static void hardTrees() {
    BEYOND_SCRAM.forEach(
        name ->
            print(
                "   %.1f s",
                seconds(
                    () -> {
                      Result result = Kofn.create().exact(load(name)).first();
                      print(
                          "%s: %s",
                          name, result.exact() == null ? result.provenBounds() : result.exact());
                    })));
  }

  static void rare() {
    Scenario pairs =
        Kofn.parse(
            "name: 35 pairs\n"
                + "parts: {x: 0.999999}\n"
                + "blocks: {pair: {any_of: 2 x x}}\n"
                + "system: {all_of: 35 x pair}");
    for (Scenario scenario :
        List.of(
            load("das9204"),
            load("edf9206"),
            load("das9209"),
            pairs,
            Kofn.parse("name: 4 of 4\n" + Timing.kOfN(1, 4, "0.99999")))) {
      long start = System.nanoTime();
      Result result = Kofn.create().threads(2).method(Method.RARE).run(scenario).first();
      Simulated estimate = requireNonNull(result.simulated());
      print(
          "%-9s %.4g +-%.1f%%, exact %.4g, %s, %.1f s",
          scenario.name(),
          estimate.pFailure(),
          100 * (estimate.interval().high() / estimate.pFailure() - 1),
          requireNonNull(result.exact()).pFailure(),
          result.verdict(),
          (System.nanoTime() - start) / 1e9);
    }
  }
}
