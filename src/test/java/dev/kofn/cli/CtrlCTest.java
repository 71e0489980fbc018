package dev.kofn.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kofn.Fixtures;
import dev.kofn.Kofn;
import dev.kofn.result.Results;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@EnabledOnOs(OS.LINUX)
class CtrlCTest {
  @TempDir Path folder;

  /** False alarms: 1 in 2 million. */
  @Test
  @Timeout(180)
  void aRealSignalLeavesAValidPartialResult() throws IOException, InterruptedException {
    Fixtures.write(folder, "a.yaml", Fixtures.HELICOPTERS);
    // A build in the background ignores SIGINT, and its children would inherit that.
    List<String> command = new ArrayList<>(List.of("env", "--default-signal=INT"));
    command.addAll(
        Fixtures.java(
            "-Dkofn.terminal=true", "run a.yaml --trials 1e15 --threads 1 --out out".split(" ")));
    Path progress = folder.resolve("err.log");
    Process kofn =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectOutput(folder.resolve("out.log").toFile())
            .redirectError(progress.toFile())
            .start();
    try {
      while (kofn.isAlive()
          && !Files.readString(progress, StandardCharsets.ISO_8859_1).contains("%")) {
        TimeUnit.MILLISECONDS.sleep(20);
      }
      assertThat(new ProcessBuilder("sh", "-c", "kill -INT " + kofn.pid()).start().waitFor())
          .isZero();
      assertThat(kofn.waitFor()).isEqualTo(3);
    } finally {
      kofn.destroyForcibly();
    }

    Results saved = Kofn.loadResults(folder.resolve("out/results.json"));
    assertThat(saved.partial()).isTrue();
    assertThat(saved.first().simulated().trials()).isPositive().isLessThan(1_000_000_000_000_000L);
    Fixtures.assertFits(saved.first().simulated(), 0.20308224);
    assertThat(folder.resolve("out.log")).content(StandardCharsets.UTF_8).contains("PARTIAL");
    assertThat(folder.resolve("out/report.html")).isNotEmptyFile();
  }
}
