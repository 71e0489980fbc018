package dev.kofn.bench;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.StreamSupport;

/** How soon the explorer's page follows a slider, in Chromium against a fresh {@code ./kofn}. */
final class ExplorerSection {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private static final List<String> SCENARIOS =
      List.of(
          "Rescue helicopters",
          "Spacecraft gyros",
          "Air traffic displays",
          "Triplex flight computer",
          "Unequal items",
          "Bridge network",
          "Launch vehicle",
          "Storage stripe");

  private ExplorerSection() {}

  static void run() {
    List<Process> started = new ArrayList<>();
    try {
      started.add(new ProcessBuilder("./kofn", "explore", "--no-open").start());
      started.add(new ProcessBuilder("chromedriver", "--port=0").start());
      String page = started.get(0).inputReader().readLine();
      String port =
          started
              .get(1)
              .inputReader()
              .lines()
              .filter(line -> line.contains("successfully"))
              .findFirst()
              .orElseThrow()
              .replaceAll("\\D", "");
      String sessions = "http://127.0.0.1:" + port + "/session";
      String session =
          sessions + "/" + call("POST", sessions, chromium()).get("sessionId").asText();
      try {
        measure(session, page);
      } finally {
        call("DELETE", session, Map.of());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      started.forEach(Process::destroy);
    }
  }

  private static void measure(String session, String page)
      throws IOException, InterruptedException {
    String script = Files.readString(Path.of("bench/drag.js"));
    call("POST", session + "/url", Map.of("url", page));
    Timing.print("ms from a slider's move to the repaint: median, 9 in 10, and slowest");
    for (String name : SCENARIOS) {
      JsonNode times =
          call("POST", session + "/execute/async", Map.of("script", script, "args", List.of(name)));
      Timing.print(
          "%-24s exact values %s; first interval %s",
          name, spread(times.get("exact")), spread(times.get("interval")));
    }
  }

  private static String spread(JsonNode times) {
    int[] sorted =
        StreamSupport.stream(times.spliterator(), false)
            .mapToInt(JsonNode::asInt)
            .sorted()
            .toArray();
    return "%3d %3d %3d"
        .formatted(
            sorted[sorted.length / 2], sorted[sorted.length * 9 / 10], sorted[sorted.length - 1]);
  }

  private static Map<String, Object> chromium() {
    List<String> flags =
        new ArrayList<>(
            List.of(
                "--headless",
                "--disable-gpu",
                "--disable-background-networking",
                "--disable-component-update",
                "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
                "--window-size=1400,1000"));
    if (System.getProperty("user.name").equals("root")) {
      flags.add("--no-sandbox");
    }
    return Map.of(
        "capabilities",
        Map.of(
            "alwaysMatch",
            Map.of(
                "goog:chromeOptions",
                Map.of("args", flags),
                "timeouts",
                Map.of("script", 300_000))));
  }

  /** One command of the WebDriver protocol. Selenium is not on the benchmark's class path. */
  private static JsonNode call(String method, String address, Object body)
      throws IOException, InterruptedException {
    HttpResponse<String> response =
        HTTP.send(
            HttpRequest.newBuilder(URI.create(address))
                .method(method, HttpRequest.BodyPublishers.ofString(JSON.writeValueAsString(body)))
                .build(),
            HttpResponse.BodyHandlers.ofString());
    if (response.statusCode() != 200) {
      throw new IOException(response.body());
    }
    return JSON.readTree(response.body()).get("value");
  }
}
