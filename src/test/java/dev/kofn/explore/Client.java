package dev.kofn.explore;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.Iterator;
import java.util.Map;

/** Speaks to an explorer as its page does. */
record Client(URI address) {
  private static final HttpClient HTTP =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .proxy(HttpClient.Builder.NO_PROXY)
          .build();

  private HttpRequest.Builder to(String path) {
    return HttpRequest.newBuilder(
        address.resolve(path + (path.contains("?") ? "&" : "?") + address.getQuery()));
  }

  HttpResponse<String> get(String path) throws IOException, InterruptedException {
    return HTTP.send(to(path).build(), HttpResponse.BodyHandlers.ofString());
  }

  HttpResponse<String> post(String path, Object body) throws IOException, InterruptedException {
    return HTTP.send(posting(path, body), HttpResponse.BodyHandlers.ofString());
  }

  /** The events of a job, as they come. */
  Job run(Map<String, Object> request) throws IOException, InterruptedException {
    return new Job(
        HTTP.send(posting("/run", request), HttpResponse.BodyHandlers.ofLines()).body().iterator());
  }

  private HttpRequest posting(String path, Object body) throws IOException {
    String json = body instanceof String text ? text : Exchange.JSON.writeValueAsString(body);
    return to(path).POST(HttpRequest.BodyPublishers.ofString(json)).build();
  }

  static JsonNode json(String text) {
    try {
      return Exchange.JSON.readTree(text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  record Job(Iterator<String> lines) {
    /** The next event of that kind. */
    JsonNode await(String kind) {
      StringBuilder passed = new StringBuilder();
      while (lines.hasNext()) {
        JsonNode event = json(lines.next());
        if (event.get("kind").asText().equals(kind)) {
          return event.get("body");
        }
        passed.append(event.get("kind")).append(event.get("body").path("reason"));
      }
      throw new AssertionError("no '" + kind + "' among " + passed);
    }
  }
}
