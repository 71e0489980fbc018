package dev.kofn.explore;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.kofn.Fixtures;
import java.io.BufferedReader;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(120)
class GuardsTest {
  private static Explorer explorer;
  private static Client client;
  private static String host;
  private static String token;

  @TempDir Path folder;

  @BeforeAll
  static void start() throws IOException {
    explorer = Explorer.start(List.of(), 0);
    client = new Client(explorer.address());
    host = "Host: " + explorer.address().getAuthority();
    token = "?" + explorer.address().getQuery();
  }

  @AfterAll
  static void stop() {
    explorer.close();
  }

  /** By hand, since Java's client will not send another Host. */
  private static int status(String request, String... headers) throws IOException {
    try (Socket socket = new Socket("127.0.0.1", explorer.address().getPort())) {
      socket
          .getOutputStream()
          .write(
              (request
                      + " HTTP/1.1\r\nConnection: close\r\n"
                      + String.join("\r\n", headers)
                      + "\r\n\r\n")
                  .getBytes(StandardCharsets.UTF_8));
      return Integer.parseInt(
          new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
              .substring(9, 12));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"GET /", "GET /main.js", "GET /openings", "GET /report", "POST /run", "GET /x"})
  void nothingIsAnsweredWithoutTheToken(String request) throws IOException {
    assertThat(status(request, host)).isEqualTo(403);
    assertThat(status(request + "?token=", host)).isEqualTo(403);
    assertThat(status(request + token + "0", host)).isEqualTo(403);
    assertThat(status(request + token, host)).isNotEqualTo(403);
  }

  @Test
  void theTokenSetsACookieThatDoesAsWell() throws IOException, InterruptedException {
    String cookie = client.get("/").headers().firstValue("Set-Cookie").orElseThrow();
    assertThat(cookie).contains("HttpOnly", "SameSite=Strict");
    String pair = cookie.substring(0, cookie.indexOf(';'));
    assertThat(status("GET /", host, "Cookie: other=1; " + pair)).isEqualTo(200);
    assertThat(status("GET /", host, "Cookie: " + pair + "0")).isEqualTo(403);
  }

  @Test
  void anotherHostOrOriginIsRefusedEvenWithTheToken() throws IOException {
    int port = explorer.address().getPort();
    assertThat(status("GET /" + token, "Host: rebound.test:" + port)).isEqualTo(403);
    assertThat(status("GET /" + token, "Accept: */*")).isEqualTo(403);
    for (String origin : List.of("http://other.test", "null", "http://127.0.0.1:" + (port + 1))) {
      assertThat(status("POST /run" + token, host, "Origin: " + origin)).isEqualTo(403);
    }
    assertThat(status("GET /" + token, host, "Origin: http://127.0.0.1:" + port)).isEqualTo(200);
  }

  /** The kernel's tables write 127.0.0.1 as 0100007F, and a listening socket's state as 0A. */
  @Test
  void itListensOnLoopbackAlone() throws IOException {
    List<String> sockets = new ArrayList<>();
    for (Path table : List.of(Path.of("/proc/net/tcp"), Path.of("/proc/net/tcp6"))) {
      sockets.addAll(Files.isReadable(table) ? Files.readAllLines(table) : List.of());
    }
    assumeTrue(!sockets.isEmpty(), "this system does not list its sockets in /proc");
    String port = ":%04X".formatted(explorer.address().getPort());
    assertThat(sockets.stream().map(line -> line.strip().split(" +")))
        .filteredOn(fields -> fields[1].endsWith(port) && fields[3].equals("0A"))
        .singleElement()
        .matches(fields -> fields[1].endsWith("0100007F" + port));
  }

  @Test
  void thePolicyAllowsNothingInlineOrFromElsewhere() throws IOException, InterruptedException {
    for (String path : List.of("/", "/main.js", "/missing")) {
      HttpResponse<String> response = client.get(path);
      assertThat(response.headers().firstValue("Content-Security-Policy").orElseThrow())
          .contains("default-src 'none'", "script-src 'self'", "frame-ancestors 'none'")
          .doesNotContain("unsafe", "*", "http");
      assertThat(response.headers().firstValue("X-Content-Type-Options")).contains("nosniff");
    }
  }

  @Test
  void aRequestHasASizeLimit() throws IOException, InterruptedException {
    HttpResponse<String> response =
        client.post("/run", Map.of("text", "#".repeat(Exchange.MOST_BYTES)));
    assertThat(response.statusCode()).isEqualTo(413);
    assertThat(response.body()).contains("limit of 2 MB");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "null", "{", "[]", "{\"file\": \"a.yaml\"}", "{\"set\": 1}"})
  void aMalformedRequestGetsASentence(String body) throws IOException, InterruptedException {
    HttpResponse<String> response = client.post("/run", body);
    assertThat(response.statusCode()).isEqualTo(400);
    assertThat(Client.json(response.body()).get("reason").asText()).startsWith("the request is");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"/Explorer.class", "/../cli/starter.yaml", "/%2e%2e/report/a.css", "/no.js"})
  void onlyThePagesOwnFilesAreServed(String path) throws IOException {
    assertThat(status("GET " + path + token, host)).isEqualTo(404);
  }

  @Test
  void noTextMakesItReadAFile() throws IOException, InterruptedException {
    Path scenario = Fixtures.write(folder, "a.yaml", Fixtures.HELICOPTERS + "name: confidential");
    Path table = Fixtures.write(folder, "a.csv", "confidential,0.9\nother,0.8\n");
    Path tree =
        Fixtures.write(
            folder, "a.xml", "<opsa-mef><define-fault-tree name='confidential'/></opsa-mef>");
    for (String text :
        List.of(
            scenario.toString(),
            table.toString(),
            "include: " + scenario,
            "parts: !include " + table + "\nsystem: confidentia",
            "<opsa-mef><include file='" + tree + "'/></opsa-mef>")) {
      assertThat(client.post("/run", Map.of("text", text)).body())
          .contains("\"refused\"")
          .doesNotContain("confidential");
      HttpResponse<String> pasted = client.post("/start", Map.of("k", 1, "table", text));
      assertThat(pasted.statusCode()).isEqualTo(422);
      assertThat(pasted.body()).doesNotContain("confidential");
    }
  }

  @Test
  void aPortThatIsTakenOrImpossibleIsSaidSo() {
    assertThatThrownBy(() -> Explorer.start(List.of(), explorer.address().getPort()))
        .hasMessageContaining("cannot be used");
    assertThat(Fixtures.kofn("explore --no-open --port 70000").err()).contains("0 to 65535");
    assertThat(Fixtures.kofn("explore --no-open missing.yaml").status()).isEqualTo(2);
  }

  @Test
  void aBadFileIsRefusedBeforeAnythingIsServed() {
    Path file =
        Fixtures.write(folder, "a.yaml", Fixtures.with(Fixtures.DISPLAYS, "model: no, parts: x"));
    Fixtures.Run run = Fixtures.kofn("explore --no-open", file);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("a.yaml:3: unknown model");
    assertThat(run.out()).isEmpty();
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void ctrlCEndsItInTheMiddleOfWorkAndItLeavesNoFile() throws IOException, InterruptedException {
    // A build in the background ignores SIGINT, and its children would inherit that.
    List<String> command = new ArrayList<>(List.of("env", "--default-signal=INT"));
    String table = Path.of("scenarios/tables/displays.txt").toAbsolutePath().toString();
    command.addAll(
        Fixtures.java(
            "-Djava.io.tmpdir=" + folder, "explore", table, "--at-least", "3", "--no-open"));
    Process kofn = new ProcessBuilder(command).directory(folder.toFile()).start();
    try (BufferedReader out = kofn.inputReader()) {
      Client own = new Client(URI.create(out.readLine()));
      String text = Client.json(own.get("/openings").body()).at("/named/0/text").asText();
      assertThat(own.post("/start", Map.of("k", 1, "table", "a 0.9")).statusCode()).isEqualTo(200);
      Client.Job job = own.run(Map.of("text", text, "trials", 1_000_000_000_000L));
      assertThat(job.await("exact").at("/rows/0/exact").asText()).isEqualTo("0.9477");
      new ProcessBuilder("sh", "-c", "kill -INT " + kofn.pid()).start().waitFor();
      assertThat(kofn.waitFor()).isZero();
      assertThat(kofn.errorReader().lines()).singleElement().asString().contains("Ctrl-C ends");
    } finally {
      kofn.destroyForcibly();
    }
    assertThat(folder).isEmptyDirectory();
  }
}
