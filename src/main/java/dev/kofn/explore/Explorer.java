package dev.kofn.explore;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.kofn.model.InputException;
import dev.kofn.model.Scenario;
import java.io.IOException;
import java.io.InputStream;
import java.net.BindException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Serves the explorer on loopback. Once it has started, it opens no file but its own page's. */
public final class Explorer implements AutoCloseable {
  private static final Pattern PAGE_FILE = Pattern.compile("GET /([a-z]+\\.(js|css|svg))");
  private static final Map<String, String> TYPES =
      Map.of("js", "text/javascript", "css", "text/css", "svg", "image/svg+xml");

  /** Each open page keeps a report in memory, so the one least recently used is forgotten. */
  private static final int MOST_PAGES = 16;

  private final HttpServer server;
  private final Guard guard;
  private final Menu menu;
  private final Map<String, Visit> visits = new LinkedHashMap<>(MOST_PAGES, 0.75f, true);
  private final ExecutorService threads = Executors.newCachedThreadPool();

  /** What the page may open. It starts with the first that was named, or else the first shipped. */
  record Menu(List<Opening> named, List<Opening> shipped) {}

  private Explorer(HttpServer server, Menu menu) {
    this.server = server;
    this.guard = new Guard(server.getAddress().getPort());
    this.menu = menu;
  }

  /**
   * Starts to serve these scenarios and the shipped ones.
   *
   * @param port 0 for any free one
   * @throws IOException if the port cannot be had
   */
  public static Explorer start(List<Scenario> scenarios, int port) throws IOException {
    scenarios.forEach(Draft::check);
    List<Opening> named = scenarios.stream().map(Opening::of).toList();
    List<Opening> shipped = Opening.shipped();
    Menu menu =
        new Menu(
            named.isEmpty() && shipped.isEmpty() ? List.of(Opening.ofAlike(6, 8, "0.8")) : named,
            shipped);
    // Else each small piece of an answer would wait 40 ms for the one before to be acknowledged.
    System.setProperty("sun.net.httpserver.nodelay", "true");
    InetAddress loopback = InetAddress.getByAddress(new byte[] {127, 0, 0, 1});
    Explorer explorer;
    try {
      explorer = new Explorer(HttpServer.create(new InetSocketAddress(loopback, port), 0), menu);
    } catch (BindException e) {
      throw new IOException(
          "port "
              + port
              + " cannot be used ("
              + e.getMessage()
              + "); leave out --port for a free one",
          e);
    }
    explorer.server.createContext("/", explorer::handle);
    explorer.server.setExecutor(explorer.threads);
    explorer.server.start();
    return explorer;
  }

  /** The address of the page, with its token. */
  public URI address() {
    return guard.address();
  }

  /** Ends all work and closes the port. */
  @Override
  public void close() {
    synchronized (visits) {
      visits.values().forEach(Visit::end);
    }
    server.stop(0);
    threads.shutdown();
  }

  private void handle(HttpExchange http) throws IOException {
    try (http) {
      Exchange exchange = new Exchange(http);
      try {
        if (!guard.admits(exchange)) {
          throw new Exchange.Refusal(403, "open the whole address that 'kofn explore' printed");
        }
        route(exchange);
      } catch (Exchange.Refusal refusal) {
        exchange.json(refusal.status, new Events.Problem(String.valueOf(refusal.getMessage()), 0));
      } catch (RuntimeException trouble) {
        exchange.json(trouble instanceof InputException ? 422 : 500, Events.Problem.of(trouble));
      }
    }
  }

  private void route(Exchange exchange) throws IOException {
    switch (exchange.route()) {
      case "GET /" -> exchange.send(200, "text/html; charset=utf-8", pageFile("index.html"));
      case "GET /openings" -> exchange.json(200, menu);
      case "POST /start" -> exchange.json(200, exchange.body(Request.Start.class).opening());
      case "POST /run" -> {
        Request request = exchange.body(Request.class);
        new Job(request, exchange.stream(), threads).run(visit(String.valueOf(request.page())));
      }
      case "POST /sliders" -> {
        Request request = exchange.body(Request.class);
        exchange.json(200, request.dials(request.given()));
      }
      case "POST /models" -> exchange.json(200, models(exchange.body(Request.class)));
      case "GET /report" ->
          exchange.download(
              "text/html; charset=utf-8",
              finished(exchange, Job::report).page().getBytes(StandardCharsets.UTF_8));
      case "GET /chart" ->
          exchange.download(
              "image/png", finished(exchange, job -> job.chart(exchange.parameter("name"))).png());
      default -> {
        Matcher file = PAGE_FILE.matcher(exchange.route());
        if (!file.matches()) {
          throw notFound();
        }
        exchange.send(200, TYPES.get(file.group(2)) + "; charset=utf-8", pageFile(file.group(1)));
      }
    }
  }

  /** Empty if the page has since asked again. */
  private List<ModelMenu.Item> models(Request request) {
    try {
      return visit(String.valueOf(request.page()))
          .newMenu()
          .call(() -> ModelMenu.of(request.given(), request.part()).items());
    } catch (CancellationException overtaken) {
      return List.of();
    }
  }

  private <T> T finished(Exchange exchange, Function<Job, Optional<T>> piece) throws IOException {
    return visit(exchange.parameter("page"))
        .shown()
        .flatMap(piece)
        .orElseThrow(() -> new Exchange.Refusal(404, "that is not worked out yet"));
  }

  private Visit visit(String page) {
    synchronized (visits) {
      Visit visit = visits.computeIfAbsent(page, unseen -> new Visit());
      if (visits.size() > MOST_PAGES) {
        Iterator<Visit> oldest = visits.values().iterator();
        oldest.next().end();
        oldest.remove();
      }
      return visit;
    }
  }

  private static byte[] pageFile(String name) throws IOException {
    try (InputStream in = Explorer.class.getResourceAsStream(name)) {
      if (in == null) {
        throw notFound();
      }
      return in.readAllBytes();
    }
  }

  private static Exchange.Refusal notFound() {
    return new Exchange.Refusal(404, "there is no such page");
  }
}
