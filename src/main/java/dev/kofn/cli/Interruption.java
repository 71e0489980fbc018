package dev.kofn.cli;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * Turns the first Ctrl-C during a simulation into a request to stop, and the second into an exit.
 * Before the first case and in other commands there is nothing to save, so the first one exits.
 */
final class Interruption implements AutoCloseable {
  private static final AtomicReference<@Nullable Interruption> LISTENING = new AtomicReference<>();

  private static final AtomicReference<@Nullable CountDownLatch> AWAITED = new AtomicReference<>();

  private final AtomicBoolean requested = new AtomicBoolean();

  /** From the first time that the work asks, it is listening for the answer. */
  boolean isRequested() {
    if (LISTENING.get() == null) {
      LISTENING.set(this);
    }
    return requested.get();
  }

  @Override
  public void close() {
    LISTENING.set(null);
  }

  /** For a command that serves until Ctrl-C: says that it is ready, and returns at the first. */
  static void await(Runnable ready) throws InterruptedException {
    CountDownLatch signal = new CountDownLatch(1);
    AWAITED.set(signal);
    ready.run();
    signal.await();
  }

  /**
   * Java's only signal API is unsupported, hence the reflection. A shutdown hook will not do: the
   * graphics that the report needs refuse to start during a shutdown.
   */
  static void install() {
    try {
      Class<?> signal = Class.forName("sun.misc.Signal");
      Class<?> handler = Class.forName("sun.misc.SignalHandler");
      InvocationHandler onSignal =
          (proxy, method, arguments) -> {
            signalled();
            return null;
          };
      Object proxy =
          Proxy.newProxyInstance(handler.getClassLoader(), new Class<?>[] {handler}, onSignal);
      for (String name : List.of("INT", "TERM")) {
        signal
            .getMethod("handle", signal, handler)
            .invoke(null, signal.getConstructor(String.class).newInstance(name), proxy);
      }
    } catch (ReflectiveOperationException unavailable) {
      System.err.println("kofn: this Java cannot catch Ctrl-C, so a stopped run is lost");
    }
  }

  private static void signalled() {
    CountDownLatch awaited = AWAITED.getAndSet(null);
    if (awaited != null) {
      awaited.countDown();
      return;
    }
    Interruption listening = LISTENING.get();
    if (listening == null || listening.requested.getAndSet(true)) {
      System.exit(Main.TROUBLE);
    }
    System.err.println("\nkofn: saving what is done; press Ctrl-C again to quit without it");
  }
}
