package dev.kofn.bench;

import dev.kofn.exact.ClosedForms;
import dev.kofn.model.Scenario;
import dev.kofn.result.Engine;
import dev.kofn.result.Progress;
import dev.kofn.simulate.BlockRunner;
import dev.kofn.simulate.Streams;
import dev.kofn.simulate.kernel.Simulator;
import dev.kofn.structure.Case;
import dev.kofn.structure.Cases;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;

/** Clocks, peers and printing for the benchmark. */
final class Timing {
  private static final int TURNS = 5;
  private static final int PAIRS = 41;

  private Timing() {}

  static double seconds(Runnable work) {
    long start = System.nanoTime();
    work.run();
    return (System.nanoTime() - start) / 1e9;
  }

  /** The median of each contender's figures. A first turn warms up and is not counted. */
  static double[] medians(DoubleSupplier... contenders) {
    double[][] figures = new double[contenders.length][TURNS];
    for (int turn = -1; turn < TURNS; turn++) {
      for (int i = 0; i < contenders.length; i++) {
        figures[i][Math.max(0, turn)] = contenders[i].getAsDouble();
      }
    }
    return Arrays.stream(figures)
        .mapToDouble(turns -> Arrays.stream(turns).sorted().toArray()[TURNS / 2])
        .toArray();
  }

  /** The median ratio of two rates. Short turns side by side cancel a machine's changing speed. */
  static double share(DoubleSupplier rate, DoubleSupplier of) {
    return DoubleStream.generate(() -> rate.getAsDouble() / of.getAsDouble())
        .limit(PAIRS + PAIRS / 2)
        .skip(PAIRS / 2)
        .sorted()
        .toArray()[PAIRS / 2];
  }

  /** Millions of trials a second on the scenario's last case, with compiling and counting. */
  static DoubleSupplier rate(Scenario scenario, Engine engine, int threads, double trials) {
    List<Case> cases = new Cases(List.of()).of(ClosedForms.layout(scenario));
    Case subject = cases.get(cases.size() - 1);
    BlockRunner runner = new BlockRunner(threads, Progress.NONE);
    return () ->
        trials
            / 1e6
            / seconds(
                () ->
                    runner.run(
                        engine == Engine.PLAIN
                            ? Simulator.plain(subject, false)
                            : Simulator.sliced(subject, false),
                        Streams.of(1),
                        0,
                        (long) trials));
  }

  /** Millions of trials a second of the NumPy peer. */
  static DoubleSupplier numpy(String arguments) {
    return () ->
        Double.parseDouble(
                output(
                        (System.getenv().getOrDefault("PYTHON", "/usr/bin/python3")
                                + " bench/numpy_peer.py "
                                + arguments)
                            .split(" "))
                    .strip()
                    .split(" ")[1])
            / 1e6;
  }

  /** What a command prints. It must succeed. */
  static String output(String... command) {
    try {
      Process process =
          new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD).start();
      String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      if (process.onExit().join().exitValue() != 0) {
        throw new IllegalStateException(String.join(" ", command) + " failed");
      }
      return printed;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }

  static String kOfN(int k, int n, String part) {
    return "parts: {x: " + part + "}\nsystem: {at_least: " + k + ", of: " + n + " x x}\n";
  }

  static String contrast(String model) {
    return "contrasts: {c: {parts: x, model: " + model + "}}\n";
  }
}
