package dev.kofn.bench;

import static dev.kofn.bench.Timing.kOfN;
import static dev.kofn.bench.Timing.print;
import static dev.kofn.bench.Timing.seconds;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.kofn.Kofn;
import dev.kofn.model.Scenario;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/** The speed of the exact engine. Each time is of a first and only call, with no warm-up. */
final class ExactSections {
  private ExactSections() {}

  static void exact() {
    solve("1,000,000 identical parts", kOfN(500_500, 1_000_000, "0.5"));
    solve("10,000 unequal parts", unequal(10_000));
    solve("a 6 by 6 grid", grid(6));
    for (String model :
        List.of(
            "mgl, factors: [0.1, 0.3, 0.5, 0.5, 0.5, 0.5, 0.5]",
            "beta, beta: 0.1",
            "shock, chance: 0.1, fails: 0.6",
            "correlated, correlation: 0.3",
            "uncertain, evidence: 20")) {
      String name = model.substring(0, model.indexOf(','));
      int size = name.equals("mgl") ? 8 : 1000;
      solve(
          name + ", a group of " + size, kOfN(size * 3 / 4, size, "0.8") + Timing.contrast(model));
      solve(
          name + ", 1,000 copies with a group of 8 each",
          "parts: {x: 0.8}\n"
              + "blocks: {b: {at_least: 6, of: 8 x x}}\n"
              + "system: {at_least: 750, of: 1000 x b}\n"
              + Timing.contrast(model + ", within: b"));
    }
  }

  private static String grid(int side) {
    StringJoiner links = new StringJoiner(", ");
    for (int place = 0; place < side * side; place++) {
      if (place % side + 1 < side) {
        links.add("[" + place + ", " + (place + 1) + ", 1 x x]");
      }
      if (place + side < side * side) {
        links.add("[" + place + ", " + (place + side) + ", 1 x x]");
      }
    }
    return "parts: {x: 0.9}\nsystem: {from: 0, to: "
        + (side * side - 1)
        + ", links: ["
        + links
        + "]}";
  }

  static String unequal(int n) {
    String parts =
        IntStream.rangeClosed(1, n)
            .mapToObj(i -> "  p" + i + ": " + i + "/" + (n + 1) + "\n")
            .collect(joining());
    return "parts:\n"
        + parts
        + "system: {at_least: "
        + n / 2
        + ", of: ["
        + IntStream.rangeClosed(1, n).mapToObj(i -> "p" + i).collect(joining(", "))
        + "]}";
  }

  static void solve(String name, String text) {
    Scenario scenario = Kofn.parse(text);
    print(
        "%-52s %.2f s",
        name,
        seconds(
            () ->
                Kofn.create()
                    .exact(scenario)
                    .results()
                    .forEach(result -> requireNonNull(result.exact()))));
  }
}
