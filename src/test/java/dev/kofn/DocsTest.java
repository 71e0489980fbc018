package dev.kofn;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the examples of the README and the manual. */
class DocsTest {
  private static final String IMPORTS =
      "import dev.kofn.*; import dev.kofn.model.*; import dev.kofn.result.*; import"
          + " dev.kofn.dependence.*; import java.nio.file.*; import java.util.*;";

  @TempDir Path folder;

  private static List<String> examples(String language) throws IOException {
    StringBuilder text = new StringBuilder(Files.readString(Path.of("README.md")));
    try (Stream<Path> pages = Files.list(Path.of("docs"))) {
      for (Path page : pages.filter(file -> file.toString().endsWith(".md")).sorted().toList()) {
        text.append(Files.readString(page));
      }
    }
    return Pattern.compile("(?s)```" + language + "\n(.*?)```")
        .matcher(text)
        .results()
        .map(block -> block.group(1))
        .toList();
  }

  static List<String> scenarios() throws IOException {
    return Stream.concat(examples("yaml").stream(), Stream.of(Fixtures.kofn("init -").out()))
        .toList();
  }

  static List<String> commands() throws IOException {
    return examples("sh").stream()
        .flatMap(String::lines)
        .filter(line -> line.startsWith("./kofn "))
        .toList();
  }

  static List<String> programs() throws IOException {
    return examples("java");
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("scenarios")
  void scenariosPass(String text) {
    assertThat(Kofn.create().trials(100_000).run(Kofn.parse(text)).passed()).isTrue();
  }

  @ParameterizedTest
  @MethodSource("commands")
  void commandsSucceed(String line) {
    List<String> words =
        Pattern.compile("'[^']*'|\\S+")
            .matcher(line.replaceFirst(" +#.*", ""))
            .results()
            .map(word -> word.group().replace("'", ""))
            .toList();
    // Fewer trials keep this quick.
    boolean simulates =
        Set.of("run", "sweep").contains(words.get(1)) && !words.contains("--trials");
    Stream<String> added =
        Stream.concat(
            Stream.of("--out", folder.toString()),
            simulates ? Stream.of("--trials", "1e5", "--method", "direct") : Stream.empty());
    Fixtures.Run run =
        Fixtures.kofn(words.get(1), Stream.concat(words.stream().skip(2), added).toArray());
    assertThat(run.status()).as(run.err()).isZero();
  }

  static List<String> sessions() throws IOException {
    return examples("console");
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("sessions")
  void theOutputThatIsShownIsReal(String session) {
    List<String> shown = session.lines().toList();
    assertThat(Fixtures.kofn(shown.get(0).replace("$ ./kofn ", "") + " --out", folder).out())
        .contains(String.join("\n", shown.subList(1, shown.size())));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("programs")
  void programsPrintWhatTheirCommentsSay(String code)
      throws IOException, ReflectiveOperationException {
    Path source =
        Fixtures.write(
            folder,
            "Example.java",
            IMPORTS
                + "public class Example { public static void run(java.io.PrintStream out) {"
                + code.replace("System.out", "out")
                + "}}");
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(
                    null,
                    null,
                    null,
                    "-proc:none",
                    "-cp",
                    System.getProperty("java.class.path"),
                    source.toString()))
        .isZero();
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
      loader
          .loadClass("Example")
          .getMethod("run", PrintStream.class)
          .invoke(null, new PrintStream(printed, true, StandardCharsets.UTF_8));
    }
    assertThat(printed.toString(StandardCharsets.UTF_8).strip())
        .isEqualTo(code.substring(code.lastIndexOf("// ") + 3).strip());
  }
}
