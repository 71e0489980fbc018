package dev.kofn.support;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/**
 * Runs work on several threads and hands failures back to the caller as they were thrown.
 *
 * <p>The threads are joined, not pooled. An ExecutorService reports its termination while its
 * threads are still alive, and a shared pool would outlive the call, and starve when tasks nest.
 */
public final class Tasks {
  private Tasks() {}

  /** Runs the same work once on each of {@code threads} threads, the caller's among them. */
  public static <T> List<T> onThreads(int threads, Supplier<T> work) {
    List<Thread> started = new ArrayList<>();
    List<CompletableFuture<T>> shares = new ArrayList<>();
    try {
      for (int i = 1; i < threads; i++) {
        shares.add(start(work, task -> new Thread(task, "kofn-worker"), started));
      }
      shares.add(0, CompletableFuture.supplyAsync(work, Runnable::run));
    } finally {
      // Even after a failure, so that no thread is left half-way through writing a file.
      join(started);
    }
    return shares.stream().map(Tasks::outcome).toList();
  }

  /** Computes the items 0 to {@code count - 1} in parallel, and returns them in order. */
  public static <T> List<T> map(int threads, int count, IntFunction<T> item) {
    AtomicInteger next = new AtomicInteger();
    Map<Integer, T> done = new ConcurrentHashMap<>();
    onThreads(
        Math.max(1, Math.min(threads, count)),
        () -> {
          for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
            Stop.check();
            done.put(i, item.apply(i));
          }
          return done;
        });
    return List.copyOf(new TreeMap<>(done).values());
  }

  /** Does the work on one thread of the given kind, and waits for it. */
  static <T> T onThread(Function<Runnable, Thread> kind, Supplier<T> work) {
    List<Thread> started = new ArrayList<>();
    CompletableFuture<T> result = start(work, kind, started);
    join(started);
    return outcome(result);
  }

  private static <T> CompletableFuture<T> start(
      Supplier<T> work, Function<Runnable, Thread> kind, List<Thread> started) {
    return CompletableFuture.supplyAsync(
        Stop.handOver(work),
        task -> {
          Thread thread = kind.apply(task);
          thread.setDaemon(true);
          thread.start();
          started.add(thread);
        });
  }

  /** Waits for all the threads. An interrupt is passed on to them, and kept for the caller. */
  private static void join(List<Thread> threads) {
    boolean interrupted = false;
    for (Thread thread : threads) {
      while (thread.isAlive()) {
        try {
          thread.join();
        } catch (InterruptedException e) {
          interrupted = true;
          threads.forEach(Thread::interrupt);
        }
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private static <T> T outcome(CompletableFuture<T> finished) {
    try {
      return finished.join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof RuntimeException unchecked) {
        throw unchecked;
      }
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e;
    }
  }
}
