package dev.kofn.bench;

import static dev.kofn.bench.Timing.kOfN;
import static dev.kofn.bench.Timing.print;
import static dev.kofn.bench.Timing.seconds;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.kofn.Kofn;
import dev.kofn.model.Scenario;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/** The speed of the exact engine. Each time is of a first and only call, with no warm-up. */
final class ExactSections {
  private ExactSections() {}

  static void exact() {
    solve("1,000,000 identical parts", kOfN(500_500, 1_000_000, "0.5"));
    solve("10,000 unequal parts", unequal(10_000));
    solve("a 6 by 6 grid", grid(6));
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
