package dev.kofn.bench;

import static dev.kofn.bench.Timing.print;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** How whole commands grow with their input, and what Spark costs. */
final class ScaleSections {
  private ScaleSections() {}

  /** Time and peak memory of a whole process, by GNU time. */
  static void scale() {
    for (int parts : new int[] {10_000, 100_000, 1_000_000}) {
      measure(
          parts + " copies",
          "a.yaml",
          "parts: {x: 0.9}\nblocks: {b: {any_of: 2 x x}}\nsystem: {at_least: "
              + parts * 99L / 200
              + ", of: "
              + parts / 2
              + " x b}");
      measure(parts + " unequal parts", "a.yaml", ExactSections.unequal(parts));
    }
  }

  private static void measure(String name, String fileName, String text) {
    try {
      Path file =
          Files.writeString(
              Files.createDirectories(Path.of("target", "bench")).resolve(fileName), text);
      Timing.output(
          "/usr/bin/time",
          "-o",
          file + ".time",
          "-f",
          "%e s, %M kB",
          "./kofn",
          "run",
          file.toString(),
          "--trials",
          "65536",
          "--method",
          "direct",
          "--format",
          "csv");
      print("%-24s %s", name, Files.readString(Path.of(file + ".time")).strip());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static void spark() {
    String run = "./kofn run --at-least 6 --of 8 --reliability 0.8 --format csv --trials ";
    Timing.output((run + "1e6 --spark local[1]").split(" "));
    for (String trials : List.of("1e6", "1e11")) {
      double local =
          Timing.seconds(() -> Timing.output((run + trials + " --threads 2").split(" ")));
      double spark =
          Timing.seconds(
              () -> Timing.output((run + trials + " --spark local-cluster[2,1,1024]").split(" ")));
      print("%s trials: two threads %.1f s, two executors %.1f s", trials, local, spark);
    }
  }
}
