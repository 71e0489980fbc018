package dev.kofn.explore;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** One request and its answer, which always carries the headers that confine the page. */
final class Exchange {
  static final ObjectMapper JSON = new ObjectMapper();

  static final int MOST_BYTES = 2 << 20;

  /** Pictures are images, in which nothing runs, and no string can become markup. */
  private static final String POLICY =
      "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' blob:; connect-src"
          + " 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none';"
          + " require-trusted-types-for 'script'";

  private final HttpExchange http;

  Exchange(HttpExchange http) {
    this.http = http;
    setHeader("Content-Security-Policy", POLICY);
    setHeader("X-Content-Type-Options", "nosniff");
    setHeader("Referrer-Policy", "same-origin");
    setHeader("Cross-Origin-Resource-Policy", "same-origin");
    setHeader("Cache-Control", "no-store");
  }

  /** A request that gets a status and a sentence in place of what it asks for. */
  static final class Refusal extends IOException {
    final int status;

    Refusal(int status, String reason) {
      super(reason);
      this.status = status;
    }
  }

  /** The method and the path, as in {@code GET /}. */
  String route() {
    return http.getRequestMethod() + " " + http.getRequestURI().getRawPath();
  }

  List<String> headers(String name) {
    return http.getRequestHeaders().getOrDefault(name, List.of());
  }

  /** A value of the query as it was sent, or empty. None that the page sends needs escapes. */
  String parameter(String name) {
    return Stream.of(Objects.toString(http.getRequestURI().getRawQuery(), "").split("&", -1))
        .filter(pair -> pair.startsWith(name + "="))
        .map(pair -> pair.substring(name.length() + 1))
        .findFirst()
        .orElse("");
  }

  <T> T body(Class<T> type) throws IOException {
    byte[] bytes = http.getRequestBody().readNBytes(MOST_BYTES + 1);
    if (bytes.length > MOST_BYTES) {
      // A sender that is cut off while it writes may never read the answer.
      http.getRequestBody().readNBytes(4 * MOST_BYTES);
      throw new Refusal(413, "the request is larger than the limit of 2 MB; use 'kofn run'");
    }
    try {
      return Optional.ofNullable(JSON.readValue(bytes, type))
          .orElseThrow(() -> new Refusal(400, "the request is empty"));
    } catch (JacksonException malformed) {
      throw new Refusal(400, "the request is not what the explorer's page sends");
    }
  }

  void setHeader(String name, String value) {
    http.getResponseHeaders().set(name, value);
  }

  void send(int status, String type, byte[] body) throws IOException {
    setHeader("Content-Type", type);
    boolean headOnly = http.getRequestMethod().equals("HEAD");
    http.sendResponseHeaders(status, headOnly ? -1 : body.length);
    if (!headOnly) {
      http.getResponseBody().write(body);
    }
  }

  void json(int status, Object body) throws IOException {
    send(status, "application/json", JSON.writeValueAsBytes(body));
  }

  /** Sends a file to be saved, and never shown. */
  void download(String type, byte[] body) throws IOException {
    setHeader("Content-Disposition", "attachment");
    send(200, type, body);
  }

  /** Starts an answer of unknown length. */
  OutputStream stream() throws IOException {
    setHeader("Content-Type", "application/x-ndjson");
    http.sendResponseHeaders(200, 0);
    return http.getResponseBody();
  }
}
