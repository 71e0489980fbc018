package dev.kofn.support;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/** Runs work on several threads and hands failures back to the caller as they were thrown. */
public final class Tasks {
  private Tasks() {}

  /** Runs the same work once on each of {@code threads} threads, the caller's among them. */
  public static <T> List<T> onThreads(int threads, Supplier<T> work) {
    List<FutureTask<T>> tasks = new ArrayList<>();
    for (int i = 0; i < threads; i++) {
      tasks.add(new FutureTask<>(work::get));
    }
    CountDownLatch running = new CountDownLatch(threads - 1);
    for (FutureTask<T> task : tasks.subList(1, threads)) {
      Thread thread =
          new Thread(
              () -> {
                task.run();
                running.countDown();
              },
              "kofn-worker");
      thread.setDaemon(true);
      thread.start();
    }
    tasks.get(0).run();
    // Even after a failure, so that no thread is left half-way through writing a file.
    await(
        () -> {
          running.await();
          return running;
        });
    return tasks.stream().map(task -> await(task::get)).toList();
  }

  /** Computes the items 0 to {@code count - 1} in parallel, and returns them in order. */
  public static <T> List<T> map(int threads, int count, IntFunction<T> item) {
    AtomicInteger next = new AtomicInteger();
    Map<Integer, T> done = new ConcurrentHashMap<>();
    onThreads(
        Math.max(1, Math.min(threads, count)),
        () -> {
          for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
            done.put(i, item.apply(i));
          }
          return done;
        });
    return List.copyOf(new TreeMap<>(done).values());
  }

  /** Something to wait for. */
  interface Wait<T> {
    T get() throws InterruptedException, ExecutionException;
  }

  static <T> T await(Wait<T> wait) {
    try {
      return wait.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("interrupted", e);
    } catch (ExecutionException e) {
      if (e.getCause() instanceof RuntimeException unchecked) {
        throw unchecked;
      }
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw new IllegalStateException(e);
    }
  }
}
