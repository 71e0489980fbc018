package dev.kofn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.kofn.cli.Main;
import dev.kofn.exact.ClosedForms;
import dev.kofn.result.Progress;
import dev.kofn.result.Result;
import dev.kofn.result.Results;
import dev.kofn.result.Simulated;
import dev.kofn.structure.Case;
import dev.kofn.structure.Cases;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;

/** What many tests need. */
public final class Fixtures {
  public static final String HELICOPTERS = kOfN(6, 8, "0.8");
  public static final String DISPLAYS = kOfN(3, 4, "0.9");
  public static final String UNEQUAL =
      "parts: {a: 0.70, b: 0.80, c: 0.75, d: 0.90}\nsystem: {at_least: 2, of: [a, b, c, d]}\n";
  public static final String GYROS =
      "parts: {x: 0.5255}\nblocks: {gyro: {any_of: 2 x x}}\nsystem: {at_least: 2, of: 4 x gyro}\n";

  private Fixtures() {}

  /** A scenario whose part is named x. */
  public static String kOfN(int k, int n, String part) {
    return "parts: {x: %s}\nsystem: {at_least: %d, of: %d x x}\n".formatted(part, k, n);
  }

  /** The scenario with a contrast named c. */
  public static String with(String scenario, String... models) {
    return scenario + "contrasts: {c: [{" + String.join("}, {", models) + "}]}\n";
  }

  /** The exact probability of failure of the scenario's last case. */
  public static double failure(String scenario) {
    return last(Kofn.create().exact(Kofn.parse(scenario))).exact().pFailure();
  }

  public static Result last(Results results) {
    return results.results().get(results.results().size() - 1);
  }

  public static Case lastCase(String scenario) {
    List<Case> cases = new Cases(List.of()).of(ClosedForms.layout(Kofn.parse(scenario)));
    return cases.get(cases.size() - 1);
  }

  public static Progress stoppingAfter(long trials) {
    AtomicLong done = new AtomicLong();
    return new Progress() {
      @Override
      public void advance(long more) {
        done.addAndGet(more);
      }

      @Override
      public boolean stopRequested() {
        return done.get() >= trials;
      }
    };
  }

  public static void assertClose(double actual, double expected) {
    assertClose(actual, expected, 1e-9);
  }

  public static void assertClose(double actual, double expected, double relative) {
    assertThat(actual).isCloseTo(expected, within(Math.abs(expected) * relative));
  }

  /** Asserts that a simulation fits a value from outside. False alarms: about 1 in 2 million. */
  public static void assertFits(Simulated simulated, double failure) {
    assertThat(simulated.pFailure())
        .isCloseTo(
            failure,
            within(
                5 * Math.sqrt(failure * (1 - failure) / simulated.trials())
                    + (failure > 0 && failure < 1 ? 5.0 / simulated.trials() : 0)));
  }

  /** Runs the command line, with the words of the command and then the further arguments. */
  public static Run kofn(String command, Object... more) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] arguments =
        Stream.concat(Stream.of(command.split(" ")), Stream.of(more).map(Object::toString))
            .toArray(String[]::new);
    int status = Main.execute(new PrintWriter(out), new PrintWriter(err), arguments);
    return new Run(status, out.toString(), err.toString());
  }

  public static boolean isInstalled(String program) {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator))
        .anyMatch(folder -> Files.isExecutable(Path.of(folder, program)));
  }

  /** The command that starts kofn in a JVM of its own, with one option for that JVM. */
  public static List<String> java(String option, String... arguments) {
    return Stream.concat(
            Stream.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                // Such a short life is over before the optimising compiler pays.
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                option,
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()),
            Stream.of(arguments))
        .toList();
  }

  /** Runs a process in a folder, and gives up on it after two minutes. */
  public static Run launch(Path folder, Map<String, String> environment, List<String> command)
      throws IOException, InterruptedException {
    Path out = Files.createTempFile(folder, "out", ".log");
    Path err = Files.createTempFile(folder, "err", ".log");
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile());
    builder.environment().putAll(environment);
    Process process = builder.start();
    process.waitFor(2, TimeUnit.MINUTES);
    return new Run(
        process.destroyForcibly().waitFor(), Files.readString(out), Files.readString(err));
  }

  public static Path write(Path folder, String name, String text) {
    try {
      return Files.writeString(folder.resolve(name), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** What a command printed, and its exit status. */
  public record Run(int status, String out, String err) {
    public JsonNode json() throws IOException {
      assertThat(status).as(err).isIn(0, 1);
      return new ObjectMapper().readTree(out);
    }

    /** The output with its line breaks undone. */
    public String prose() {
      return out.replaceAll("\\s+", " ");
    }
  }
}
