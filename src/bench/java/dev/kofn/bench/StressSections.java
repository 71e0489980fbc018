package dev.kofn.bench;

import dev.kofn.Kofn;

/** The command {@code stress}, beside {@code exact} on the same input. */
final class StressSections {
  private StressSections() {}

  static void stress() {
    Timing.print(
        "900 of 1,000, the whole command: %.2f s",
        Timing.seconds(
            () ->
                Timing.output(
                    "./kofn stress --at-least 900 --of 1000 --reliability 0.95 --format json"
                        .split(" "))));
    for (String name :
        TreeSections.names().stream().filter(name -> !name.equals("nus9601")).toList()) {
      double exact = Timing.seconds(() -> Kofn.create().exact(TreeSections.load(name)));
      double stress = Timing.seconds(() -> Kofn.create().stress(TreeSections.load(name)));
      Timing.print(
          "%-9s exact %.3f s, stress %.3f s: %.1f times", name, exact, stress, stress / exact);
    }
  }
}
