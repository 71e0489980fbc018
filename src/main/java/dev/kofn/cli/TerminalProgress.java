package dev.kofn.cli;

import dev.kofn.result.Progress;
import dev.kofn.support.Letters;
import java.time.Duration;
import me.tongfei.progressbar.ConsoleProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** A progress bar on standard error, shown only on a terminal and only once a run drags on. */
final class TerminalProgress implements Progress, AutoCloseable {
  private static final long PATIENCE = Duration.ofSeconds(1).toNanos();
  private static final int LONGEST_LABEL = 30;
  private static final long MILLION = 1_000_000;

  // Java cannot tell whether standard error is a terminal, so the launcher says.
  private final boolean onTerminal = Boolean.getBoolean("kofn.terminal");
  private @Nullable ProgressBar bar;
  private String label = "";
  private long total;
  private long done;
  private long started;
  private final Interruption interruption;

  TerminalProgress(Interruption interruption) {
    this.interruption = interruption;
  }

  @Override
  public boolean stopRequested() {
    return interruption.isRequested();
  }

  @Override
  public synchronized void begin(String label, long trials) {
    close();
    this.label = Letters.first(label, LONGEST_LABEL);
    total = trials;
    done = 0;
    started = System.nanoTime();
  }

  @Override
  public void advance(long trials) {
    if (onTerminal) {
      show(trials);
    }
  }

  private synchronized void show(long trials) {
    done += trials;
    if (bar == null && System.nanoTime() - started > PATIENCE) {
      bar =
          new ProgressBarBuilder()
              .setTaskName(label)
              .setInitialMax(total)
              .setUnit(total < MILLION ? "" : "M", total < MILLION ? 1 : MILLION)
              .setStyle(ProgressBarStyle.ASCII)
              .startsFrom(done, Duration.ofNanos(System.nanoTime() - started))
              .setUpdateIntervalMillis(250)
              .setConsumer(new ConsoleProgressBarConsumer(System.err, 99))
              .clearDisplayOnFinish()
              .build();
    }
    if (bar != null) {
      bar.stepTo(done);
    }
  }

  @Override
  public synchronized void close() {
    if (bar != null) {
      bar.close();
      bar = null;
    }
  }
}
